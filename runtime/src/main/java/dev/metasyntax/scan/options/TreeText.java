package dev.metasyntax.scan.options;

import dev.metasyntax.scan.matching.Cursor;

/**
 * Cuts a text at the limit of a tree, since no reader looks beyond the end of its text. Trees with
 * one limit share the copy, or time would not be linear.
 */
public final class TreeText {
  /** So many chars are copied in the time of one step of a match. */
  private static final int CHARS_PER_STEP = 256;

  private String cut = "";
  private int cutFor = Integer.MAX_VALUE;
  private int offset;

  /** Returns the text for a tree at a position. It lacks the first {@link #offset} chars. */
  public String cut(String s, int at, int limit, Cursor scan) {
    if (at < cutFor || offset + cut.length() != limit) {
      // A trace needs true positions, and a reader looks at the character before its token.
      offset = scan.trace != null || limit == s.length() ? 0 : Math.max(0, at - 2);
      cut = s.substring(offset, limit);
      cutFor = at;
      scan.spend(cut.length() == s.length() ? 0 : cut.length() / CHARS_PER_STEP, s);
    }
    return cut;
  }

  /** Returns where the last {@link #cut} starts in the whole text. */
  public int offset() {
    return offset;
  }
}
