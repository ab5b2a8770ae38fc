package dev.metasyntax.scan;

/** The character tests that the token readers share. */
final class Ascii {
  private Ascii() {}

  /** Returns the character at an index, or NUL past the end, which no token continues with. */
  static char peek(String s, int i) {
    return i < s.length() ? s.charAt(i) : 0;
  }

  static char peek(String s, int i, int limit) {
    return i < limit ? s.charAt(i) : 0;
  }

  static boolean isDigit(int c) {
    return c - '0' + Integer.MIN_VALUE < 10 + Integer.MIN_VALUE;
  }

  static boolean isLetter(int c) {
    return lower(c) >= 'a' && lower(c) <= 'z';
  }

  static boolean isLetterOrDigit(int c) {
    return isLetter(c) || isDigit(c);
  }

  /** Lowers an ASCII letter. The result is only fit to be compared with a lower-case letter. */
  static int lower(int c) {
    return c | 0x20;
  }

  /** Returns the value of a hexadecimal digit, or -1. */
  static int hex(int c) {
    if (isDigit(c)) {
      return c - '0';
    }
    return lower(c) >= 'a' && lower(c) <= 'f' ? lower(c) - 'a' + 10 : -1;
  }

  /** Returns the end of a run of digits, looking at no more than {@code most} of them. */
  static int skipDigits(String s, int at, int most) {
    int i = at;
    while (i - at < most && isDigit(peek(s, i))) {
      i++;
    }
    return i;
  }

  /** Returns the value of a run of digits that is known to fit. */
  static int decimal(String s, int start, int end) {
    int value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + s.charAt(i) - '0';
    }
    return value;
  }
}
