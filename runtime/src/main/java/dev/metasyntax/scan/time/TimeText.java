package dev.metasyntax.scan.time;

import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.isLetter;

/**
 * A position in the text of a date, and the ways to read on from it. After text that does not fit,
 * reading goes on without effect, so that a layout needs no test between its steps.
 */
public abstract sealed class TimeText permits TimeFields {
  /** An offset such as {@code +01} or {@code +0130}. */
  public static final int HH = 1;

  /** An offset such as {@code +0100}. */
  public static final int HHMM = 2;

  /** An offset such as {@code +01:00}. */
  public static final int HH_MM = 3;

  /** An offset such as {@code +0100} or {@code +010030}. */
  public static final int HHMMSS = 4;

  /** An offset such as {@code +01:00} or {@code +01:00:30}. */
  public static final int HH_MM_SS = 5;

  /** Stands for a number that is too large for any field. */
  static final int TOO_LARGE = 1_000_000_000;

  private static final int MOST_DIGITS = 19;
  private static final int LONGEST_ZONE = 64;

  private static final int[] NANOS_OF_DIGIT = {
    100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1000, 100, 10, 1
  };

  private static final String[] MONTHS = {
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december"
  };

  private static final String[] WEEKDAYS = {
    "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"
  };

  final String s;
  private final int limit;
  int at;

  /** Where the text first did not fit, or -1. */
  int misfit = -1;

  TimeText(String s, int at, int limit) {
    this.s = s;
    this.at = at;
    this.limit = limit;
  }

  /** Notes that the text does not fit at a position. Returns zero, to stand for any value. */
  final int misfit(int where) {
    if (misfit < 0) {
      misfit = Math.min(where, limit);
    }
    return 0;
  }

  final char peek(int i) {
    return i < limit ? s.charAt(i) : 0;
  }

  /** Reads a char that has no case. */
  public final void literal(char c) {
    int i = at++;
    if (i >= limit || s.charAt(i) != c) {
      misfit(i);
    }
  }

  /** Reads some text in any case. */
  public final void literal(String text) {
    int i = at;
    at += text.length();
    if (at > limit || !s.regionMatches(true, i, text, 0, text.length())) {
      misfit(i);
    }
  }

  /** Reads one space or more. */
  public final void spaces() {
    int i = at++;
    if (peek(i) != ' ' || isSpace(peek(i + 1))) {
      otherSpaces(i);
    }
  }

  private void otherSpaces(int from) {
    at = from;
    // Skipping a long run from many starts that have failed would take quadratic time.
    while (misfit < 0 && isSpace(peek(at))) {
      at++;
    }
    if (at == from) {
      misfit(from);
    }
  }

  /** Skips up to so many spaces before a field. */
  public final void padding(int most) {
    for (int i = 0; i < most && peek(at) == ' '; i++) {
      at++;
    }
  }

  /** Newer JDKs write a narrow no-break space before AM and PM. */
  private static boolean isSpace(char c) {
    return c == ' ' || c == '\u00A0' || c == '\u202F';
  }

  /** Reads two digits. */
  public final int twoDigits() {
    int i = at;
    at = i + 2;
    if (i + 1 >= limit) {
      return misfit(i);
    }
    char tens = (char) (s.charAt(i) - '0');
    char ones = (char) (s.charAt(i + 1) - '0');
    return tens > 9 || ones > 9 ? misfit(i) : tens * 10 + ones;
  }

  /** Reads exactly so many digits, nine at most. */
  public final int digits(int count) {
    int from = at;
    at = from + count;
    if (from + count > limit) {
      return misfit(from);
    }
    int value = 0;
    for (int i = 0; i < count; i++) {
      char digit = (char) (s.charAt(from + i) - '0');
      if (digit > 9) {
        return misfit(from);
      }
      value = value * 10 + digit;
    }
    return value;
  }

  /** Reads one digit or more. */
  public final int number() {
    char first = peek(at);
    char second = peek(at + 1);
    if (!isDigit(first) || (isDigit(second) && isDigit(peek(at + 2)))) {
      return number(1, MOST_DIGITS, 0);
    }
    at += isDigit(second) ? 2 : 1;
    return isDigit(second) ? (first - '0') * 10 + second - '0' : first - '0';
  }

