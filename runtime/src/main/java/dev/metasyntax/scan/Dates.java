package dev.metasyntax.scan;

import static dev.metasyntax.scan.Ascii.decimal;
import static dev.metasyntax.scan.Ascii.isDigit;
import static dev.metasyntax.scan.IsoGrammar.ANY;
import static dev.metasyntax.scan.IsoGrammar.INSTANT;
import static dev.metasyntax.scan.IsoGrammar.LAST_YEAR;
import static dev.metasyntax.scan.IsoGrammar.LOCAL;
import static dev.metasyntax.scan.IsoGrammar.NEEDS_T;
import static dev.metasyntax.scan.IsoGrammar.OFFSET;
import static dev.metasyntax.scan.IsoGrammar.OPTIONAL_OFFSET;
import static dev.metasyntax.scan.IsoGrammar.ZONED;
import static dev.metasyntax.scan.IsoGrammar.hasShortHour;
import static dev.metasyntax.scan.IsoGrammar.isLeapSecond;
import static dev.metasyntax.scan.IsoGrammar.pair;
import static dev.metasyntax.scan.IsoGrammar.scan;
import static dev.metasyntax.scan.IsoGrammar.scanDate;
import static dev.metasyntax.scan.IsoGrammar.scanTime;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

/** Reads dates and times in the extended form of ISO 8601. */
public final class Dates {
  private Dates() {}

  /** Scans a date and time with an offset, or a date alone. */
  public static int scanInstant(String s, int at) {
    return scan(s, at, INSTANT, NEEDS_T);
  }

  /** Converts a token of {@link #scanInstant}; a date alone is midnight UTC. */
  public static Instant toInstant(String s, int start, int end) {
    int t = beforeTime(s, start, end);
    int offset = timeEnd(s, t, end);
    return Instant.ofEpochSecond(epochSecond(s, start, t, offset, end), nano(s, t, offset));
  }

  /** Scans a date and time with an offset, or a date alone. */
  public static int scanOffset(String s, int at) {
    return scan(s, at, OFFSET, NEEDS_T);
  }

  /** Converts a token of {@link #scanOffset}; a date alone is midnight UTC. */
  public static OffsetDateTime toOffset(String s, int start, int end) {
    int offset = timeEnd(s, beforeTime(s, start, end), end);
    return OffsetDateTime.of(
        toLocalDateTime(s, start, offset),
        ZoneOffset.ofTotalSeconds(offsetSeconds(s, offset, end)));
  }

  /** Scans what {@link #scanOffset} does, and a zone in brackets if one follows the offset. */
  public static int scanZoned(String s, int at) {
    return scan(s, at, ZONED, NEEDS_T);
  }

  /** Converts a token of {@link #scanZoned}. */
  public static ZonedDateTime toZoned(String s, int start, int end) {
    if (s.charAt(end - 1) != ']') {
      return toOffset(s, start, end).toZonedDateTime();
    }
    int open = s.indexOf('[', start);
    OffsetDateTime time = toOffset(s, start, open);
    return ZonedDateTime.ofLocal(
        time.toLocalDateTime(), ZoneId.of(s.substring(open + 1, end - 1)), time.getOffset());
  }

  /** Scans a date alone. */
  public static int scanLocalDate(String s, int at) {
    return scanDate(s, at, LAST_YEAR - 1);
  }

  /** Converts a token of {@link #scanLocalDate}. */
  public static LocalDate toLocalDate(String s, int start, int end) {
    return LocalDate.of((int) year(s, start, end - 6), pair(s, end - 5), pair(s, end - 2));
  }

  /** Scans a date and time without an offset, or a date alone. */
  public static int scanLocalDateTime(String s, int at, int limit) {
    int date = scanLocalDate(s, at);
    return date == limit ? date : scan(s, at, LOCAL, NEEDS_T);
  }

  /** Converts a token of {@link #scanLocalDateTime}; a date alone is midnight. */
  public static LocalDateTime toLocalDateTime(String s, int start, int end) {
    return LocalDateTime.of(
        toLocalDate(s, start, yearEnd(s, start) + 6), time(s, beforeTime(s, start, end), end));
  }

  /** Scans a time of day alone. */
  public static int scanLocalTime(String s, int at) {
    if (hasShortHour(s, at)) {
      return Fault.SHORT_HOUR;
    }
    int end = scanTime(s, at - 1, false);
    return end >= 0 && isLeapSecond(s, at - 1, end) ? Fault.NO_SUCH_TIME : end;
  }

  /** Converts a token of {@link #scanLocalTime}. */
  public static LocalTime toLocalTime(String s, int start, int end) {
    return time(s, start - 1, end);
  }

