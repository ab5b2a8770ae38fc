package dev.metasyntax.scan;

import static dev.metasyntax.scan.iso.IsoGrammar.ANY;
import static dev.metasyntax.scan.iso.IsoGrammar.INSTANT;
import static dev.metasyntax.scan.iso.IsoGrammar.LAST_YEAR;
import static dev.metasyntax.scan.iso.IsoGrammar.LOCAL;
import static dev.metasyntax.scan.iso.IsoGrammar.NEEDS_T;
import static dev.metasyntax.scan.iso.IsoGrammar.OFFSET;
import static dev.metasyntax.scan.iso.IsoGrammar.OPTIONAL_OFFSET;
import static dev.metasyntax.scan.iso.IsoGrammar.ZONED;
import static dev.metasyntax.scan.iso.IsoGrammar.hasShortHour;
import static dev.metasyntax.scan.iso.IsoGrammar.isLeapSecond;
import static dev.metasyntax.scan.iso.IsoGrammar.scan;
import static dev.metasyntax.scan.iso.IsoGrammar.scanDate;
import static dev.metasyntax.scan.iso.IsoGrammar.scanTime;

import dev.metasyntax.scan.iso.IsoValues;
import dev.metasyntax.scan.text.Faults;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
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
    return IsoValues.toInstant(s, start, end);
  }

  /** Scans a date and time with an offset, or a date alone. */
  public static int scanOffset(String s, int at) {
    return scan(s, at, OFFSET, NEEDS_T);
  }

  /** Converts a token of {@link #scanOffset}; a date alone is midnight UTC. */
  public static OffsetDateTime toOffset(String s, int start, int end) {
    return IsoValues.toOffset(s, start, end);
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
        time.toLocalDateTime(),
        ZoneId.of(s.substring(open + 1, end - 1), IsoValues.DROPPED_IDS),
        time.getOffset());
  }

  /** Scans a date alone. */
  public static int scanLocalDate(String s, int at) {
    return scanDate(s, at, LAST_YEAR - 1);
  }

  /** Converts a token of {@link #scanLocalDate}. */
  public static LocalDate toLocalDate(String s, int start, int end) {
    return IsoValues.toLocalDate(s, start, end);
  }

  /** Scans a date and time without an offset, or a date alone. */
  public static int scanLocalDateTime(String s, int at, int limit) {
    return scanLocalDateTime(s, at, limit, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static int scanLocalDateTime(String s, int at, int limit, boolean commaToo) {
    int date = scanLocalDate(s, at);
    return date == limit ? date : scan(s, at, LOCAL, NEEDS_T, commaToo);
  }

  /** Converts a token of {@link #scanLocalDateTime}; a date alone is midnight. */
  public static LocalDateTime toLocalDateTime(String s, int start, int end) {
    return IsoValues.toLocalDateTime(s, start, end);
  }

  /** Scans a time of day alone. */
  public static int scanLocalTime(String s, int at) {
    return scanLocalTime(s, at, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static int scanLocalTime(String s, int at, boolean commaToo) {
    if (hasShortHour(s, at)) {
      return Faults.SHORT_HOUR;
    }
    int end = scanTime(s, at - 1, commaToo);
    return end >= 0 && isLeapSecond(s, at - 1, end) ? Faults.NO_SUCH_TIME : end;
  }

  /** Converts a token of {@link #scanLocalTime}. */
  public static LocalTime toLocalTime(String s, int start, int end) {
    return IsoValues.time(s, start - 1, end);
  }

  /** Scans any form that another method of this class does. */
  public static int scanAny(String s, int at) {
    return scanAny(s, at, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static int scanAny(String s, int at, boolean commaToo) {
    return scan(s, at, ANY, NEEDS_T, commaToo);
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
    return scanSpacedLocalDateTime(s, at, limit, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static int scanSpacedLocalDateTime(String s, int at, int limit, boolean commaToo) {
    int date = scanLocalDate(s, at);
    return date == limit ? date : scan(s, at, LOCAL, limit, commaToo);
  }

  /** Scans as {@link #scanAny} does, but a clock time after whitespace is read or refused. */
  public static int scanSpacedAny(String s, int at, int limit) {
    return scanSpacedAny(s, at, limit, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static int scanSpacedAny(String s, int at, int limit, boolean commaToo) {
    return scan(s, at, ANY, limit, commaToo);
  }

  /**
   * Scans as {@link #scanSpacedZoned} does, and also a time with no offset. The caller gives such a
   * time a zone, and so must check a leap second in it.
   */
  public static int scanOptionalOffset(String s, int at, int limit) {
    return scan(s, at, OPTIONAL_OFFSET, limit);
  }
}
