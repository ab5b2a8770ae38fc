package dev.metasyntax.processor.parser.bind;

/** Hands out the numbers that must be unique within one matcher, nested specs included. */
final class Tags {
  private int tags;

  /** The runtime keeps tally zero for the branches. */
  private int tallies = 1;

  int next() {
    return tags++;
  }

  /** Returns the tag that would be next. */
  int count() {
    return tags;
  }

  int nextTally() {
    return tallies++;
  }

  /** Returns a counter that goes on from this one, which stays as it is. */
  Tags fork() {
    Tags fork = new Tags();
    fork.tags = tags;
    fork.tallies = tallies;
    return fork;
  }
}
