package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.lower;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Units.skipLetters;
import static dev.metasyntax.scan.text.Units.skipSpaces;
import static dev.metasyntax.scan.text.Units.spells;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Faults;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Reads and writes durations: {@code 100}, {@code -2 days}, {@code 1h 30m}, {@code PT1H30M}. */
public final class Durations {
  /** In place of the unit of a bare number: there is none, and such a number is refused. */
  public static final long UNIT_REQUIRED = 0;

  private static final int SPACED = 1;
  private static final int MILLIS = 2;

  // A unit is its length in nanoseconds.
  private static final long MICRO = 1000;
  private static final long MILLI = 1000 * MICRO;
  private static final long SECOND = 1000 * MILLI;
  private static final long MINUTE = 60 * SECOND;
  private static final long HOUR = 60 * MINUTE;
  private static final long DAY = 24 * HOUR;
  private static final long WEEK = 7 * DAY;
  private static final long YEAR = 365 * DAY + 6 * HOUR;

  /** Each may take a plural s. The first two are milliseconds; the rest go by their initial. */
  private static final String[] NAMES = {
    "millisecond",
    "msec",
    "second",
    "sec",
    "minute",
    "min",
    "hour",
    "hr",
    "day",
    "week",
    "year",
    "yr"
  };

  private static final int MAX_DIGITS = 1000;

  private Durations() {}

  /** Returns the nanoseconds of a unit such as {@code s} or {@code hours}, or 0 if it is none. */
  public static long unitNamed(String name) {
    return skipLetters(name, 0, name.length()) < name.length()
        ? 0
        : namedUnit(name, 0, name.length(), true);
  }

  /** Scans a duration whose parts may have spaces between them. */
  public static int scan(String s, int at, int limit) {
    return scan(s, at, limit, MILLI);
  }

  /** Scans a duration in which a bare number has a unit of {@link #unitNamed}. */
  public static int scan(String s, int at, int limit, long unit) {
    return read(s, at, limit, SPACED, unit, null);
  }

  /** Scans a duration that has no space between its parts. */
  public static int scanTight(String s, int at, int limit) {
    return scanTight(s, at, limit, MILLI);
  }

  /** Scans a duration that has no space between its parts, with a unit for a bare number. */
  public static int scanTight(String s, int at, int limit, long unit) {
    return read(s, at, limit, 0, unit, null);
  }

  /** Converts a token of {@link #scan} or {@link #scanTight}, to the nearest nanosecond. */
  public static Duration toDuration(String s, int start, int end) {
    return toDuration(s, start, end, MILLI);
  }

  /** Converts a token that was scanned with a unit. */
  public static Duration toDuration(String s, int start, int end, long unit) {
    long[] value = new long[2];
    read(s, start, end, SPACED, unit, value);
    return Duration.ofSeconds(value[0], value[1]);
  }

  /** Scans as {@link #scan} does a whole number of milliseconds that fits a {@code long}. */
  public static int scanMillis(String s, int at, int limit) {
    return scanMillis(s, at, limit, MILLI);
  }

  /** Scans a whole number of milliseconds, with a unit for a bare number. */
  public static int scanMillis(String s, int at, int limit, long unit) {
    return read(s, at, limit, SPACED | MILLIS, unit, null);
  }

  /** Scans as {@link #scanTight} does a whole number of milliseconds that fits a {@code long}. */
  public static int scanTightMillis(String s, int at, int limit) {
    return scanTightMillis(s, at, limit, MILLI);
  }

  /** Scans a whole number of milliseconds with no space, and a unit for a bare number. */
  public static int scanTightMillis(String s, int at, int limit, long unit) {
    return read(s, at, limit, MILLIS, unit, null);
  }

  /** Converts a token of {@link #scanMillis} or {@link #scanTightMillis}. */
  public static long toMillis(String s, int start, int end) {
    return toMillis(s, start, end, MILLI);
  }

  /** Converts a token of milliseconds that was scanned with a unit. */
  public static long toMillis(String s, int start, int end, long unit) {
    long[] value = new long[2];
    read(s, start, end, SPACED, unit, value);
    return value[0] * 1000 + value[1] / MILLI;
  }

