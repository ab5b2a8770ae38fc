package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DatesTest {
  static final Reading<Instant> INSTANT = new Reading<>(Dates::scanInstant, Dates::toInstant);
  static final Reading<OffsetDateTime> OFFSET = new Reading<>(Dates::scanOffset, Dates::toOffset);
  static final Reading<ZonedDateTime> ZONED = new Reading<>(Dates::scanZoned, Dates::toZoned);
  static final Reading<LocalDate> DATE = new Reading<>(Dates::scanLocalDate, Dates::toLocalDate);
  static final Reading<LocalDateTime> LOCAL =
      new Reading<>((s, at) -> Dates.scanLocalDateTime(s, at, s.length()), Dates::toLocalDateTime);
  static final Reading<Instant> SPACED =
      new Reading<>((s, at) -> Dates.scanSpacedInstant(s, at, s.length()), Dates::toInstant);
  static final Reading<LocalTime> TIME = new Reading<>(Dates::scanLocalTime, Dates::toLocalTime);
  static final Reading<String> ANY = Reading.ofText(Dates::scanAny);
  private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream().sorted().toList();

  @Test
  void readsEveryFormOfOffset() {
    Instant noon = Instant.parse("2031-05-06T12:00:00Z");
    for (String time :
        List.of(
            "T12:00Z",
            "t12:00:00z",
            "T14:00+02",
            "T17:45+0545",
            "T08:30-03:30",
            "T13:02:03+01:02:03",
            "T12:00:00.000000000000-00:00")) {
      assertEquals(noon, INSTANT.value("2031-05-06" + time));
      assertEquals(noon, OFFSET.value("2031-05-06" + time).toInstant());
    }
  }

  @Test
  void aDateAloneIsMidnight() {
    assertEquals("2031-05-06T00:00:00Z", INSTANT.value("2031-05-06").toString());
    assertEquals("2031-05-06T00:00Z", ZONED.value("2031-05-06").toString());
    assertEquals("2031-05-06T00:00", LOCAL.value("2031-05-06").toString());
    assertEquals("2031-05-06T07:08:09.500", LOCAL.value("2031-05-06 07:08:09.5").toString());
    LOCAL.stopsAtBar("2031-05-06| 12 items");
  }

  @Test
  void readsTheLimitsOfEachType() {
    for (Instant limit : List.of(Instant.MIN, Instant.MAX)) {
      assertEquals(limit, INSTANT.value(limit.toString()));
      assertTrue(ANY.accepts(limit.toString()));
      OFFSET.fails(Faults.OUT_OF_RANGE, limit.toString());
    }
    for (OffsetDateTime limit : List.of(OffsetDateTime.MIN, OffsetDateTime.MAX)) {
      assertEquals(limit, OFFSET.value(limit.toString()));
      assertEquals(limit.toInstant(), INSTANT.value(limit.toString()));
    }
    INSTANT.fails(Faults.OUT_OF_RANGE, "+1000000000-12-31T23:59-01:00", "+99999999999999-01-01");
  }

  @Test
  void namesTheCause() {
    INSTANT.fails(Faults.NO_SUCH_DATE, "1900-02-29", "2031-04-31", "2031-00-01", "2031-01-00");
    INSTANT.fails(
        Faults.NO_SUCH_TIME, "2031-05-06T24:00Z", "2031-05-06T10:60Z", "2016-12-31T23:58:60Z");
    INSTANT.fails(Faults.NO_SUCH_OFFSET, "2031-05-06T10:00+18:01", "2031-05-06T10:00-0160");
    INSTANT.fails(Faults.NEEDS_OFFSET, "2031-05-06T10:00:00", "2031-05-06T10:00 Z");
    INSTANT.fails(Faults.FINER_THAN_NANOS, "2031-05-06T10:00:00.0000000001Z");
    INSTANT.fails(Faults.TOO_MANY_DIGITS, "2031-05-06T10:00:00." + "0".repeat(1001) + "Z");
    LOCAL.fails(
        Faults.UNWANTED_OFFSET, "2031-05-06T10:00Z", "2031-05-06T10:00-0500", "2031-05-06T10:00+2");
    ZONED.fails(
        Faults.NO_SUCH_ZONE,
        "2031-05-06T10:00Z[Mars/Olympus]",
        "2031-05-06T10:00Z[UTC",
        "2031-05-06T10:00Z[]");
    ZONED.fails(
        Faults.WRONG_OFFSET,
        "2021-07-01T10:00+01:00[Europe/Paris]",
        "2021-03-28T02:30+01:00[Europe/Paris]");
    ANY.fails(
        Faults.NO_MATCH,
        "",
        "2031-5-6",
        "20310506",
        "+2031-05-06",
        "٢٠٣١-05-06",
        "2031-05-06T10",
        "2031-05-06T10:00:5",
        "2031-05-06T10:00+02:3");
  }

  @Test
  void keepsBothReadingsOfARepeatedHour() {
    Instant first = ZONED.value("2021-10-31T02:30+02:00[Europe/Paris]").toInstant();
    assertEquals(
        first.plusSeconds(3600), ZONED.value("2021-10-31T02:30+01:00[Europe/Paris]").toInstant());
  }

  @Test
  void leavesWhatFollows() {
    ANY.stopsAtBar(
        "2031-05-06|.",
        "2031-05-06|Tea",
        "2031-05-06T10:00|: go",
        "2031-05-06T10:00:00|. Then",
        "2031-05-06T10:00:00|,2031-05-07");
    LOCAL.stopsAtBar("2031-05-06T10:00|-2031-05-07T10:00");
    DATE.stopsAtBar("2031-05-06|T10:00Z");
  }

  @Property(seed = "11", tries = 3000)
  void readsWhatJavaTimeWrites(@ForAll long seed) {
    Random random = new Random(seed);
    long span = random.nextBoolean() ? 70_000_000_000L : 31_000_000_000_000_000L;
    Instant instant =
        Instant.ofEpochSecond(
            random.nextLong(-span, span), random.nextBoolean() ? 0 : random.nextInt(1_000_000_000));
    OffsetDateTime offset =
        instant.atOffset(ZoneOffset.ofTotalSeconds(random.nextInt(-64_800, 64_801)));
    ZonedDateTime zoned = instant.atZone(ZoneId.of(ZONES.get(random.nextInt(ZONES.size()))));
    assertEquals(instant, INSTANT.value(instant.toString()));
    assertEquals(instant, INSTANT.value(offset.toString()));
    assertEquals(offset, OFFSET.value(offset.toString()));
    assertEquals(zoned, ZONED.value(zoned.toString()));
    assertEquals(zoned.toLocalDateTime(), LOCAL.value(zoned.toLocalDateTime().toString()));
    assertEquals(zoned.toLocalDate(), DATE.value(zoned.toLocalDate().toString()));
    assertTrue(ANY.accepts(zoned.toString()));
  }

  @Property(seed = "12", tries = 3000)
  void refusesTheFieldsThatJavaTimeRefuses(@ForAll long seed) {
    Random r = new Random(seed);
    String text =
        String.format(
            Locale.ROOT,
            "%04d-%02d-%02dT%02d:%02d:%02d+%02d:%02d",
            r.nextInt(100) * 50 + r.nextInt(3),
            r.nextInt(14),
            r.nextInt(26, 33),
            r.nextInt(25),
            r.nextInt(62),
            r.nextInt(62),
            r.nextInt(20),
            r.nextInt(62));
    OffsetDateTime expected;
    try {
      expected = OffsetDateTime.parse(text);
    } catch (DateTimeException e) {
      assertFalse(INSTANT.accepts(text), text);
      return;
    }
    assertEquals(expected.toInstant(), INSTANT.value(text));
  }
}
