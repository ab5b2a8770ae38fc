package dev.metasyntax.scan.text;

/** What the matcher and the readers must agree on about single chars. */
public final class Chars {
  private static final long ASCII_SPACES = 1L << ' ' | 0x1FL << '\t';

  private Chars() {}

  /** Returns whether a char is printable ASCII, and so no space under any setting. */
  public static boolean isPlain(char c) {
    return (char) (c - '!') < 0x80 - '!';
  }

  /** Returns whether a char is whitespace; for a strict parser, only ASCII chars are. */
  public static boolean isSpace(char c, boolean strict) {
    return c <= ' ' ? (ASCII_SPACES >>> c & 1) != 0 : c >= 0x85 && !strict && isUnicodeSpace(c);
  }

  static boolean isUnicodeSpace(char c) {
    return c == 0x85 || Character.isSpaceChar(c);
  }

  /** Maps chars that differ only in case, and {@code _} and {@code -}, to one char. */
  public static char fold(char c) {
    if (c < 0x80) {
      return c >= 'A' && c <= 'Z' ? (char) (c + 32) : c == '_' ? '-' : c;
    }
    return Character.toLowerCase(Character.toUpperCase(c));
  }

  /** Returns a part of a line. Logs are full of the dash that marks an empty field. */
  public static String slice(String s, int start, int end) {
    return end - start == 1 && s.charAt(start) == '-' ? "-" : s.substring(start, end);
  }
}