  /** Writes a duration as one word, in days and smaller units: {@code -1h30m}. */
  public static String write(Duration value) {
    if (value.isZero()) {
      return "0s";
    }
    StringBuilder text = new StringBuilder(value.isNegative() ? "-" : "");
    long seconds = value.getSeconds();
    int nanos = value.getNano();
    if (seconds < 0 && nanos > 0) {
      seconds++;
      nanos = 1_000_000_000 - nanos;
    }
    for (char letter : new char[] {'d', 'h', 'm', 's'}) {
      long size = unit(letter) / SECOND;
      if (seconds / size != 0) {
        text.append(Math.abs(seconds / size)).append(letter);
      }
      seconds %= size;
    }
    if (nanos > 0) {
      text.append(BigDecimal.valueOf(nanos, 6).stripTrailingZeros().toPlainString()).append("ms");
    }
    return text.toString();
  }

  /** Writes a number of milliseconds as {@link #write} does. */
  public static String writeMillis(long value) {
    return write(Duration.ofMillis(value));
  }

  /**
   * Scans and adds up at once, since only the sum shows an overflow. Parts of everyday size are
   * summed in longs, which they cannot overflow; others in a {@link BigDecimal}. Both are exact.
   *
   * @param bareUnit the unit of a number that has none
   * @param out receives the seconds and the nanoseconds to add to them
   */
  private static int read(
      String s, int at, int limit, int mode, long bareUnit, long @Nullable [] out) {
    boolean negative = peek(s, at, limit) == '-';
    int i = negative ? at + 1 : at;
    boolean iso = lower(peek(s, i, limit)) == 'p';
    i += iso ? 1 : 0;
    boolean afterT = false;
    int end = Faults.NO_MATCH;
    long previous = Long.MAX_VALUE;
    long millis = 0;
    long nanos = 0;
    BigDecimal large = null;
    while (previous > 1) {
      int sign = negative ? -1 : 1;
      if (iso && !afterT && lower(peek(s, i, limit)) == 't') {
        afterT = true;
        i++;
      }
      if (iso && peek(s, i, limit) == '-') {
        sign = -sign;
        i++;
      }
      int point = skipDigits(s, i, limit);
      boolean hasFraction = peek(s, point, limit) == '.' && isDigit(peek(s, point + 1, limit));
      int number = hasFraction ? skipDigits(s, point + 1, limit) : point;
      int decimals = hasFraction ? number - point - 1 : 0;
      if (number == i) {
        break;
      }
      if (point - i + decimals > MAX_DIGITS) {
        return Faults.TOO_MANY_DIGITS;
      }

      int name = iso ? number : skipSpaces(s, number, limit);
      int next = iso ? name + 1 : skipLetters(s, name, limit);
      long unit =
          iso ? isoUnit(peek(s, name, limit), afterT) : namedUnit(s, name, next, name == number);
      if (unit < 0) {
        return (int) unit;
      }
      if (unit == 0 && !iso && isMonth(s, name, next, name == number)) {
        // Read as one millisecond or one year, "1 month" and "1y 3mo" would be silent misreads.
        return Faults.covering(Faults.CALENDAR_MONTH, next - at);
      }
      boolean bare = unit == 0 && !iso && end < 0;
      if (bare) {
        if (bareUnit == UNIT_REQUIRED) {
          return Faults.NEEDS_UNIT;
        }
        unit = bareUnit;
        next = number;
      }
      if (unit == 0 || unit >= previous) {
        break;
      }

      if (unit < MILLI && point - i <= 15 && !hasFraction) {
        nanos += sign * unit * digits(s, i, point, point - i);
      } else if (unit >= MILLI
          && point - i <= (unit <= SECOND ? 15 : 8)
          && decimals <= (unit == MILLI ? 6 : 9)) {
        millis += sign * (unit / MILLI) * digits(s, i, point, point - i);
        if (hasFraction) {
          long billionths = digits(s, point + 1, number, 9);
          nanos += sign * (unit == MILLI ? billionths / 1000 : billionths * (unit / SECOND));
        }
      } else {
        BigDecimal part =
            new BigDecimal(s.substring(i, number)).multiply(BigDecimal.valueOf(sign * unit, 6));
        large = large == null ? part : large.add(part);
      }
      previous = bare ? 0 : unit;
      end = next;
      i = !iso && (mode & SPACED) != 0 ? skipSpaces(s, end, limit) : end;
    }

    if (large != null) {
      BigDecimal sum = large.add(BigDecimal.valueOf(millis)).add(BigDecimal.valueOf(nanos, 6));
      return finishLarge(sum, end, mode, out);
    }
    if (out != null) {
      out[0] = millis / 1000;
      out[1] = millis % 1000 * 1_000_000 + nanos;
    }
    return (mode & MILLIS) != 0 && nanos % 1_000_000 != 0 ? Faults.FINER_THAN_MILLIS : end;
  }

