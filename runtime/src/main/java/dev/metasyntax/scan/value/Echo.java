package dev.metasyntax.scan.value;

/** Shows users' text in a message: shortened, and with nothing that a terminal would obey. */
public final class Echo {
  private static final int QUOTED_LENGTH = 40;

  private Echo() {}

  /** Returns a word in single quotes, shortened and escaped. */
  public static String quote(CharSequence text) {
    return "'" + word(text) + "'";
  }

  /** Returns a word shortened and escaped, as an argument for a message that quotes it. */
  public static String word(CharSequence text) {
    return head(text, 0, text.length(), QUOTED_LENGTH);
  }

  /** Returns the first {@code most} chars of a range, escaped, with dots if there are more. */
  public static String head(CharSequence text, int from, int to, int most) {
    if (to - from <= most) {
      return escape(text, from, to);
    }
    return escape(text, from, wholeCodePoint(text, from + most)) + "...";
  }

  /**
   * Returns the last {@code most} chars before {@code to}, escaped, with dots if there are more.
   */
  public static String tail(CharSequence text, int to, int most) {
    return to <= most
        ? escape(text, 0, to)
        : "..." + escape(text, wholeCodePoint(text, to - most), to);
  }

  /** Returns how many columns of a terminal some escaped text takes. */
  public static int columns(String text) {
    int columns = 0;
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      int type = Character.getType(c);
      if (type != Character.NON_SPACING_MARK && type != Character.ENCLOSING_MARK) {
        columns += isWide(c) ? 2 : 1;
      }
    }
    return columns;
  }

  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFF01 && c <= 0xFF60)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }

  private static int wholeCodePoint(CharSequence text, int at) {
    return at > 0 && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at)) ? at - 1 : at;
  }

  private static String escape(CharSequence text, int from, int to) {
    StringBuilder out = new StringBuilder();
    for (int i = from; i < to; ) {
      int c = Character.codePointAt(text, i);
      i += Character.charCount(c);
      int simple = "\n\r\t".indexOf(c);
      if (simple >= 0) {
        out.append('\\').append("nrt".charAt(simple));
      } else if (isHidden(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static boolean isHidden(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
