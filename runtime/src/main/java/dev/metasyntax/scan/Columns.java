package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;

/** Reads and writes text of a fixed width, which is counted in code points. */
public final class Columns {
  private Columns() {}

  /** Scans exactly so many characters, spaces included. */
  public static int scan(String s, int at, int limit, int width) {
    int end = at;
    for (int i = 0; i < width; i++) {
      if (end >= limit) {
        return Faults.NO_MATCH;
      }
      end += Character.charCount(s.codePointAt(end));
    }
    return end;
  }

  /**
   * Returns where a column starts after a gap. Only the first space belongs to the gap.
   *
   * @param next what {@link Scan#gap} returned for the end of the token before it
   */
  public static int afterGap(int end, int next, Scan scan) {
    return scan.args == null && next > end ? end + 1 : next;
  }

  /** Returns where the first column of a line starts, given where its first word does. */
  public static int lineStart(String s, int word, Scan scan) {
    int start = word;
    while (start > 0 && s.charAt(start - 1) == ' ' && scan.args == null) {
      start--;
    }
    return start;
  }

  /** Converts a token of {@link #scan}, less the whitespace round it. */
  public static String toText(String s, int start, int end) {
    int first = Units.skipSpaces(s, start, end);
    int last = end;
    while (last > first && Scan.TOLERANT.isSpace(s.charAt(last - 1))) {
      last--;
    }
    return s.substring(first, last);
  }

  /** Returns 0 if text fits a width, or else a fault. */
  public static int check(String text, int width) {
    return text.codePointCount(0, text.length()) > width ? Faults.TOO_LONG : 0;
  }

  /** Writes text with spaces after it, up to a width. */
  public static String write(String text, int width) {
    return text + " ".repeat(Math.max(0, width - text.codePointCount(0, text.length())));
  }
}
