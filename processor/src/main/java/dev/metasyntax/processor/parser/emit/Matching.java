package dev.metasyntax.processor.parser.emit;

import org.jspecify.annotations.Nullable;

/** What the matchers of one parser share: that of its words, and those of its options' values. */
final class Matching {
  final Tables tables;
  final Methods methods = new Methods();
  final TokenScans tokens;

  /** Whether a match that ends must have taken the branches that its options ask for. */
  boolean steers;

  /** The name of the table of options, if any are read. */
  @Nullable String optionTable;

  private int memories;
  private boolean stateful;

  Matching(Tables tables) {
    this.tables = tables;
    this.tokens = new TokenScans(tables, methods);
  }

  /**
   * Returns a number under which one step remembers the positions it has tried.
   *
   * @param lazy whether it needs to only after a {@code rest} has gone on, which makes a scan for
   *     that
   */
  int newMemory(boolean lazy) {
    stateful |= !lazy;
    return memories++;
  }

  /** Notes that the matcher reads its own log, as a repeat does to give words back. */
  void needsLog() {
    stateful = true;
  }

  boolean isStateful() {
    return stateful;
  }
}
