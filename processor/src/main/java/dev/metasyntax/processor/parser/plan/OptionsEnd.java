package dev.metasyntax.processor.parser.plan;

/** Whether the words after a token can still be options. */
public enum OptionsEnd {
  /** They can. */
  NEVER,
  /** They cannot if the token was {@code --}, which is one of its literals. */
  IF_DASHES,
  /** They cannot. */
  AFTER_TOKEN,
  /** They cannot, and even a {@code --} is left to the {@code rest...} that follows. */
  BEFORE_REMAINDER;

  /** Returns whether options end with every token. */
  public boolean always() {
    return this == AFTER_TOKEN || this == BEFORE_REMAINDER;
  }
}
