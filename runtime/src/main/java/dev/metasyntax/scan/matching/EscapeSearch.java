package dev.metasyntax.scan.matching;

/**
 * Finds the sign that starts an escape. The JDK's search takes many chars at a time but cannot be
 * told where to stop, so the stretch in which it has found none is kept for the next tokens.
 */
final class EscapeSearch {
  /** So many chars past a token are sooner searched in vain than the token is, char by char. */
  private static final int NEAR = 2 * Memory.BLOCK;

  private final String text;
  private final char sign;
  private int plainFrom;
  private int plainTo = -1;

  private EscapeSearch(String text, char sign) {
    this.text = text;
    this.sign = sign;
  }

  /** Returns the first sign in a span, or its end. */
  @SuppressWarnings("ReferenceEquality") // What was found in the same string still holds.
  static int next(String s, int from, int to, char sign, Cursor scan) {
    if (scan.escapes == null && scan.remembers()) {
      scan.escapes = new EscapeSearch(s, sign);
    }
    EscapeSearch search = scan.escapes;
    // Only one search goes on along the text, and never back, or time would not be linear.
    if (search == null || search.text != s || search.sign != sign || from < search.plainFrom) {
      return within(s, from, to, sign);
    } else if (from > search.plainTo) {
      search.plainFrom = from;
      search.plainTo = anywhere(s, from, sign);
    }
    return Math.min(search.plainTo, to);
  }

  private static int anywhere(String s, int from, char sign) {
    int hit = s.indexOf(sign, from);
    return hit < 0 ? s.length() : hit;
  }

  private static int within(String s, int from, int to, char sign) {
    if (s.length() - from <= NEAR) {
      return Math.min(anywhere(s, from, sign), to);
    }
    int i = from;
    while (i < to && s.charAt(i) != sign) {
      i++;
    }
    return i;
  }
}
