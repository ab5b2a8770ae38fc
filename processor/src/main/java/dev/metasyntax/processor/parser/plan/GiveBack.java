package dev.metasyntax.processor.parser.plan;

/** Which other ends a token tries if the rest of the spec does not match after it. */
public enum GiveBack {
  /** None. */
  NOTHING,
  /**
   * Each later stop. In {@code <what:rest> in <time>}, the line {@code check in soon in 2h} is
   * split at the first {@code in}, and then at the second.
   */
  LATER_STOP,
  /**
   * Each earlier keyword. In {@code <name:chars('a-z-')>-<n:digits>}, the class takes {@code
   * web-app-} of {@code web-app-3}, and then gives back to the last dash.
   */
  EARLIER_KEYWORD,
  /** Each keyword from the last to the first, and only then all that it can take. */
  LAST_KEYWORD_FIRST
}