  /** Reads some digits, but leaves so many to the fields of fixed width that follow. */
  public final int number(int least, int most, int reserved) {
    int from = at;
    int end = from;
    while (end - from < most + reserved && isDigit(peek(end))) {
      end++;
    }
    if (end - reserved - from < least) {
      return misfit(from);
    }
    at = end - reserved;
    long value = 0;
    for (int i = from; i < at; i++) {
      value = Math.min(TOO_LARGE, value * 10 + s.charAt(i) - '0');
    }
    return (int) value;
  }

  /** Reads a year of four digits, or one with a sign, which is a {@link #number} of any length. */
  public final int fourDigitYear(int reserved) {
    char sign = peek(at);
    return sign == '+' || sign == '-'
        ? signedYear(sign, reserved)
        : twoDigits() * 100 + twoDigits();
  }

  private int signedYear(char sign, int reserved) {
    int from = at++;
    int year = number(sign == '+' ? 5 : 4, MOST_DIGITS, reserved);
    return sign == '+' ? year : year == 0 ? misfit(from) : -year;
  }

  /** Reads a year of two digits, from 2000 to 2099. */
  public final int twoDigitYear() {
    return 2000 + twoDigits();
  }

  /** Reads so many digits of a fraction of a second, and returns its nanoseconds. */
  public final int fraction(int count) {
    return digits(count) * NANOS_OF_DIGIT[count - 1];
  }

  /** Reads one to nine digits of a fraction of a second, and returns its nanoseconds. */
  public final int fraction() {
    int from = at;
    int value = 0;
    while (at - from < 9 && isDigit(peek(at))) {
      value = value * 10 + s.charAt(at++) - '0';
    }
    return at == from ? misfit(from) : value * NANOS_OF_DIGIT[at - from - 1];
  }

  /** Reads {@code Jan} to {@code Dec}. */
  public final int shortMonth() {
    int i = at;
    at = i + 3;
    if (i + 2 >= limit) {
      return misfit(i);
    }
    char a = s.charAt(i);
    char b = s.charAt(i + 1);
    char c = s.charAt(i + 2);
    return switch ((a | b | c) > 0x7F ? 0 : a << 16 | b << 8 | c | 0x202020) {
      case 'j' << 16 | 'a' << 8 | 'n' -> 1;
      case 'f' << 16 | 'e' << 8 | 'b' -> 2;
      case 'm' << 16 | 'a' << 8 | 'r' -> 3;
      case 'a' << 16 | 'p' << 8 | 'r' -> 4;
      case 'm' << 16 | 'a' << 8 | 'y' -> 5;
      case 'j' << 16 | 'u' << 8 | 'n' -> 6;
      case 'j' << 16 | 'u' << 8 | 'l' -> 7;
      case 'a' << 16 | 'u' << 8 | 'g' -> 8;
      case 's' << 16 | 'e' << 8 | 'p' -> 9;
      case 'o' << 16 | 'c' << 8 | 't' -> 10;
      case 'n' << 16 | 'o' << 8 | 'v' -> 11;
      case 'd' << 16 | 'e' << 8 | 'c' -> 12;
      default -> misfit(i);
    };
  }

  /** Reads a {@link #shortMonth}, or {@code Sept}, which British English has in its place. */
  public final int abbreviatedMonth() {
    int month = shortMonth();
    if (month == 9 && (peek(at) | 0x20) == 't') {
      at++;
    }
    return month;
  }

  /** Reads {@code January} to {@code December}. */
  public final int fullMonth() {
    return restOfName(MONTHS, shortMonth());
  }

