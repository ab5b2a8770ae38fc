package dev.metasyntax.processor.parser.plan;

/** Which other ends a token tries if the rest of the spec does not match after it. */
public enum GiveBack {
  /** None. */
  NOTHING,
  /**
   * Each later stop. In {@code <what:rest> in <time>}, the line {@code check in soon in 2h} is
   * split at the first {@code in}, and then at the second.
   */
  LATER_STOP
}
