package dev.metasyntax.playground.trial;

/** Where {@code try} puts what it finds. */
interface TrialReport {
  /** Takes the value of a line. Its label is a number, after a file's name if there are several. */
  void value(Misreads.Place label, String line, Object value);

  /** Takes a failure, a hint or the count, which may have several lines. */
  void remark(String text);

  /** Writes out all that it holds, since no more may come for a while. */
  void flush();
}
