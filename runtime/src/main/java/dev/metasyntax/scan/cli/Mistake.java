package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;

/** What was wrong with a command line, ready to be shown. */
final class Mistake extends Exception {
  private static final long serialVersionUID = 1L;

  final Message reason;

  /** The argument at fault and its option, or nothing. */
  final String excerpt;

  /** The column of the fault in the excerpt. */
  final int column;

  Mistake(Message reason) {
    this(reason, "", 0);
  }

  Mistake(Message reason, String excerpt, int column) {
    super(null, null, false, false);
    this.reason = reason;
    this.excerpt = excerpt;
    this.column = column;
  }

  /** Returns the same mistake, with the variable, key or line that it came from. */
  Mistake in(Message place) {
    return new Mistake(Message.of("cli.at", place, reason), excerpt, column);
  }
}
