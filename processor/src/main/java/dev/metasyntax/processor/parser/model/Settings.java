package dev.metasyntax.processor.parser.model;

import org.jspecify.annotations.Nullable;

/**
 * The attributes of a parser's annotation. The placeholder is empty if there is none.
 *
 * @param probe what the playground has each match reported to; null in a build
 */
public record Settings(
    String placeholder,
    boolean strict,
    boolean partial,
    boolean ignoreCase,
    int maxLength,
    boolean getopt,
    boolean looseSpaces,
    @Nullable Class<?> probe) {
  /** Returns these settings with or without loose spaces. */
  public Settings withLooseSpaces(boolean loose) {
    return new Settings(placeholder, strict, partial, ignoreCase, maxLength, getopt, loose, probe);
  }
}