  private static int finishLarge(BigDecimal millis, int end, int mode, long @Nullable [] out) {
    if ((mode & MILLIS) != 0) {
      BigDecimal whole = millis.setScale(0, RoundingMode.DOWN);
      if (whole.toBigInteger().bitLength() > 63) {
        return Faults.OUT_OF_RANGE;
      }
      return whole.compareTo(millis) == 0 ? end : Faults.FINER_THAN_MILLIS;
    }
    BigDecimal rounded = millis.movePointLeft(3).setScale(9, RoundingMode.HALF_UP);
    BigDecimal seconds = rounded.setScale(0, RoundingMode.FLOOR);
    if (out != null) {
      out[0] = seconds.longValue();
      out[1] = rounded.subtract(seconds).movePointRight(9).longValue();
    }
    return seconds.toBigInteger().bitLength() > 63 ? Faults.OUT_OF_RANGE : end;
  }

  /**
   * Returns the unit that a word names, or 0.
   *
   * @param glued whether the word stands directly after the number; "5 us" is a number and a word
   */
  private static long namedUnit(String s, int start, int end, boolean glued) {
    if (end - start < 2) {
      return end == start ? 0 : unit(s.charAt(start));
    }
    int singular = lower(s.charAt(end - 1)) == 's' ? end - 1 : end;
    if (singular == start + 1) {
      char prefix = s.charAt(start);
      // The micro sign and the Greek letter look the same.
      boolean micro = lower(prefix) == 'u' || prefix == '\u00B5' || prefix == '\u03BC';
      long small = micro ? MICRO : lower(prefix) == 'n' ? 1 : 0;
      return lower(prefix) == 'm' ? MILLI : glued ? small : 0;
    }
    for (int n = 0; n < NAMES.length; n++) {
      if (spells(s, start, singular, NAMES[n])) {
        return n < 2 ? MILLI : unit(s.charAt(start));
      }
    }
    return 0;
  }

  /** After a space, {@code mon} may be Monday. */
  private static boolean isMonth(String s, int start, int end, boolean glued) {
    if (end - start < 2 || lower(s.charAt(start)) != 'm') {
      return false;
    }
    int singular = lower(s.charAt(end - 1)) == 's' ? end - 1 : end;
    return spells(s, start, singular, "month")
        || spells(s, start, singular, "mo")
        || spells(s, start, singular, "mth")
        || (spells(s, start, singular, "mon") && (glued || singular < end));
  }

  /** Returns the unit that a letter stands for at its place in the ISO form, 0 or a fault. */
  private static long isoUnit(char letter, boolean afterT) {
    long unit = unit(letter);
    if (!afterT && (unit == MINUTE || unit == YEAR)) {
      return unit == YEAR ? Faults.CALENDAR_YEAR : Faults.CALENDAR_MONTH;
    }
    return afterT == (unit < DAY) ? unit : 0;
  }

  private static long unit(char letter) {
    return switch (lower(letter)) {
      case 's' -> SECOND;
      case 'm' -> MINUTE;
      case 'h' -> HOUR;
      case 'd' -> DAY;
      case 'w' -> WEEK;
      case 'y' -> YEAR;
      default -> 0;
    };
  }

  /** Returns the value of some digits, padded with zeros on the right to a width. */
  private static long digits(String s, int start, int end, int width) {
    long value = 0;
    for (int i = start; i < start + width; i++) {
      value = value * 10 + (i < end ? s.charAt(i) - '0' : 0);
    }
    return value;
  }

  private static int skipDigits(String s, int at, int limit) {
    return Ascii.skipDigits(s, at, Math.min(limit - at, MAX_DIGITS + 1));
  }
}
