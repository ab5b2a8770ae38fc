package dev.metasyntax.processor.parser.plan;

/**
 * How the whitespace after a token is read.
 *
 * @param beforeColumn whether only the first space is skipped, since the others pad a {@code chars}
 */
public record Spacing(boolean beforeColumn, OptionsHere options) {
  static final Spacing PLAIN = new Spacing(false, OptionsHere.NONE);

  /** Whether options are read after the whitespace, and what becomes of a {@code --} there. */
  public enum OptionsHere {
    /** None are read. */
    NONE,
    /** They are read. If the spec has {@code --} as a keyword, it is left for that. */
    READ,
    /** They are read, and {@code --} is skipped, since that keyword cannot come next. */
    SKIP_DASHES,
    /** They are read, and {@code --} is skipped if it is the last word. */
    SKIP_LAST_DASHES
  }
}