  /** Reads {@code Mon} to {@code Sun}, as 1 to 7. */
  public final int shortWeekday() {
    int i = at;
    at = i + 3;
    int first = peek(i) | 0x20;
    int second = peek(i + 1) | 0x20;
    int day =
        switch (first) {
          case 'm' -> 1;
          case 't' -> second == 'u' ? 2 : 4;
          case 'w' -> 3;
          case 'f' -> 5;
          default -> second == 'a' ? 6 : 7;
        };
    String name = WEEKDAYS[day - 1];
    return first == name.charAt(0)
            && second == name.charAt(1)
            && (peek(i + 2) | 0x20) == name.charAt(2)
        ? day
        : misfit(i);
  }

  /** Reads {@code Monday} to {@code Sunday}, as 1 to 7. */
  public final int fullWeekday() {
    return restOfName(WEEKDAYS, shortWeekday());
  }

  private int restOfName(String[] names, int number) {
    for (int i = 3; number > 0 && i < names[number - 1].length(); i++) {
      if ((peek(at++) | 0x20) != names[number - 1].charAt(i)) {
        return misfit(at - 1);
      }
    }
    return number;
  }

  /** Reads {@code AM} as 0 and {@code PM} as 1. */
  public final int amOrPm() {
    int i = at;
    at = i + 2;
    int first = peek(i) | 0x20;
    boolean fits = (first == 'a' || first == 'p') && (peek(i + 1) | 0x20) == 'm';
    return !fits ? misfit(i) : first == 'p' ? 1 : 0;
  }

  /** Returns an hour that is counted from 1 to a last one, 12 or 24, as counted from 0. */
  public final int countedFromOne(int hour, int last) {
    return hour == last ? 0 : hour == 0 ? TOO_LARGE : hour;
  }

  /** Reads {@code Z} or a {@link #signedOffset}. */
  public final int offsetOrZ(int form) {
    if ((peek(at) | 0x20) != 'z') {
      return signedOffset(form);
    }
    at++;
    return 0;
  }

  /** Reads an offset in a form such as {@link #HHMM}, and returns its seconds. */
  public final int signedOffset(int form) {
    char sign = peek(at++);
    if (sign != '+' && sign != '-') {
      return misfit(at - 1);
    }
    boolean colons = form == HH_MM || form == HH_MM_SS;
    int hours = twoDigits();
    int minutes = form != HH || hasPart(false) ? part(colons) : 0;
    int seconds = form >= HHMMSS && hasPart(colons) ? part(colons) : 0;
    int total = minutes > 59 || seconds > 59 ? TOO_LARGE : hours * 3600 + minutes * 60 + seconds;
    return sign == '-' ? -total : total;
  }

  private boolean hasPart(boolean colon) {
    int i = colon ? at + 1 : at;
    return (!colon || peek(at) == ':') && isDigit(peek(i)) && isDigit(peek(i + 1));
  }

  private int part(boolean colon) {
    if (colon) {
      literal(':');
    }
    return twoDigits();
  }

  /** Reads what has the form of a zone: {@code CET}, {@code Europe/Paris}, {@code UTC+01:00}. */
  public final String zoneText() {
    int from = at;
    while (at - from < LONGEST_ZONE && isLetter(peek(at))) {
      at++;
    }
    boolean region = at > from && peek(at) == '/' && isLetter(peek(at + 1));
    boolean takesOffset = at == from || s.startsWith("UT", from) || s.startsWith("GMT", from);
    if (takesOffset && (peek(at) == '+' || peek(at) == '-') && isDigit(peek(at + 1))) {
      at++;
      while (at - from < LONGEST_ZONE && (isDigit(peek(at)) || hasPart(true))) {
        at++;
      }
    } else if (at == from) {
      misfit(from);
      return "";
    }
    int end = at;
    while (end - from < LONGEST_ZONE && continuesRegion(peek(end), peek(end + 1))) {
      end++;
    }
    // A few ids have no slash, and are still more than letters: EST5EDT, GB-Eire.
    if (region || (end > at && Zone.listed(s.substring(from, end)) != null)) {
      at = end;
    }
    return s.substring(from, at);
  }

  private static boolean continuesRegion(char c, char next) {
    return isLetter(c)
        || isDigit(c)
        || ((c == '/' || c == '_' || c == '-' || c == '+') && (isLetter(next) || isDigit(next)));
  }
}
