package dev.metasyntax.processor.parser.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a token ends that has no form of its own.
 *
 * @param atSpace whether whitespace ends it
 * @param atComma whether a comma does, as in an array
 * @param escapable whether a backslash before a stop makes it none
 * @param endMayFollow whether the spec may end after it, so that it can run to the end of the input
 */
public record Stops(
    boolean atSpace,
    boolean atComma,
    List<Keyword> keywords,
    boolean escapable,
    boolean endMayFollow) {
  /**
   * A keyword that follows the token.
   *
   * @param text the keyword, or null for the placeholder
   * @param passable whether the token goes on past it if the rest does not match from there
   */
  public record Keyword(
      @Nullable String text,
      boolean spaceBefore,
      boolean spaceAfter,
      boolean anyCase,
      boolean passable) {}

  /** Returns whether the token can go on past one of its keywords. */
  public boolean isPassable() {
    return keywords.stream().anyMatch(Keyword::passable);
  }
}
