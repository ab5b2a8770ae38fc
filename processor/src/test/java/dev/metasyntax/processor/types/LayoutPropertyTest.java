package dev.metasyntax.processor.types;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Promises;
import dev.metasyntax.processor.types.RandomLayouts.Layout;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Compiled layouts read valid and damaged times as a strict DateTimeFormatter does. */
class LayoutPropertyTest {
  private static final int LAYOUTS = Integer.getInteger("metasyntax.layouts", 120);
  private static final int TIMES = 150;
  private static final int YEAR = 2024;
  private static final String NOISE = "00112233456789 :.-/+aMTZ";

  private static final List<String> ZONES =
      List.of("Europe/Paris", "America/St_Johns", "Australia/Lord_Howe", "UTC", "+05:45");

  /** A layout, and the zone that its spec gives, if it gives one. */
  private record Case(Layout layout, ZoneId home) {
    boolean isInstant() {
      return layout.hasZone() || home != null;
    }

    String declaration(int number) {
      String spec =
          "<at:date(\"%s\"%s%s)%s>"
              .formatted(
                  layout.text(),
                  layout.hasDate() && !layout.hasYear() ? ", year=" + YEAR : "",
                  home == null ? "" : ", zone='" + home + "'",
                  // An array is converted from its text, and a single value from its token.
                  number % 4 == 3 && !layout.text().contains(",") ? "()" : "");
      String type = isInstant() ? "ZonedDateTime" : "Object";
      return "@Metasyntax(%s) record T%d(%s at) { public String toString() { return %s; } }\n"
          .formatted(
              Build.literal(spec),
              number,
              spec.endsWith("()>") ? "List<" + type + ">" : type,
              spec.endsWith("()>") ? "at.get(0).toString()" : "at.toString()");
    }
  }

  private final Random random = new Random(Long.getLong("metasyntax.seed", 1301));

  @Test
  void agreesWithJavaTime() {
    List<Case> cases = new ArrayList<>();
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < LAYOUTS; i++) {
      Layout layout = new RandomLayouts(random).next();
      boolean placed = layout.hasDate() && !layout.hasZone() && random.nextBoolean();
      cases.add(new Case(layout, placed ? zone() : null));
      source.append(cases.get(i).declaration(i));
    }
    Build build = Build.of(source.toString());
    List<String> differences = new ArrayList<>();
    int accepted = 0;
    for (int i = 0; i < LAYOUTS; i++) {
      accepted += compare(cases.get(i), build.parser("T" + i), differences);
    }
    assertEquals("", String.join("\n", differences.stream().limit(30).toList()));
    assertTrue(accepted > LAYOUTS * TIMES / 3 && accepted < LAYOUTS * TIMES * 2 / 3, "" + accepted);
  }

  private int compare(Case one, Parser<Object> parser, List<String> differences) {
    DateTimeFormatter formatter = formatter(one.layout());
    int accepted = 0;
    for (int i = 0; i < TIMES; i++) {
      String valid = formatter.format(time(one.home() == null ? zone() : one.home()));
      String text = i % 3 == 0 ? valid : damaged(valid);
      String expected = expected(one, formatter, plain(text));
      String actual = "refused";
      if (Promises.parse(parser, text) instanceof Result.Success<Object> read) {
        actual = read.value().toString();
        accepted++;
        if (i % 3 == 0) {
          assertEquals(read.value(), parser.parse(parser.format(read.value())), text);
        }
      }
      if (!expected.equals(actual)) {
        differences.add("%s on '%s': %s, not %s".formatted(one, text, actual, expected));
      }
    }
    return accepted;
  }

  /** Takes out what only we accept: more spaces, and a zone such as +0545, as ZoneId.of does. */
  private static String plain(String text) {
    return text.strip().replaceAll(" +", " ").replaceAll("(\\[[+-]\\d\\d)(\\d\\d])", "$1:$2");
  }

  private static DateTimeFormatter formatter(Layout layout) {
    DateTimeFormatterBuilder builder =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern(layout.text().replace('y', 'u'));
    if (layout.hasDate() && !layout.hasYear()) {
      builder.parseDefaulting(ChronoField.YEAR, YEAR);
    }
    return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
  }

  private static String expected(Case one, DateTimeFormatter formatter, String text) {
    try {
      TemporalAccessor fields = formatter.parse(text);
      if (fields.isSupported(ChronoField.YEAR)
          && fields.get(ChronoField.YEAR) < 0
          && !one.layout().text().matches(".*(yyyy|uuuu).*")) {
        // A single y takes no sign, since a dash before it is more likely damage.
        return "refused";
      } else if (!one.layout().hasDate()) {
        return LocalTime.from(fields).toString();
      } else if (!one.layout().hasTime()) {
        LocalDate day = LocalDate.from(fields);
        return (one.home() == null ? day : day.atStartOfDay(one.home())).toString();
      }
      LocalDateTime local = LocalDateTime.from(fields);
      if (one.layout().hasZone()) {
        ZoneOffset offset = ZoneOffset.from(fields);
        ZoneId zone = Objects.requireNonNullElse(fields.query(TemporalQueries.zoneId()), offset);
        return ZonedDateTime.ofStrict(local, offset, zone).toString();
      } else if (one.home() == null) {
        return local.toString();
      }
      ZonedDateTime placed = local.atZone(one.home());
      return placed.toLocalDateTime().equals(local) ? placed.toString() : "refused";
    } catch (DateTimeException e) {
      return "refused";
    }
  }

  private ZoneId zone() {
    return ZoneId.of(ZONES.get(random.nextInt(ZONES.size())));
  }

  /** Returns a time from 1980 to 2070, often near a change of the clocks. */
  private ZonedDateTime time(ZoneId zone) {
    Instant instant = Instant.ofEpochSecond(random.nextLong(315_532_800L, 3_155_760_000L));
    ZoneOffsetTransition change = zone.getRules().nextTransition(instant);
    if (change != null && random.nextInt(3) == 0) {
      instant = change.getInstant().plusSeconds(random.nextInt(-4000, 4000));
    }
    return instant.plusNanos(random.nextInt(1_000_000_000)).atZone(zone);
  }

  private String damaged(String valid) {
    StringBuilder text = new StringBuilder(valid);
    int at = random.nextInt(text.length());
    char noise = NOISE.charAt(random.nextInt(NOISE.length()));
    switch (random.nextInt(8)) {
      case 0 -> text.insert(at, noise);
      case 1 -> text.deleteCharAt(at);
      case 2 -> text.setLength(at);
      case 3 -> text.setCharAt(at, (char) (text.charAt(at) ^ (text.charAt(at) >= 'A' ? 0x20 : 1)));
      default -> text.setCharAt(at, noise);
    }
    return text.toString();
  }
}
