package dev.metasyntax.scan.time;

import dev.metasyntax.scan.iso.Days;
import dev.metasyntax.scan.iso.IsoValues;
import dev.metasyntax.scan.iso.ZoneAfterTime;
import dev.metasyntax.scan.text.Faults;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A date that a {@link TimeLayout} reads. A layout sets the fields, then checks them. The matcher
 * asks for the {@link #end}, and converts the token only once the whole line matches.
 */
public final class TimeToken extends TimeFields {
  private final int start;
  private int fault;
  private @Nullable Zone zone;

  /** Starts to read at a position, and looks at nothing from the limit on. */
  public TimeToken(String s, int at, int limit) {
    super(s, at, limit);
    this.start = at;
  }

  /** Refuses the text before any of it is read. */
  void refuse(int reason) {
    fault = reason;
  }

  boolean isSound() {
    return misfit < 0 && fault == 0;
  }

  /** Checks the time of day, if one was read. It comes before the other checks. */
  public void checkTime() {
    if (has(HOUR_OF_HALF | HALF)) {
      joinHalfDay();
    }
    // Optional sections can leave out a field between two others.
    if ((has(NANO) && !has(SECOND))
        || (has(SECOND) && !has(MINUTE))
        || (has(MINUTE) && !has(HOUR))) {
      misfit(at);
    }
    hour = has(HOUR) ? hour : 0;
    minute = has(MINUTE) ? minute : 0;
    second = has(SECOND) ? second : 0;
    nano = has(NANO) ? nano : 0;
    if (hour > 23 || minute > 59 || second > 60) {
      fault = Faults.NO_SUCH_TIME;
    }
  }

  private void joinHalfDay() {
    if (has(HOUR_OF_HALF) && has(HALF)) {
      int joined = hourOfHalf + 12 * half;
      fault = hourOfHalf > 11 || (has(HOUR) && hour != joined) ? Faults.NO_SUCH_TIME : fault;
      hour = (short) Math.min(joined, 24);
      known |= HOUR;
    } else if (!has(HOUR)) {
      misfit(at);
    } else if (has(HALF) ? hour / 12 != half : hour % 12 != hourOfHalf) {
      fault = Faults.NO_SUCH_TIME;
    }
  }

  /** Sets the year, unless one was read. */
  public void defaultYear(int value) {
    year = has(YEAR) ? year : value;
    known |= YEAR;
  }

  /** Unless a year was read, sets the latest that puts the date at most a day ahead of now. */
  public void recentYear(Horizon horizon) {
    if (has(YEAR) || !isSound()) {
      return;
    }
    LocalDateTime latest = has(OFFSET) ? horizon.at(offset) : horizon.latest();
    int ahead =
        has(DAY_OF_YEAR)
            ? dayOfYear - latest.getDayOfYear()
            : month != latest.getMonthValue()
                ? month - latest.getMonthValue()
                : day - latest.getDayOfMonth();
    ahead = ahead != 0 ? ahead : secondOfDay() - latest.toLocalTime().toSecondOfDay();
    year = latest.getYear() - (ahead > 0 ? 1 : 0);
    boolean needsLeapYear = has(DAY_OF_YEAR) ? dayOfYear == 366 : month == 2 && day == 29;
    while (needsLeapYear && !Year.isLeap(year)) {
      year--;
    }
    known |= YEAR;
  }

  /** Checks the date, and the day of the week if one was read. */
  public void checkDate() {
    if (has(DAY_OF_YEAR) && has(YEAR) && isSound()) {
      splitDayOfYear();
    }
    if (!isSound()) {
      return;
    } else if ((known & (YEAR | MONTH | DAY)) != (YEAR | MONTH | DAY)) {
      misfit(at);
    } else if (!Days.exists(year, month, day)) {
      fault = Faults.NO_SUCH_DATE;
    } else if (has(WEEKDAY) && weekday != Days.weekday(year, month, day)) {
      fault = Faults.WRONG_WEEKDAY;
    }
  }

  private void splitDayOfYear() {
    if (!Days.exists(year, 1, 1) || dayOfYear < 1 || dayOfYear > Days.inYear(year)) {
      fault = Faults.NO_SUCH_DATE;
    } else {
      LocalDate date = LocalDate.ofYearDay(year, dayOfYear);
      month(date.getMonthValue());
      day(date.getDayOfMonth());
    }
  }

  /** Ends the checks of a time with no zone, in which no leap second can be told. */
  public void checkLocal() {
    if (!has(HOUR | DAY) && isSound()) {
      misfit(at);
    } else if (second == 60) {
      fault = Faults.NO_SUCH_TIME;
    }
  }

  /** Ends the checks of an instant whose text must give an offset or a zone. */
  public void checkInstant() {
    checkInstant(null);
  }

  /** Ends the checks of an instant, which lies in a zone unless its text says otherwise. */
  public void checkInstant(@Nullable Zone home) {
    if (home != null) {
      takeBackNameOf(home);
    }
    if (!isSound()) {
      return;
    } else if (has(OFFSET) && Math.abs(offset) > Offsets.MOST_SECONDS) {
      fault = Faults.NO_SUCH_OFFSET;
    } else if (has(ZONE_ID | ZONE_NAME)) {
      findZone(Objects.requireNonNull(zoneText), home);
    } else if (!has(OFFSET)) {
      placeIn(home, Faults.NEEDS_OFFSET);
    }
    if (second == 60 && fault == 0) {
      second = 59;
      fault = Days.isLastSecond(localSecond() - offset) ? 0 : Faults.NO_SUCH_TIME;
    }
  }

  private void findZone(String text, @Nullable Zone home) {
    if (!has(ZONE_NAME) || !isAbbreviation(text)) {
      placeIn(Zone.find(text), Faults.NO_SUCH_ZONE);
      return;
    }
    String name = text.toUpperCase(Locale.ROOT);
    if (name.equals("MSK")) {
      // It was four hours ahead of UTC from 2011 to 2014.
      placeIn(Zone.find("Europe/Moscow"), Faults.NO_SUCH_ZONE);
      return;
    }
    ZoneOffset atHome = home == null ? null : home.offsetCalled(name, localSecond());
    ZoneOffset called = atHome == null ? Offsets.called(name) : atHome;
    if (called == null) {
      // Beside an offset, as in "+0800 (CST)", the name is only a comment.
      if (!has(OFFSET)) {
        placeIn(Zone.listed(text) == null ? null : Zone.find(text), Faults.UNCLEAR_ZONE);
      }
    } else if (has(OFFSET) && offset != called.getTotalSeconds()) {
      // Manila and Havana use these two as well.
      fault =
          atHome == null && (name.equals("PST") || name.equals("CDT")) ? 0 : Faults.WRONG_OFFSET;
    } else {
      offset = called.getTotalSeconds();
      zone =
          atHome != null ? home : name.equals("UTC") || name.equals("GMT") ? Zone.of(name) : null;
    }
  }

  private static boolean isAbbreviation(String text) {
    return text.indexOf('/') < 0 && text.charAt(text.length() - 1) > '9';
  }

  private void placeIn(@Nullable Zone place, int faultForNone) {
    zone = place;
    if (place == null) {
      fault = faultForNone;
    } else if (has(OFFSET)) {
      fault = place.allows(localSecond(), Offsets.of(offset)) ? 0 : Faults.WRONG_OFFSET;
    } else {
      ZoneOffset found = place.offsetAt(localSecond());
      if (found == null && !has(HOUR)) {
        LocalDateTime first = Zone.local(place.startOfDay(localSecond()));
        hour = (short) first.getHour();
        minute = (short) first.getMinute();
        second = (short) first.getSecond();
        found = place.offsetAt(localSecond());
      }
      fault = found == null ? Faults.SKIPPED_TIME : 0;
      offset = found == null ? 0 : found.getTotalSeconds();
    }
  }

  /**
   * Lets a zone after a space, such as {@code +0000}, win over the one that {@link #checkInstant}
   * has given a time that named none.
   */
  public TimeToken withZoneAfter(int limit) {
    boolean bare = has(HOUR) && !has(OFFSET | ZONE_ID | ZONE_NAME);
    if (bare && misfit < 0 && (fault == 0 || fault == Faults.SKIPPED_TIME)) {
      int end = ZoneAfterTime.end(s, at, limit);
      if (end > at) {
        offset(IsoValues.offsetSeconds(s, at, end));
        zone = null;
        fault = 0;
        at = end;
      }
    }
    return this;
  }

  private int secondOfDay() {
    return hour * 3600 + minute * 60 + Math.min(second, 59);
  }

  private long localSecond() {
    return Days.sinceEpoch(year, month, day) * Days.SECONDS + secondOfDay();
  }

  /** Returns where the token ends, or a fault. */
  public int end() {
    if (misfit >= 0) {
      return Faults.covering(Faults.NO_MATCH, misfit - start);
    }
    return fault == 0 ? at : Faults.covering(fault, at - start);
  }

  /** Converts a token that {@link #checkDate} has passed. */
  public LocalDate toLocalDate() {
    return LocalDate.of(year, month, day);
  }

  /** Converts a token that {@link #checkTime} has passed. */
  public LocalTime toLocalTime() {
    return LocalTime.of(hour, minute, second, nano);
  }

  /** Converts a token that both checks have passed. */
  public LocalDateTime toLocalDateTime() {
    return LocalDateTime.of(toLocalDate(), toLocalTime());
  }

  /** Converts a token that {@link #checkInstant} has passed. */
  public Instant toInstant() {
    return Instant.ofEpochSecond(localSecond() - offset, nano);
  }

  /** Converts a token that {@link #checkInstant} has passed. */
  public OffsetDateTime toOffsetDateTime() {
    return OffsetDateTime.of(toLocalDateTime(), Offsets.of(offset));
  }

  /** Converts a token that {@link #checkInstant} has passed. */
  public ZonedDateTime toZonedDateTime() {
    ZoneOffset fixed = Offsets.of(offset);
    ZoneId id = zone == null ? fixed : zone.id;
    return ZonedDateTime.ofLocal(toLocalDateTime(), id, fixed);
  }
}
