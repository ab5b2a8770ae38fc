package dev.metasyntax.processor.types;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.time.Year;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** {@code year='recent'} gives the latest year that puts a date at most a day ahead. */
class RecentYearTest {
  private static final ZoneId ZONE = ZoneId.of("+13:00");

  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("<at:date('MMM d HH:mm:ss', year='recent', zone='+13:00')>")
          record Zoned(ZonedDateTime at) {}
          @Metasyntax("<at:date('DDD HH:mm:ss XXX', year='recent')>")
          record Ordinal(ZonedDateTime at) {}
          """);

  @Test
  void reachesOneDayAheadAndAYearBack() {
    ZonedDateTime horizon = ZonedDateTime.now(ZONE).plusDays(1).truncatedTo(ChronoUnit.SECONDS);
    // The hours of margin allow for a slow test.
    for (int hours = 1; hours < 364 * 24; hours += 23) {
      ZonedDateTime time = horizon.minusHours(hours);
      assertEquals("Zoned[at=" + time + "]", read("Zoned", "MMM d HH:mm:ss", time));
      assertEquals("Ordinal[at=" + time + "]", read("Ordinal", "DDD HH:mm:ss XXX", time));
    }
    ZonedDateTime beyond = horizon.plusHours(1);
    int years = beyond.getMonthValue() == 2 && beyond.getDayOfMonth() == 29 ? 4 : 1;
    assertEquals(
        "Zoned[at=" + beyond.minusYears(years) + "]", read("Zoned", "MMM d HH:mm:ss", beyond));
  }

  @Test
  void aLeapDayIsInTheLastLeapYear() {
    ZonedDateTime horizon = ZonedDateTime.now(ZONE).plusDays(1);
    int year = horizon.getYear() - (horizon.getDayOfYear() < 60 ? 1 : 0);
    while (!Year.isLeap(year)) {
      year--;
    }
    ZonedDateTime leapDay = ZonedDateTime.of(year, 2, 29, 0, 0, 0, 0, ZONE);
    assertEquals("Zoned[at=" + leapDay + "]", read("Zoned", "MMM d HH:mm:ss", leapDay));
  }

  private static String read(String type, String layout, ZonedDateTime time) {
    Parser<Object> parser = BUILD.parser(type);
    return parser.parse(DateTimeFormatter.ofPattern(layout, Locale.US).format(time)).toString();
  }
}
