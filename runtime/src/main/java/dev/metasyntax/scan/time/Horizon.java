package dev.metasyntax.scan.time;

import dev.metasyntax.scan.iso.Days;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The latest time that {@code year='recent'} reads a date as: one day ahead of the clock. */
public final class Horizon {
  private record Reading(long now, LocalDateTime latest) {}

  private final @Nullable Zone zone;

  /** Shared without a lock, as it is immutable. It spares a zone look-up for each line. */
  private @Nullable Reading last;

  private Horizon(@Nullable Zone zone) {
    this.zone = zone;
  }

  /** Returns the horizon of times in a zone. */
  public static Horizon in(Zone zone) {
    return new Horizon(zone);
  }

  /** Returns the horizon of times in the system's zone. */
  public static Horizon local() {
    return new Horizon(null);
  }

  LocalDateTime latest() {
    long now = now();
    Reading reading = last;
    if (reading == null || reading.now != now) {
      ZoneId id = zone == null ? ZoneId.systemDefault() : zone.id;
      Instant tomorrow = Instant.ofEpochSecond(now + Days.SECONDS);
      reading = new Reading(now, LocalDateTime.ofInstant(tomorrow, id));
      last = reading;
    }
    return reading.latest;
  }

  LocalDateTime at(int offset) {
    return Zone.local(now() + Days.SECONDS + offset);
  }

  private static long now() {
    return Math.floorDiv(System.currentTimeMillis(), 1000);
  }
}
