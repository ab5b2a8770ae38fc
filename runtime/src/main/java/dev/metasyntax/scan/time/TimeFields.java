package dev.metasyntax.scan.time;

import dev.metasyntax.scan.iso.ZoneAfterTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The fields of a date as a layout has read them, before any check. */
public abstract sealed class TimeFields extends TimeText permits TimeToken {
  static final int YEAR = 1;
  static final int MONTH = 1 << 1;
  static final int DAY = 1 << 2;
  static final int DAY_OF_YEAR = 1 << 3;
  static final int WEEKDAY = 1 << 4;
  static final int HOUR = 1 << 5;
  static final int HOUR_OF_HALF = 1 << 6;
  static final int HALF = 1 << 7;
  static final int MINUTE = 1 << 8;
  static final int SECOND = 1 << 9;
  static final int NANO = 1 << 10;
  static final int OFFSET = 1 << 11;
  static final int ZONE_ID = 1 << 12;
  static final int ZONE_NAME = 1 << 13;

  /** A bit for each field that has been set; the value of any other means nothing. */
  int known;

  int year;
  int nano;
  int offset;
  short month;
  short day;
  short dayOfYear;
  short weekday;
  short hour;
  short hourOfHalf;
  short half;
  short minute;
  short second;
  @Nullable String zoneText;
  private @Nullable Zone home;

  // The optional section whose word was last found to be no zone.
  private int leftFrom;
  private int leftTo;

  TimeFields(String s, int at, int limit) {
    super(s, at, limit);
  }

  /** Returns the state at the start of an optional section. */
  public final long mark() {
    return misfit >= 0 ? -1 : (long) known << 32 | at;
  }

  /** Ends an optional section: if it did not fit, all is as it was at the mark. */
  public final void optional(long mark) {
    if (mark >= 0 && (misfit >= 0 || tookWordForZone(known & ~(int) (mark >> 32)))) {
      if (misfit < 0 && (known & ~(int) (mark >> 32)) == ZONE_NAME) {
        leftFrom = (int) mark;
        leftTo = at;
      }
      misfit = -1;
      known = (int) (mark >> 32);
      at = (int) mark;
    }
  }

  /** In {@code 09:00 INFO}, the layout {@code HH:mm[ z]} has met no zone. */
  private boolean tookWordForZone(int added) {
    if ((added & (ZONE_NAME | ZONE_ID)) == 0 || (added & OFFSET) != 0) {
      return false;
    }
    String text = Objects.requireNonNull(zoneText);
    boolean goesOn =
        s.startsWith(text, at - text.length())
            && (ZoneAfterTime.isInWord(peek(at)) || peek(at) == '_');
    return goesOn || !ZoneWords.isZone(text, home);
  }

  /**
   * Takes back the word that ended the layout and was left to the next slot, if a zone goes by that
   * name. The code that 1.1.0 generated names its zone only now, and never calls {@link #home}.
   */
  final void takeBackNameOf(Zone zone) {
    if (home == null
        && leftTo > 0
        && leftFrom == at
        && !has(ZONE_NAME | ZONE_ID)
        && zone.abbreviations().contains(zoneText)) {
      known |= ZONE_NAME;
      at = leftTo;
    }
  }

  /** Says whose abbreviations an optional zone may be, beside those that are known everywhere. */
  public final void home(Zone zone) {
    home = zone;
  }

  final boolean has(int field) {
    return (known & field) != 0;
  }

  /** Returns a field's value from now on; a field that is read twice must not change. */
  private int set(int field, int old, int value) {
    if (!has(field)) {
      known |= field;
      return value;
    } else if (old != value) {
      misfit(at);
    }
    return old;
  }

  private short setSmall(int field, short old, int value) {
    return (short) set(field, old, Math.min(value, Short.MAX_VALUE));
  }

  /** Sets the year. */
  public final void year(int value) {
    year = set(YEAR, year, value);
  }

  /** Sets the month, from 1. */
  public final void month(int value) {
    month = setSmall(MONTH, month, value);
  }

  /** Sets the day of the month. */
  public final void day(int value) {
    day = setSmall(DAY, day, value);
  }

  /** Sets the day of the year. */
  public final void dayOfYear(int value) {
    dayOfYear = setSmall(DAY_OF_YEAR, dayOfYear, value);
  }

  /** Sets the day of the week, from 1 for Monday. */
  public final void weekday(int value) {
    weekday = setSmall(WEEKDAY, weekday, value);
  }

  /** Sets the hour of the day. */
  public final void hour(int value) {
    hour = setSmall(HOUR, hour, value);
  }

  /** Sets the hour of the morning or afternoon, from 0. */
  public final void hourOfHalfDay(int value) {
    hourOfHalf = setSmall(HOUR_OF_HALF, hourOfHalf, value);
  }

  /** Sets 0 for the morning, or 1 for the afternoon. */
  public final void halfDay(int value) {
    half = setSmall(HALF, half, value);
  }

  /** Sets the minute. */
  public final void minute(int value) {
    minute = setSmall(MINUTE, minute, value);
  }

  /** Sets the second. */
  public final void second(int value) {
    second = setSmall(SECOND, second, value);
  }

  /** Sets the nanosecond. */
  public final void nano(int value) {
    nano = set(NANO, nano, value);
  }

  /** Sets the offset from UTC, in seconds. */
  public final void offset(int value) {
    offset = set(OFFSET, offset, value);
  }

  /** Sets the id of the zone. */
  public final void zoneId(String text) {
    setZone(ZONE_ID, text);
  }

  /** Sets the abbreviation or the id of the zone. */
  public final void zoneName(String text) {
    setZone(ZONE_NAME, text);
  }

  private void setZone(int field, String text) {
    if (!has(ZONE_ID | ZONE_NAME)) {
      known |= field;
      zoneText = text;
    } else if (!text.equals(zoneText)) {
      misfit(at);
    }
  }
}
