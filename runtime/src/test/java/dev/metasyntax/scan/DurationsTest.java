package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.text.Faults;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DurationsTest {
  static final Reading<Duration> SPACED =
      new Reading<>((s, at) -> Durations.scan(s, at, s.length()), Durations::toDuration);
  static final Reading<Duration> TIGHT =
      new Reading<>((s, at) -> Durations.scanTight(s, at, s.length()), Durations::toDuration);
  static final Reading<Long> MILLIS =
      new Reading<>((s, at) -> Durations.scanMillis(s, at, s.length()), Durations::toMillis);

  @ParameterizedTest
  @CsvSource({
    "ms msec msecs millisecond milliseconds, 1",
    "s sec secs second seconds, 1000",
    "m min mins minute minutes, 60000",
    "h hr hrs hour hours, 3600000",
    "d day days, 86400000",
    "w week weeks, 604800000",
    "y yr yrs year years, 31557600000"
  })
  void knowsEveryUnitInAnyCase(String names, long millis) {
    for (String name : names.split(" ", -1)) {
      assertEquals(3 * millis, MILLIS.value("3" + name));
      assertEquals(-3 * millis, MILLIS.value("-3  " + name.toUpperCase(Locale.ROOT)));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "250, PT0.25S",
    "-.25, PT-0.00025S",
    "2.3h, PT2H18M",
    "-2d 3 hours 4m5s, PT-51H-4M-5S",
    "P2W1DT1.5H, PT361H30M",
    "-pt1h-15m, PT-45M",
    "0.0000000015s, PT0.000000002S",
    "0.0000000004s 0.0000004ms, PT0.000000001S",
    "2\u00a0min, PT2M"
  })
  void addsUpExactly(String text, Duration expected) {
    assertEquals(expected, SPACED.value(text));
  }

  @Test
  void takesOnlyWholeUnitsInDescendingOrder() {
    SPACED.stopsAtBar(
        "7| moles",
        "7|mol",
        "7| mètres",
        "7| me\u0300tres",
        "7|hs",
        "7|mss",
        "7|millisecondss",
        "2h| 7 times",
        "2h|30",
        "2m| 1h",
        "2m|2m",
        "7| 2s",
        "2h| -5m",
        "8|. h",
        "2h|.",
        "2h|, 5m",
        "2h| ",
        "P1D|T",
        "P1D|2H",
        "PT1H| 5M");
    TIGHT.stopsAtBar("2 h| 15m", "2h15m| 3s");
    assertEquals(2, Durations.scanTightMillis("2h 15m", 0, 6));
  }

  @Test
  void namesTheCause() {
    SPACED.fails(Faults.NO_MATCH, "", "-", ".", "+1s", "P", "PT", "P1", "PT1D", "５s");
    SPACED.fails(Faults.CALENDAR_MONTH, "P1M", "1 month", "2Months");
    SPACED.fails(Faults.CALENDAR_YEAR, "P1Y2D");
    SPACED.fails(
        Faults.OUT_OF_RANGE, "9223372036854775808s", "-9223372036854775808s1ms", "9".repeat(1000));
    SPACED.fails(Faults.TOO_MANY_DIGITS, "0".repeat(1001), "0." + "0".repeat(1000));
    MILLIS.fails(Faults.OUT_OF_RANGE, "9223372036854775808", "300000000y");
    MILLIS.fails(Faults.FINER_THAN_MILLIS, "1.5", "0.0001s", "1.00000000001ms");
  }

  @Test
  void writesFriendlyText() {
    assertEquals("0s", Durations.write(Duration.ZERO));
    assertEquals("-1h30m", Durations.write(Duration.ofMinutes(-90)));
    assertEquals("1d1s500ms", Durations.writeMillis(86_401_500));
    assertEquals("-0.000001ms", Durations.write(Duration.ofNanos(-1)));
  }

  @Property(seed = "21", tries = 2000)
  void readsBackEveryValue(@ForAll long whole, @ForAll @IntRange(max = 999_999_999) int nanos) {
    Duration value = Duration.ofSeconds(whole, nanos);
    assertEquals(value, TIGHT.value(value.toString()));
    assertEquals(value, TIGHT.value(Durations.write(value)));
    assertEquals(whole, MILLIS.value(Durations.writeMillis(whole)));
  }

  @Property(seed = "22", tries = 3000)
  void agreesWithDecimalArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    String[] names = {"y", "w", "d", "h", "m", "s", "ms"};
    long[] millis = {31_557_600_000L, 604_800_000, 86_400_000, 3_600_000, 60_000, 1000, 1};
    StringBuilder text = new StringBuilder();
    BigDecimal sum = BigDecimal.ZERO;
    for (int u = random.nextInt(7); u < 7; u += 1 + random.nextInt(3)) {
      BigDecimal number =
          BigDecimal.valueOf(random.nextLong() >>> random.nextInt(1, 64), random.nextInt(13));
      text.append(number.toPlainString()).append(names[u]);
      sum = sum.add(number.multiply(BigDecimal.valueOf(millis[u] * 1_000_000)));
    }
    BigInteger[] expected =
        sum.setScale(0, RoundingMode.HALF_UP)
            .toBigInteger()
            .divideAndRemainder(BigInteger.TEN.pow(9));
    if (expected[0].bitLength() > 63) {
      SPACED.fails(Faults.OUT_OF_RANGE, text.toString());
    } else {
      Duration value = Duration.ofSeconds(expected[0].longValue(), expected[1].longValue());
      assertEquals(value, SPACED.value(text.toString()));
      assertEquals(value.negated(), SPACED.value("-" + text));
    }
  }
}
