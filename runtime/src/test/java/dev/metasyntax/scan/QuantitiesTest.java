package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.time.Epochs;
import java.time.Duration;
import java.time.Instant;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

/** Digits, hexadecimal numbers, sizes and epochs. */
class QuantitiesTest {
  static final Reading<Integer> DIGITS =
      new Reading<>((s, at) -> Digits.scan(s, at, Integer.SIZE), Numbers::toInt);
  static final Reading<Long> HEX =
      new Reading<>((s, at) -> Digits.scanHex(s, at, Long.SIZE), Digits::hexToLong);
  static final Reading<Long> SIZE =
      new Reading<>((s, at) -> ByteSizes.scan(s, at, s.length()), ByteSizes::toBytes);
  static final Reading<Instant> SECONDS = new Reading<>(Epochs::scanSeconds, Epochs::toSeconds);
  static final Reading<Instant> MILLIS = new Reading<>(Epochs::scanMillis, Epochs::toMillis);

  @Test
  void digitsFillTheirJavaType() {
    assertEquals(Integer.MAX_VALUE, DIGITS.value("0002147483647"));
    DIGITS.stopsAtBar("1|.20", "7|-");
    DIGITS.fails(Faults.NO_MATCH, "", "-1", "+1", "٣");
    DIGITS.fails(Faults.OUT_OF_RANGE, "2147483648");
    DIGITS.fails(Faults.TOO_MANY_DIGITS, "0".repeat(1001));
  }

  @Test
  void hexNeverWrapsRound() {
    assertEquals(Long.MAX_VALUE, HEX.value("0X007fffffffffffffff"));
    HEX.stopsAtBar("0|x", "0|xg", "aF|g");
    HEX.fails(Faults.OUT_OF_RANGE, "8000000000000000", "10000000000000000");
    HEX.fails(Faults.TOO_MANY_DIGITS, "0".repeat(1001));
  }

  @Test
  void sizesCountInThousandsOrIn1024s() {
    assertEquals(2_000_000_000_000L, SIZE.value("2tb"));
    assertEquals(2L << 40, SIZE.value("2T"));
    assertEquals(1536, SIZE.value("1.5 kib"));
    assertEquals(500, SIZE.value(".5kB"));
    assertEquals(Long.MAX_VALUE, SIZE.value("9223372036854775807 bytes"));
    SIZE.stopsAtBar("5| kittens", "5|Mbit", "5|.", "5MB|/s");
    SIZE.fails(Faults.PART_OF_A_BYTE, "1.5", "0.0001kB");
    SIZE.fails(Faults.OUT_OF_RANGE, "9223372036854775808", "8388608TiB");
    SIZE.fails(Faults.TOO_MANY_DIGITS, "0".repeat(1001));
  }

  @Test
  void epochsHaveYearsOfFourDigits() {
    Instant last = Instant.parse("9999-12-31T23:59:59.999999999Z");
    Instant first = Instant.parse("-9999-01-01T00:00:00Z");
    assertEquals(last, SECONDS.value(Epochs.writeSeconds(last)));
    assertEquals(first, SECONDS.value(Epochs.writeSeconds(first)));
    assertEquals(Instant.ofEpochMilli(-250), SECONDS.value("-0.25"));
    SECONDS.stopsAtBar("1|.", "1|.x", "1.5|.5");
    SECONDS.fails(Faults.LATE_SECONDS, "253402300800");
    SECONDS.fails(Faults.OUT_OF_RANGE, "-377705116801");
    MILLIS.fails(Faults.LATE_MILLIS, "253402300800000");
    MILLIS.fails(Faults.OUT_OF_RANGE, "9223372036854775808");
  }

  @Property(seed = "13")
  void whatIsWrittenReadsBack(
      @ForAll @LongRange(min = 0, max = 1L << 40) long count,
      @ForAll @IntRange(max = 22) int shift) {
    long number = count << shift;
    assertEquals(number, SIZE.value(ByteSizes.write(number)));
    assertEquals(number, HEX.value(Digits.writeHex(number)));
    Instant time = Instant.ofEpochMilli(-count);
    assertEquals(time, MILLIS.value(Epochs.writeMillis(time)));
    assertEquals(time, SECONDS.value(Epochs.writeSeconds(time)));
    assertEquals(Duration.ofNanos(number), DurationsTest.TIGHT.value(number + "ns"));
    assertEquals(Duration.ofNanos(count * 1000), DurationsTest.TIGHT.value(count + "µs"));
  }
}
