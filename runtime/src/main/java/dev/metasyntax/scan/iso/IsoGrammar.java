package dev.metasyntax.scan.iso;

import static dev.metasyntax.scan.iso.IsoValues.epochSecond;
import static dev.metasyntax.scan.iso.IsoValues.pair;
import static dev.metasyntax.scan.iso.IsoValues.toOffset;
import static dev.metasyntax.scan.iso.IsoValues.year;
import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.isLetterOrDigit;
import static dev.metasyntax.scan.text.Ascii.lower;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Ascii.skipDigits;

import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneId;

/** Recognises the extended form of ISO 8601. */
public final class IsoGrammar {
  public static final int INSTANT = 0;
  public static final int OFFSET = 1;
  public static final int ZONED = 2;
  public static final int LOCAL = 3;
  public static final int ANY = 4;
  public static final int OPTIONAL_OFFSET = 5;

  /** In place of a limit: whitespace never stands for the T. */
  public static final int NEEDS_T = 0;

  /** One more than {@link LocalDate} can hold: only {@link Instant} reaches into this year. */
  public static final int LAST_YEAR = 1_000_000_000;

  private static final int MAX_FRACTION_DIGITS = 1000;
  private static final int MAX_ZONE_LENGTH = 64;

  private IsoGrammar() {}

  /** Whitespace that ends before the limit may stand for the T. */
  public static int scan(String s, int at, int kind, int limit) {
    return scan(s, at, kind, limit, false);
  }

  /** With {@code commaToo}, even a time that needs no offset may have a comma for its point. */
  public static int scan(String s, int at, int kind, int limit, boolean commaToo) {
    int date = scanDate(s, at, kind == INSTANT || kind == ANY ? LAST_YEAR : LAST_YEAR - 1);
    if (date < 0) {
      return date;
    } else if (lower(peek(s, date)) == 't' && isDigit(peek(s, date + 1))) {
      return scanFromT(s, at, date, kind, limit, commaToo);
    }
    // Logs put a space for the T; without it, their time would be lost to the next slot.
    int hour = Units.skipSpaces(s, date, limit);
    if (kind == LOCAL
        && peek(s, date) == ' '
        && peek(s, date + 3) == ':'
        && pair(s, date + 1) >= 0) {
      hour = date + 1;
    } else if (hour == date || hour >= limit || !startsClock(s, hour)) {
      return date;
    }
    int end =
        hasShortHour(s, hour)
            ? Faults.SHORT_HOUR
            : scanFromT(s, at, hour - 1, kind, limit, commaToo);
    return end >= 0
        ? end
        : Faults.covering(end, ZoneAfterTime.end(s, clockEnd(s, hour), limit) - at);
  }

  private static boolean startsClock(String s, int i) {
    return hasShortHour(s, i) || (pair(s, i) >= 0 && startsMinute(s, i + 2));
  }

  public static boolean hasShortHour(String s, int i) {
    return isDigit(peek(s, i)) && startsMinute(s, i + 1);
  }

  private static boolean startsMinute(String s, int colon) {
    return peek(s, colon) == ':' && pair(s, colon + 1) >= 0 && !isDigit(peek(s, colon + 3));
  }

  /** Returns the end of what looks like a time and its offset, for a message. */
  private static int clockEnd(String s, int hour) {
    int i = hour;
    while (i - hour < MAX_ZONE_LENGTH
        && (isLetterOrDigit(peek(s, i))
            || (":.,+-".indexOf(peek(s, i)) >= 0 && isDigit(peek(s, i + 1))))) {
      i++;
    }
    return i;
  }

  /**
   * Scans the time and the offset of the date at {@code at}; the T, or a space, is at {@code t}.
   */
  private static int scanFromT(String s, int at, int t, int kind, int limit, boolean commaToo) {
    boolean needsOffset = kind == INSTANT || kind == OFFSET || kind == ZONED;
    // ISO 8601 prefers a comma before the fraction, but without an offset that may end the date.
    boolean inReach = limit == NEEDS_T || t + "T09:00:01".length() < limit;
    int offset = scanTime(s, t, needsOffset || (commaToo && inReach));
    if (offset < 0) {
      return offset;
    }
    boolean leaps = isLeapSecond(s, t, offset);
    boolean glued = startsOffset(s, offset);
    // The other kinds have a limit only before free text.
    int spaced = glued || kind == OPTIONAL_OFFSET ? offset : ZoneAfterTime.end(s, offset, limit);
    if (!glued && spaced == offset) {
      return needsOffset
          ? Faults.NEEDS_OFFSET
          : leaps && kind != OPTIONAL_OFFSET ? Faults.NO_SUCH_TIME : offset;
    }
    int end = kind == LOCAL ? Faults.UNWANTED_OFFSET : glued ? scanUtcOffset(s, offset) : spaced;
    if (end < 0) {
      return end;
    }
    if (leaps && !Days.isLastSecond(epochSecond(s, at, t, offset, end))) {
      return Faults.NO_SUCH_TIME;
    }
    if (!isDigit(s.charAt(at))) {
      long second = epochSecond(s, at, t, offset, end);
      if (second < Instant.MIN.getEpochSecond() || second > Instant.MAX.getEpochSecond()) {
        return Faults.OUT_OF_RANGE;
      }
    }
    return glued && kind != INSTANT && kind != OFFSET && peek(s, end) == '['
        ? scanZone(s, at, end)
        : end;
  }

