package dev.metasyntax.scan.time;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.Dates;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Reading in one pass agrees with the scans and conversions of {@link Dates}. */
class IsoDatesTest {
  private static final ZoneId HOME = ZoneId.of("+03:00");

  private static final List<String> DATES =
      List.of(
          "2024-02-29T10:00:00.25+02:00[Europe/Athens]",
          "2024-02-29T10:00:00.123456789-02:00 x",
          "2024-02-28 23:59:50Z",
          "2016-12-31T23:59:60Z",
          "2024-12-31 10:00:00.1234567890 x",
          "2024-01-31T10:00:00-2024-02-01",
          "2024-01-31T10:00:00+17:59:59",
          "+12024-01-31  10:00+0130",
          "+1000000000-12-31T23:59:59.999999999Z",
          "-1000000000-01-01",
          "-999999999-01-01T00:00:00,5+18:00",
          "+999999999-12-31T23:59Z[Europe/London]",
          "-0001-01-31");

  private static final String NOISE = "001236899TtZz:.,-+[ ";

  static String damaged(long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(DATES.get(random.nextInt(DATES.size())));
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
      text.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 ? "" : noise);
    }
    return "- " + text;
  }

  @Property(seed = "8", tries = 30_000)
  void asEachJavaType(@ForAll long seed) {
    String s = damaged(seed);
    int limit = seed % 2 == 0 ? s.length() : IsoDates.NEEDS_T;
    agree(
        s,
        Dates.scanSpacedInstant(s, 2, limit),
        end -> Dates.toInstant(s, 2, end),
        IsoDates.readInstant(s, 2, limit),
        TimeToken::toInstant);
    agree(
        s,
        Dates.scanSpacedOffset(s, 2, limit),
        end -> Dates.toOffset(s, 2, end),
        IsoDates.readOffset(s, 2, limit),
        TimeToken::toOffsetDateTime);
    agree(
        s,
        Dates.scanSpacedZoned(s, 2, limit),
        end -> Dates.toZoned(s, 2, end),
        IsoDates.readZoned(s, 2, limit),
        TimeToken::toZonedDateTime);
    agree(
        s,
        Dates.scanLocalDateTime(s, 2, s.length()),
        end -> Dates.toLocalDateTime(s, 2, end),
        IsoDates.readLocal(s, 2, s.length()),
        TimeToken::toLocalDateTime);
    agree(
        s,
        Dates.scanSpacedLocalDateTime(s, 2, s.length()),
        end -> Dates.toLocalDateTime(s, 2, end),
        IsoDates.readSpacedLocal(s, 2, s.length()),
        TimeToken::toLocalDateTime);
  }

  private static <T> void agree(
      String s, int end, IntFunction<T> expected, TimeToken token, Function<TimeToken, T> value) {
    assertEquals(end, token.end(), s);
    if (end >= 0) {
      assertEquals(expected.apply(end), value.apply(token), s);
    }
  }

  @Property(seed = "7", tries = 30_000)
  void inAZone(@ForAll long seed) {
    String s = damaged(seed);
    int end = Dates.scanOptionalOffset(s, 2, s.length());
    TimeToken token = IsoDates.read(s, 2, s.length(), Zone.of(HOME.getId()));
    if (end < 0 || (s.startsWith(":60", 18) && Dates.scanSpacedZoned(s, 2, s.length()) < 0)) {
      assertEquals(-1, Integer.signum(token.end()), s);
      return;
    }
    assertEquals(end, token.end(), s);
    boolean local = Dates.scanSpacedLocalDateTime(s.substring(0, end), 2, end) == end;
    ZonedDateTime expected =
        local ? Dates.toLocalDateTime(s, 2, end).atZone(HOME) : Dates.toZoned(s, 2, end);
    assertEquals(expected, token.toZonedDateTime(), s);
    assertEquals(expected, IsoDates.read(s, 2, end, Zone.of(HOME.getId())).toZonedDateTime(), s);
  }
}
