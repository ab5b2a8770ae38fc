package dev.metasyntax.scan.time;

import dev.metasyntax.scan.Numbers;
import dev.metasyntax.scan.text.Faults;
import java.math.BigDecimal;
import java.time.Instant;

/** Reads and writes instants as the seconds or milliseconds since 1970. */
public final class Epochs {
  private static final int NANO_DIGITS = 9;
  private static final int MOST_DIGITS = 1000;

  // The years from -9999 to 9999.
  private static final long FIRST_SECOND = -377_705_116_800L;
  private static final long LAST_SECOND = 253_402_300_799L;

  private Epochs() {}

  /** Scans seconds, with or without a fraction, up to the year 9999. */
  public static int scanSeconds(String s, int at) {
    int point = scanWhole(s, at);
    if (point < 0) {
      return point;
    }
    int end = point;
    if (point < s.length() && s.charAt(point) == '.') {
      for (int i = point + 1; i < s.length() && (char) (s.charAt(i) - '0') <= 9; end = ++i) {
        if (i - point > MOST_DIGITS) {
          return Faults.TOO_MANY_DIGITS;
        } else if (i - point > NANO_DIGITS && s.charAt(i) != '0') {
          return Faults.FINER_THAN_NANOS;
        }
      }
    }
    return point - at <= 11 ? end : inRange(Numbers.toLong(s, at, point), end, Faults.LATE_SECONDS);
  }

  /** A time past the year 9999 was meant in a smaller unit. */
  private static int inRange(long second, int end, int late) {
    return second > LAST_SECOND ? late : second < FIRST_SECOND ? Faults.OUT_OF_RANGE : end;
  }

  private static int scanWhole(String s, int at) {
    int end = Numbers.scanLong(s, at);
    return end < Faults.NO_MATCH ? Faults.OUT_OF_RANGE : end;
  }

  /** Converts a token of {@link #scanSeconds}. */
  public static Instant toSeconds(String s, int start, int end) {
    int point = start;
    while (point < end && s.charAt(point) != '.') {
      point++;
    }
    int nanos = nanos(s, point, end);
    return Instant.ofEpochSecond(
        Numbers.toLong(s, start, point), s.charAt(start) == '-' ? -nanos : nanos);
  }

  /** Scans a whole number of milliseconds, up to the year 9999. */
  public static int scanMillis(String s, int at) {
    int end = scanWhole(s, at);
    return end - at <= 14
        ? end
        : inRange(Math.floorDiv(Numbers.toLong(s, at, end), 1000), end, Faults.LATE_MILLIS);
  }

  /** Converts a token of {@link #scanMillis}. */
  public static Instant toMillis(String s, int start, int end) {
    return Instant.ofEpochMilli(Numbers.toLong(s, start, end));
  }

  /** Writes an instant as seconds. */
  public static String writeSeconds(Instant value) {
    return write(value, 0);
  }

  /** Writes an instant as milliseconds. */
  public static String writeMillis(Instant value) {
    return write(value, 3);
  }

  private static String write(Instant value, int shift) {
    return BigDecimal.valueOf(value.getEpochSecond())
        .add(BigDecimal.valueOf(value.getNano(), NANO_DIGITS))
        .movePointRight(shift)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static int nanos(String s, int point, int end) {
    int nanos = 0;
    for (int i = point + 1; point < end && i <= point + NANO_DIGITS; i++) {
      nanos = nanos * 10 + (i < end ? s.charAt(i) - '0' : 0);
    }
    return nanos;
  }
}
