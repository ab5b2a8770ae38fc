package dev.metasyntax.scan.iso;

import static dev.metasyntax.scan.text.Ascii.decimal;
import static dev.metasyntax.scan.text.Ascii.isDigit;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;

/** Takes apart a date and time whose form has been checked. The time starts after the index t. */
public final class IsoValues {
  /** The ids of the tz database that the JDK leaves out, for {@link ZoneId#of(String, Map)}. */
  public static final Map<String, String> DROPPED_IDS =
      Map.of("EST", "-05:00", "MST", "-07:00", "HST", "-10:00", "ROC", "Asia/Taipei");

  private IsoValues() {}

  public static Instant toInstant(String s, int start, int end) {
    int t = beforeTime(s, start, end);
    int offset = timeEnd(s, t, end);
    return Instant.ofEpochSecond(epochSecond(s, start, t, offset, end), nano(s, t, offset));
  }

  public static OffsetDateTime toOffset(String s, int start, int end) {
    int offset = timeEnd(s, beforeTime(s, start, end), end);
    return OffsetDateTime.of(
        toLocalDateTime(s, start, offset),
        ZoneOffset.ofTotalSeconds(offsetSeconds(s, offset, end)));
  }

  public static LocalDate toLocalDate(String s, int start, int end) {
    return LocalDate.of((int) year(s, start, end - 6), pair(s, end - 5), pair(s, end - 2));
  }

  public static LocalDateTime toLocalDateTime(String s, int start, int end) {
    return LocalDateTime.of(
        toLocalDate(s, start, yearEnd(s, start) + 6), time(s, beforeTime(s, start, end), end));
  }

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

  public static LocalTime time(String s, int t, int timeEnd) {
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

  /**
   * Takes any spelling of an offset: {@code Z}, {@code +0100}, {@code +01:00:30}, {@code UTC+1}.
   */
  public static int offsetSeconds(String s, int from, int end) {
    int sign = from;
    while (sign < end && s.charAt(sign) != '+' && s.charAt(sign) != '-') {
      sign++;
    }
    int seconds = 0;
    int i = sign + 1;
    for (int unit = 3600; i < end && isDigit(s.charAt(i)); unit /= 60) {
      int next = Math.min(i + 2, end);
      seconds += decimal(s, i, next) * unit;
      i = next < end && s.charAt(next) == ':' ? next + 1 : next;
    }
    return seconds > 0 && s.charAt(sign) == '-' ? -seconds : seconds;
  }

  static long epochSecond(String s, int start, int t, int offset, int end) {
    int i = yearEnd(s, start);
    long epochDay = Days.sinceEpoch((int) year(s, start, i), pair(s, i + 1), pair(s, i + 4));
    return epochDay * Days.SECONDS + secondOfDay(s, t, offset) - offsetSeconds(s, offset, end);
  }

  /** Returns the value of two digits, or -1. */
  static int pair(String s, int i) {
    if (i + 1 >= s.length()) {
      return -1;
    }
    char tens = s.charAt(i);
    char ones = s.charAt(i + 1);
    return isDigit(tens) && isDigit(ones) ? (tens - '0') * 10 + ones - '0' : -1;
  }
}
