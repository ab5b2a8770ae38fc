package dev.metasyntax.scan.time;

import dev.metasyntax.scan.iso.IsoValues;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A time zone that remembers its offsets, since the lines of a log ask for the same ones. */
public final class Zone {
  /** Holds regions and short offsets alone, so that input cannot make it grow without end. */
  private static final Map<String, Zone> KEPT = new ConcurrentHashMap<>();

  /** A place of the cache serves twelve days, and all its places seventeen years. */
  private static final int SECONDS_SHIFT = 20;

  private static final int PLACES = 512;

  /** The local seconds, from one transition to the next, that have one offset. */
  private record Stretch(long from, long to, ZoneOffset offset) {}

  /** Loaded when input first names a zone. */
  private static final class Regions {
    static final NavigableSet<String> IDS = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    static {
      IDS.addAll(ZoneId.getAvailableZoneIds());
      IDS.addAll(IsoValues.DROPPED_IDS.keySet());
    }
  }

  final ZoneId id;
  private final ZoneRules rules;
  private final @Nullable ZoneOffset fixed;

  // Threads share these without a lock: entries are immutable, and a lost one is found again.
  private final @Nullable Stretch[] stretches;
  private @Nullable List<String> names;

  private Zone(ZoneId id) {
    this.id = id;
    this.rules = id.getRules();
    this.fixed = rules.isFixedOffset() ? rules.getOffset(Instant.EPOCH) : null;
    this.stretches = new Stretch[fixed == null ? PLACES : 0];
  }

  /**
   * Returns the zone with an id such as {@code Europe/Paris} or {@code +02:00}.
   *
   * @throws DateTimeException if there is none
   */
  public static Zone of(String id) {
    Zone zone = KEPT.get(id);
    if (zone == null) {
      zone = new Zone(idOf(id));
      boolean region = id.indexOf('/') > 0 || Character.isLetter(id.charAt(id.length() - 1));
      if (region || id.length() <= "+01:00".length()) {
        KEPT.put(id, zone);
      }
    }
    return zone;
  }

  /**
   * Like {@link ZoneId#of(String)}, for every id of the tz database.
   *
   * @throws DateTimeException if there is none
   */
  public static ZoneId idOf(String id) {
    return ZoneId.of(id, IsoValues.DROPPED_IDS);
  }

  /** Returns how the tz database spells an id that is given in any case, or null if it lacks it. */
  static @Nullable String listed(String id) {
    String next = Regions.IDS.ceiling(id);
    return id.equalsIgnoreCase(next) ? next : null;
  }

  /** Returns the zone with an id, if there is one. A region may have any case. */
  static @Nullable Zone find(String id) {
    Zone known = KEPT.get(id);
    if (known != null) {
      return known;
    }
    String region = listed(id);
    if (region != null) {
      return of(region);
    }
    try {
      return id.indexOf('/') > 0 ? null : of(id);
    } catch (DateTimeException e) {
      return null;
    }
  }

  /** Returns the offset of a local time: the earlier in an overlap, and null in a gap. */
  @Nullable ZoneOffset offsetAt(long localSecond) {
    if (fixed != null) {
      return fixed;
    }
    int place = (int) (localSecond >> SECONDS_SHIFT) & (PLACES - 1);
    Stretch stretch = stretches[place];
    if (stretch == null || localSecond < stretch.from || localSecond >= stretch.to) {
      stretch = stretchAt(localSecond);
      stretches[place] = stretch;
    }
    return stretch == null ? null : stretch.offset;
  }

  private @Nullable Stretch stretchAt(long localSecond) {
    List<ZoneOffset> offsets = rules.getValidOffsets(local(localSecond));
    if (offsets.isEmpty()) {
      return null;
    }
    ZoneOffset offset = offsets.get(0);
    if (Math.abs(localSecond) > 1L << 50) {
      // Near the ends of time, the rules cannot look for the next transition.
      return new Stretch(localSecond, localSecond + 1, offset);
    }
    Instant instant = Instant.ofEpochSecond(localSecond - offset.getTotalSeconds());
    ZoneOffsetTransition last = rules.previousTransition(instant.plusNanos(1));
    ZoneOffsetTransition next = rules.nextTransition(instant);
    long from =
        last == null
            ? Long.MIN_VALUE
            : last.toEpochSecond()
                + Math.max(last.getOffsetBefore().getTotalSeconds(), offset.getTotalSeconds());
    long to = next == null ? Long.MAX_VALUE : next.toEpochSecond() + offset.getTotalSeconds();
    return new Stretch(from, to, offset);
  }

  /** Returns whether a local time can have an offset here. */
  boolean allows(long localSecond, ZoneOffset offset) {
    return offset.equals(offsetAt(localSecond)) || rules.isValidOffset(local(localSecond), offset);
  }

  /** Returns the first local second of a day, which is not midnight if the clocks skip that. */
  long startOfDay(long midnight) {
    return offsetAt(midnight) != null
        ? midnight
        : rules.getTransition(local(midnight)).getDateTimeAfter().toEpochSecond(ZoneOffset.UTC);
  }

  /** Returns the abbreviations for winter and for summer. */
  List<String> abbreviations() {
    List<String> known = names;
    if (known == null) {
      TimeZone zone = TimeZone.getTimeZone(id);
      known =
          List.of(
              zone.getDisplayName(false, TimeZone.SHORT, Locale.US),
              zone.getDisplayName(true, TimeZone.SHORT, Locale.US));
      names = known;
    }
    return known;
  }

  /** Returns the offset at a local time if this zone then goes by an abbreviation, else null. */
  @Nullable ZoneOffset offsetCalled(String abbreviation, long localSecond) {
    List<String> known = abbreviations();
    if (known.contains(abbreviation)) {
      for (ZoneOffset offset : rules.getValidOffsets(local(localSecond))) {
        Instant instant = Instant.ofEpochSecond(localSecond - offset.getTotalSeconds());
        if (known.get(rules.isDaylightSavings(instant) ? 1 : 0).equals(abbreviation)) {
          return offset;
        }
      }
    }
    return null;
  }

  static LocalDateTime local(long localSecond) {
    return LocalDateTime.ofEpochSecond(localSecond, 0, ZoneOffset.UTC);
  }
}
