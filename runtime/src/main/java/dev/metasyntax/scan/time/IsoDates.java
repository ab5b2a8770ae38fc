package dev.metasyntax.scan.time;

import static dev.metasyntax.scan.time.TimeFields.OFFSET;

import dev.metasyntax.scan.Dates;
import dev.metasyntax.scan.iso.IsoGrammar;
import dev.metasyntax.scan.iso.IsoValues;
import dev.metasyntax.scan.iso.ZoneAfterTime;
import dev.metasyntax.scan.text.Ascii;
import org.jspecify.annotations.Nullable;

/**
 * Reads ISO 8601 dates into tokens. {@link Dates} says what is accepted; the form that logs have is
 * also known here, so that it is read in one pass.
 */
public final class IsoDates {
  /** In place of a limit: whitespace never stands for the T. */
  public static final int NEEDS_T = 0;

  private static final Zone UTC = Zone.of("Z");
  private static final int DATE_LENGTH = "2026-03-02".length();

  private IsoDates() {}

  /** Reads a date that lies in a zone unless it has an offset. Whitespace may stand for the T. */
  public static TimeToken read(String s, int at, int limit, Zone zone) {
    return read(s, at, limit, zone, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static TimeToken read(String s, int at, int limit, Zone zone, boolean commaToo) {
    TimeToken time = usual(s, at, limit, commaToo);
    if (time == null) {
      time = accepted(s, at, IsoGrammar.scan(s, at, IsoGrammar.OPTIONAL_OFFSET, limit, commaToo));
    }
    time.checkInstant(zone);
    return time;
  }

  /** Reads what {@link Dates#scanSpacedInstant} accepts. */
  public static TimeToken readInstant(String s, int at, int limit) {
    TimeToken time = usual(s, at, limit, false);
    return time != null && time.has(OFFSET)
        ? time
        : inUtc(s, at, Dates.scanSpacedInstant(s, at, limit));
  }

  /** Reads what {@link Dates#scanSpacedOffset} accepts. */
  public static TimeToken readOffset(String s, int at, int limit) {
    TimeToken time = usual(s, at, limit, false);
    return time != null && time.has(OFFSET)
        ? time
        : inUtc(s, at, Dates.scanSpacedOffset(s, at, limit));
  }

  /** Reads what {@link Dates#scanSpacedZoned} accepts. */
  public static TimeToken readZoned(String s, int at, int limit) {
    TimeToken time = usual(s, at, limit, false);
    return time != null && time.has(OFFSET)
        ? time
        : inUtc(s, at, Dates.scanSpacedZoned(s, at, limit));
  }

  /** Reads what {@link Dates#scanLocalDateTime} accepts. */
  public static TimeToken readLocal(String s, int at, int limit) {
    return readLocal(s, at, limit, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static TimeToken readLocal(String s, int at, int limit, boolean commaToo) {
    TimeToken time = usual(s, at, limit, commaToo);
    return time != null && !time.has(OFFSET)
        ? time
        : accepted(s, at, Dates.scanLocalDateTime(s, at, limit, commaToo));
  }

  /** Reads what {@link Dates#scanSpacedLocalDateTime} accepts. */
  public static TimeToken readSpacedLocal(String s, int at, int limit) {
    return readSpacedLocal(s, at, limit, false);
  }

  /** The same; with {@code commaToo}, a comma may stand for the point of the seconds. */
  public static TimeToken readSpacedLocal(String s, int at, int limit, boolean commaToo) {
    TimeToken time = usual(s, at, limit, commaToo);
    return time != null && !time.has(OFFSET) && ZoneAfterTime.end(s, time.at, limit) == time.at
        ? time
        : accepted(s, at, Dates.scanSpacedLocalDateTime(s, at, limit, commaToo));
  }

  private static TimeToken inUtc(String s, int at, int end) {
    TimeToken time = accepted(s, at, end);
    time.checkInstant(UTC);
    return time;
  }

  /** Reads such as {@code 2026-03-02T09:00:01.25+01:00}, and returns null for all else. */
  private static @Nullable TimeToken usual(String s, int at, int limit, boolean commaToo) {
    TimeToken time = new TimeToken(s, at, limit == NEEDS_T ? s.length() : limit);
    char beforeTime = time.peek(at + DATE_LENGTH);
    if (beforeTime != 'T' && (beforeTime != ' ' || limit == NEEDS_T)) {
      return null;
    }
    time.year(time.digits(4));
    time.literal('-');
    time.month(time.twoDigits());
    time.literal('-');
    time.day(time.twoDigits());
    time.hour(nextPair(time));
    time.literal(':');
    time.minute(time.twoDigits());
    time.literal(':');
    int second = time.twoDigits();
    time.second(second);
    if (time.peek(time.at) == '.' || (commaToo && time.peek(time.at) == ',')) {
      time.at++;
      time.nano(time.fraction());
    }
    char sign = time.peek(time.at);
    int offset = 0;
    if (sign == 'Z' || sign == '+' || sign == '-') {
      offset = time.offsetOrZ(TimeText.HH_MM);
      time.offset(offset);
    }
    time.checkTime();
    time.checkDate();
    boolean plain = second < 60 && Math.abs(offset) <= Offsets.MOST_SECONDS;
    return plain && time.isSound() && !mayContinue(time.peek(time.at)) ? time : null;
  }

  private static boolean mayContinue(char c) {
    return (c >= '+' && c <= ':') || c == '[' || c == 'z';
  }

  /** Takes apart what a scan has accepted up to an end, or passes on its fault. */
  private static TimeToken accepted(String s, int at, int end) {
    TimeToken time = new TimeToken(s, at, end);
    if (end < 0) {
      time.refuse(end);
      return time;
    }
    time.at = s.indexOf('-', at + 1);
    time.year(Integer.parseInt(s, at, time.at, 10));
    time.month(nextPair(time));
    time.day(nextPair(time));
    if (time.at < end) {
      readTime(time);
    }
    if (time.at < end) {
      readOffset(time, end);
    }
    time.checkTime();
    return time;
  }

  private static int nextPair(TimeToken time) {
    time.at++;
    return time.twoDigits();
  }

  private static void readTime(TimeToken time) {
    while (!Ascii.isDigit(time.peek(time.at + 1))) {
      time.at++;
    }
    time.hour(nextPair(time));
    time.minute(nextPair(time));
    if (time.peek(time.at) == ':') {
      time.second(nextPair(time));
    }
    if (time.peek(time.at) == '.' || time.peek(time.at) == ',') {
      time.at++;
      time.nano(time.fraction());
      while (time.peek(time.at) == '0') {
        time.at++;
      }
    }
  }

  private static void readOffset(TimeToken time, int end) {
    int open = time.s.charAt(end - 1) == ']' ? time.s.lastIndexOf('[', end - 1) : end;
    time.offset(IsoValues.offsetSeconds(time.s, time.at, open));
    if (open < end) {
      time.zoneId(time.s.substring(open + 1, end - 1));
    }
    time.at = end;
  }
}