  public static int scanDate(String s, int at, int lastYear) {
    char sign = peek(s, at);
    int i;
    if (sign == '+' || sign == '-') {
      i = skipDigits(s, at + 1, 18);
      if (i - at - 1 < (sign == '+' ? 5 : 4)) {
        return Faults.NO_MATCH;
      }
    } else if (pair(s, at) < 0 || pair(s, at + 2) < 0) {
      return Faults.NO_MATCH;
    } else {
      i = at + 4;
    }
    int month = pair(s, i + 1);
    int day = pair(s, i + 4);
    if (month < 0 || day < 0 || s.charAt(i) != '-' || s.charAt(i + 3) != '-') {
      return Faults.NO_MATCH;
    }
    if (month < 1
        || month > 12
        || day < 1
        || (day > 28 && day > Days.inMonth(year(s, at, i), month))) {
      return Faults.NO_SUCH_DATE;
    }
    return i > at + 4 && Math.abs(year(s, at, i)) > lastYear ? Faults.OUT_OF_RANGE : i + 6;
  }

  /** Scans the time that starts with the T at {@code t}. */
  public static int scanTime(String s, int t, boolean commaToo) {
    int hour = pair(s, t + 1);
    int minute = pair(s, t + 4);
    boolean hasSecond = startsField(s, t + 6, ':');
    int second = hasSecond ? pair(s, t + 7) : 0;
    if (hour < 0 || minute < 0 || second < 0 || s.charAt(t + 3) != ':') {
      return Faults.NO_MATCH;
    }
    if (hour > 23 || minute > 59 || second > 60) {
      return Faults.NO_SUCH_TIME;
    }
    if (!hasSecond) {
      return t + 6;
    }
    if (!startsField(s, t + 9, '.') && !(commaToo && startsFraction(s, t + 9))) {
      return t + 9;
    }
    int end = skipDigits(s, t + 10, MAX_FRACTION_DIGITS + 1);
    for (int i = t + 19; i < end; i++) {
      if (s.charAt(i) != '0') {
        return Faults.FINER_THAN_NANOS;
      }
    }
    return end - (t + 10) > MAX_FRACTION_DIGITS ? Faults.TOO_MANY_DIGITS : end;
  }

  /** In {@code 09:00:01,10:30}, the comma joins two times. */
  private static boolean startsFraction(String s, int comma) {
    return startsField(s, comma, ',')
        && !startsClock(s, comma + 1)
        && scanDate(s, comma + 1, LAST_YEAR) < 0;
  }

  public static boolean isLeapSecond(String s, int t, int timeEnd) {
    return timeEnd > t + 6 && s.charAt(t + 7) == '6';
  }

  private static boolean startsOffset(String s, int i) {
    if (startsField(s, i, '-')) {
      // In a range of local times, the year of the second looks like the offset -hhmm.
      return scanDate(s, i + 1, LAST_YEAR) < 0;
    }
    return lower(peek(s, i)) == 'z' || startsField(s, i, '+');
  }

  private static int scanUtcOffset(String s, int at) {
    if (lower(s.charAt(at)) == 'z') {
      return at + 1;
    }
    int end = at + 3;
    int minute = 0;
    int second = 0;
    if (startsField(s, end, ':')) {
      minute = pair(s, end + 1);
      end += 3;
      if (startsField(s, end, ':')) {
        second = pair(s, end + 1);
        end += 3;
      }
    } else if (isDigit(peek(s, end))) {
      minute = pair(s, end);
      end += 2;
    }
    int hour = pair(s, at + 1);
    if (hour < 0 || minute < 0 || second < 0) {
      return Faults.NO_MATCH;
    }
    return minute > 59 || second > 59 || hour * 3600 + minute * 60 + second > 18 * 3600
        ? Faults.NO_SUCH_OFFSET
        : end;
  }

  private static int scanZone(String s, int at, int open) {
    int i = open + 1;
    while (i - open <= MAX_ZONE_LENGTH
        && (isLetterOrDigit(peek(s, i)) || "/_+-:.~".indexOf(peek(s, i)) >= 0)) {
      i++;
    }
    if (peek(s, i) != ']') {
      return Faults.NO_SUCH_ZONE;
    }
    try {
      ZoneId zone = ZoneId.of(s.substring(open + 1, i), IsoValues.DROPPED_IDS);
      OffsetDateTime time = toOffset(s, at, open);
      return zone.getRules().isValidOffset(time.toLocalDateTime(), time.getOffset())
          ? i + 1
          : Faults.WRONG_OFFSET;
    } catch (DateTimeException e) {
      return Faults.NO_SUCH_ZONE;
    }
  }

  private static boolean startsField(String s, int i, char separator) {
    return peek(s, i) == separator && isDigit(peek(s, i + 1));
  }
}
