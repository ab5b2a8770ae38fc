package dev.metasyntax.scan.text;

/** The character tests that the token readers share. */
public final class Ascii {
  private Ascii() {}

  /** Returns the character at an index, or NUL past the end, which no token continues with. */
  public static char peek(String s, int i) {
    return i < s.length() ? s.charAt(i) : 0;
  }

  public static char peek(String s, int i, int limit) {
    return i < limit ? s.charAt(i) : 0;
  }

  public static boolean isDigit(int c) {
    return c - '0' + Integer.MIN_VALUE < 10 + Integer.MIN_VALUE;
  }

  public static boolean isLetter(int c) {
    return lower(c) >= 'a' && lower(c) <= 'z';
  }

  public static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  /** Lowers an ASCII letter. The result is only fit to be compared with a lower-case letter. */
  public static int lower(int c) {
    return c | 0x20;
  }

  /** Returns the value of a hexadecimal digit, or -1. */
  public static int hex(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    return lower(c) >= 'a' && lower(c) <= 'f' ? lower(c) - 'a' + 10 : -1;
  }

  /** Returns the end of a run of digits, looking at no more than {@code most} of them. */
  public static int skipDigits(String s, int at, int most) {
    int i = at;
    while (i - at < most && isDigit(peek(s, i))) {
      i++;
    }
    return i;
  }

  /** Returns the value of a run of digits that is known to fit. */
  public static int decimal(String s, int start, int end) {
    int value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + s.charAt(i) - '0';
    }
    return value;
  }
}