  /** Scans any form that another method of this class does. */
  public static int scanAny(String s, int at) {
    return scan(s, at, ANY, NEEDS_T);
  }

  /** Scans as {@link #scanInstant} does, but a clock time after whitespace is read or refused. */
  public static int scanSpacedInstant(String s, int at, int limit) {
    return scan(s, at, INSTANT, limit);
  }

  /** Scans as {@link #scanOffset} does, but a clock time after whitespace is read or refused. */
  public static int scanSpacedOffset(String s, int at, int limit) {
    return scan(s, at, OFFSET, limit);
  }

  /** Scans as {@link #scanZoned} does, but a clock time after whitespace is read or refused. */
  public static int scanSpacedZoned(String s, int at, int limit) {
    return scan(s, at, ZONED, limit);
  }

  /** Scans as {@link #scanLocalDateTime} does, and leaves no clock time after any whitespace. */
  public static int scanSpacedLocalDateTime(String s, int at, int limit) {
    int date = scanLocalDate(s, at);
    return date == limit ? date : scan(s, at, LOCAL, limit);
  }

  /** Scans as {@link #scanAny} does, but a clock time after whitespace is read or refused. */
  public static int scanSpacedAny(String s, int at, int limit) {
    return scan(s, at, ANY, limit);
  }

  /**
   * Scans as {@link #scanSpacedZoned} does, and also a time with no offset. The caller gives such a
   * time a zone, and so must check a leap second in it.
   */
  public static int scanOptionalOffset(String s, int at, int limit) {
    return scan(s, at, OPTIONAL_OFFSET, limit);
  }

  // The methods below take apart text that has been accepted. The time starts after t.

  private static int yearEnd(String s, int start) {
    return isDigit(s.charAt(start)) ? start + 4 : s.indexOf('-', start + 1);
  }

  private static int beforeTime(String s, int start, int end) {
    int t = yearEnd(s, start) + 6;
    while (t < end && !isDigit(s.charAt(t + 1))) {
      t++;
    }
    return t;
  }

  private static LocalTime time(String s, int t, int timeEnd) {
    int second = secondOfDay(s, t, timeEnd);
    return LocalTime.of(second / 3600, second / 60 % 60, second % 60, nano(s, t, timeEnd));
  }

  private static int timeEnd(String s, int t, int end) {
    int i = Math.min(t + 6, end);
    while (i < end && s.charAt(i) >= ',' && s.charAt(i) <= ':' && s.charAt(i) != '-') {
      i++;
    }
    return i;
  }

  static long year(String s, int start, int end) {
    return end == start + 4 ? decimal(s, start, end) : Long.parseLong(s, start, end, 10);
  }

  private static int secondOfDay(String s, int t, int timeEnd) {
    if (timeEnd == t) {
      return 0;
    }
    // The types of java.time have no leap second.
    int second = timeEnd > t + 6 ? Math.min(pair(s, t + 7), 59) : 0;
    return pair(s, t + 1) * 3600 + pair(s, t + 4) * 60 + second;
  }

  private static int nano(String s, int t, int timeEnd) {
    int nano = 0;
    if (timeEnd > t + 9) {
      for (int i = t + 10; i < t + 19; i++) {
        nano = nano * 10 + (i < timeEnd ? s.charAt(i) - '0' : 0);
      }
    }
    return nano;
  }

  private static int offsetSeconds(String s, int at, int end) {
    int length = end - at;
    if (length < 3) {
      return 0;
    }
    int seconds = pair(s, at + 1) * 3600;
    if (length > 3) {
      seconds += pair(s, length == 5 ? at + 3 : at + 4) * 60 + (length == 9 ? pair(s, at + 7) : 0);
    }
    return s.charAt(at) == '-' ? -seconds : seconds;
  }

  static long epochSecond(String s, int start, int t, int offset, int end) {
    int i = yearEnd(s, start);
    int month = pair(s, i + 1);
    // With years that start in March, the leap day comes last and month lengths follow a formula.
    long year = year(s, start, i) - (month < 3 ? 1 : 0);
    long leapDays = Math.floorDiv(year, 4) - Math.floorDiv(year, 100) + Math.floorDiv(year, 400);
    int dayOfYear = (153 * ((month + 9) % 12) + 2) / 5 + pair(s, i + 4) - 1;
    long epochDay = year * 365 + leapDays + dayOfYear - 719_468;
    return epochDay * 86_400 + secondOfDay(s, t, offset) - offsetSeconds(s, offset, end);
  }
}
