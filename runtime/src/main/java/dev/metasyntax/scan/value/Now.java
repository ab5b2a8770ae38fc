package dev.metasyntax.scan.value;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.chrono.ChronoZonedDateTime;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The checks {@code past} and {@code future}, and the clock that they go by. */
public final class Now {
  /** A record's constructor checks its rules too, and no clock can be passed to it. */
  private static final ThreadLocal<@Nullable Clock> SET = new ThreadLocal<>();

  private static final long SECONDS_A_DAY = 86_400;

  private Now() {}

  /** Returns the clock that is set for this thread, or else the system's. */
  public static Clock clock() {
    Clock set = SET.get();
    return set == null ? Clock.system(ZoneId.systemDefault()) : set;
  }

  /** Runs an action with a clock set for this thread. */
  public static <V extends @Nullable Object> V with(Clock clock, Supplier<V> action) {
    Clock outer = SET.get();
    SET.set(clock);
    try {
      return action.get();
    } finally {
      SET.set(outer);
    }
  }

  /** The check {@code past}. */
  public static boolean isPast(@Nullable Object value) {
    return compare(value) < 0;
  }

  /** The check {@code future}. */
  public static boolean isFuture(@Nullable Object value) {
    return compare(value) > 0;
  }

  /** Returns the order of a value with the present, or NaN if it is no date. */
  private static double compare(@Nullable Object value) {
    if (value == null || !Checks.isDate(value)) {
      return Double.NaN;
    }
    // Most dates are so far off that the time zone cannot matter; for these nothing is allocated.
    Clock set = SET.get();
    double ahead =
        roughSeconds(value) - (set == null ? System.currentTimeMillis() : set.millis()) / 1e3;
    return Math.abs(ahead) > 2 * SECONDS_A_DAY ? ahead : compare(value, clock());
  }

  private static double roughSeconds(Object date) {
    if (date instanceof Instant instant) {
      return (double) instant.getEpochSecond();
    } else if (date instanceof LocalDate day) {
      return (double) (day.toEpochDay() * SECONDS_A_DAY);
    } else if (date instanceof LocalDateTime time) {
      return (double) time.toEpochSecond(ZoneOffset.UTC);
    } else if (date instanceof OffsetDateTime time) {
      return (double) time.toEpochSecond();
    }
    return date instanceof ChronoZonedDateTime<?> time ? (double) time.toEpochSecond() : Double.NaN;
  }

  private static double compare(Object date, Clock clock) {
    if (date instanceof LocalDate day) {
      return day.compareTo(LocalDate.now(clock));
    } else if (date instanceof LocalDateTime time) {
      return time.compareTo(LocalDateTime.now(clock));
    } else if (date instanceof LocalTime time) {
      return time.compareTo(LocalTime.now(clock));
    } else if (date instanceof YearMonth month) {
      return month.compareTo(YearMonth.now(clock));
    }
    return date instanceof Year year
        ? year.compareTo(Year.now(clock))
        : Order.of(date, clock.instant());
  }
}
