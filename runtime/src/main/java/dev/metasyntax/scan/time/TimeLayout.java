package dev.metasyntax.scan.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A layout of dates. The processor compiles the steps that read it into a subclass. */
public abstract class TimeLayout {
  /** The letters of a zone's name, where an even number of quotes follows. */
  private static final String ZONE_NAME = "z++(?=(?:[^']*+'[^']*+')*+[^']*+$)";

  private final String pattern;
  private @Nullable DateTimeFormatter formatter;

  /** Creates a layout that is written by a pattern of {@link DateTimeFormatter}. */
  protected TimeLayout(String pattern) {
    this.pattern = pattern;
  }

  /** Reads a date at a position, and nothing from the limit on. */
  public abstract TimeToken read(String s, int at, int limit);

  /** Writes a value; an instant is written in UTC. */
  public final String write(Temporal value) {
    return write(value, Zone.of("UTC"));
  }

  /** Writes a value; an instant is written in a zone. */
  public final String write(Temporal value, Zone home) {
    try {
      if (value instanceof ZonedDateTime time && !time.getZone().equals(home.id)) {
        // An abbreviation would be read as an offset, and lose the region.
        return DateTimeFormatter.ofPattern(pattern.replaceAll(ZONE_NAME, "VV"), Locale.US)
            .format(time);
      }
      return format(placed(value, home.id));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("cannot format the value: " + e.getMessage(), e);
    }
  }

  /** Writes a value in a layout whose offset is optional; one in the zone is written without. */
  public final String writeZoned(ZonedDateTime value, Zone home) {
    return write(value.getZone().equals(home.id) ? value.toLocalDateTime() : value, home);
  }

  private static Temporal placed(Temporal value, ZoneId home) {
    if (value instanceof OffsetDateTime time) {
      boolean utc = time.getOffset().equals(ZoneOffset.UTC);
      return time.atZoneSameInstant(utc ? ZoneId.of("UTC") : time.getOffset());
    }
    return value instanceof Instant instant ? instant.atZone(home) : value;
  }

  private String format(Temporal value) {
    DateTimeFormatter made = formatter;
    if (made == null) {
      made = DateTimeFormatter.ofPattern(pattern, Locale.US);
      formatter = made;
    }
    return made.format(value);
  }
}
