package dev.metasyntax.scan.time;

import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** Finds offsets from UTC by their length, and by the abbreviations that have one meaning. */
final class Offsets {
  static final int MOST_SECONDS = 18 * 3600;

  private static final int HOUR = 3600;
  private static final int QUARTER = HOUR / 4;

  /** Filled without a lock, as offsets are immutable. The JDK's own cache boxes and hashes. */
  private static final @Nullable ZoneOffset[] QUARTERS =
      new ZoneOffset[2 * MOST_SECONDS / QUARTER + 1];

  private Offsets() {}

  static ZoneOffset of(int seconds) {
    if (seconds % QUARTER != 0) {
      return ZoneOffset.ofTotalSeconds(seconds);
    }
    int place = (seconds + MOST_SECONDS) / QUARTER;
    ZoneOffset offset = QUARTERS[place];
    if (offset == null) {
      offset = ZoneOffset.ofTotalSeconds(seconds);
      QUARTERS[place] = offset;
    }
    return offset;
  }

  /** Leaves out CST, IST, BST and AST, each of which is common in places that are hours apart. */
  static @Nullable ZoneOffset called(String abbreviation) {
    return switch (abbreviation) {
      case "HST" -> of(-10 * HOUR);
      case "AKST" -> of(-9 * HOUR);
      case "AKDT", "PST" -> of(-8 * HOUR);
      case "PDT", "MST" -> of(-7 * HOUR);
      case "MDT" -> of(-6 * HOUR);
      case "CDT", "EST" -> of(-5 * HOUR);
      case "EDT" -> of(-4 * HOUR);
      case "Z", "UT", "UTC", "GMT", "WET" -> ZoneOffset.UTC;
      case "WEST", "CET" -> of(HOUR);
      case "CEST", "EET", "SAST" -> of(2 * HOUR);
      case "EEST" -> of(3 * HOUR);
      case "AWST", "HKT", "SGT" -> of(8 * HOUR);
      case "JST", "KST" -> of(9 * HOUR);
      case "ACST" -> of(9 * HOUR + 2 * QUARTER);
      case "AEST" -> of(10 * HOUR);
      case "ACDT" -> of(10 * HOUR + 2 * QUARTER);
      case "AEDT" -> of(11 * HOUR);
      case "NZST" -> of(12 * HOUR);
      case "NZDT" -> of(13 * HOUR);
      default -> null;
    };
  }
}
