package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.text.Faults;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Provide
  Arbitrary<String> decimals() {
    Arbitrary<String> digits = Arbitraries.strings().numeric().ofMaxLength(11);
    Arbitrary<String> exponent =
        Arbitraries.oneOf(
            Arbitraries.just(""),
            Arbitraries.integers().between(-30, 30).map(n -> "e" + n),
            Arbitraries.integers().between(-340, 320).map(n -> (n < 0 ? "E" : "E+") + n));
    return Combinators.combine(
            Arbitraries.of("", "-", "+"), digits, Arbitraries.of("", "."), digits, exponent)
        .as(
            (sign, whole, point, fraction, power) ->
                sign + whole + point + (whole.isEmpty() ? "7" : "") + fraction + power);
  }

  @Property(tries = 50_000, seed = "17")
  void decimalsAreRoundedAsTheJdkRoundsThem(@ForAll("decimals") String text) {
    String line = "x " + text + " y";
    int end = 2 + text.length();
    double wide = Double.parseDouble(text);
    float narrow = Float.parseFloat(text);

    assertEquals(Double.isInfinite(wide) ? Faults.OUT_OF_RANGE : end, Numbers.scanDouble(line, 2));
    assertEquals(Float.isInfinite(narrow) ? Faults.OUT_OF_RANGE : end, Numbers.scanFloat(line, 2));
    assertEquals(end, Numbers.scanBigDecimal(line, 2));
    assertEquals(wide, Numbers.toDouble(line, 2, end));
    if (Double.isFinite(wide)) {
      assertEquals(wide, Numbers.doubleOf(line, Numbers.readDouble(line, 2)));
      assertEquals(wide, Numbers.doubleOf(text, Numbers.readDouble(text, 0)));
    }
    assertEquals(narrow, Numbers.toFloat(line, 2, end));
    assertEquals(new BigDecimal(text), Numbers.toBigDecimal(line, 2, end));
  }

  @Test
  void integersFitTheirTypeOrAreRefused() {
    for (int bits : new int[] {0, 7, 15, 31, 59, 63, 64}) {
      for (int offset = -2; offset <= 2; offset++) {
        BigInteger magnitude = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset)).abs();
        for (String prefix : List.of("", "+", "-", "000", "-000")) {
          checkInteger(prefix + magnitude);
        }
      }
    }
    for (int digits = 1; digits < 22; digits++) {
      checkInteger("9".repeat(digits));
    }
  }

  private static void checkInteger(String text) {
    BigInteger value = new BigInteger(text);
    int bits = value.bitLength();
    String line = "x" + text + "y";
    int end = 1 + text.length();

    assertEquals(bits < 8 ? end : Faults.BYTE_RANGE, Numbers.scanByte(line, 1), text);
    assertEquals(bits < 16 ? end : Faults.SHORT_RANGE, Numbers.scanShort(line, 1), text);
    assertEquals(bits < 32 ? end : Faults.INT_RANGE, Numbers.scanInt(line, 1), text);
    assertEquals(bits < 64 ? end : Faults.LONG_RANGE, Numbers.scanLong(line, 1), text);
    assertEquals(value.longValue(), Numbers.toLong(line, 1, end));
    assertEquals(value.intValue(), Numbers.toInt(line, 1, end));
    assertEquals(value.shortValue(), Numbers.toShort(line, 1, end));
    assertEquals(value.byteValue(), Numbers.toByte(line, 1, end));
    assertEquals(value, Numbers.toBigInteger(line, 1, end));
  }

  @Test
  void aTokenEndsWhereTheNumberDoes() {
    for (String text : List.of("", "-", "+", ".", "-.", "e3", "/", ":", "٣")) {
      assertEquals(Faults.NO_MATCH, Numbers.scanDouble(text, 0), text);
      assertEquals(Faults.NO_MATCH, Numbers.scanLong(text, 0), text);
    }
    assertEquals(1, Numbers.scanDouble("1e", 0));
    assertEquals(1, Numbers.scanDouble("1e+", 0));
    assertEquals(3, Numbers.scanDouble("1.5.2", 0));
    assertEquals(2, Numbers.scanDouble("1..2", 0));
    assertEquals(1, Numbers.scanLong("1.5", 0));
  }

  @Test
  void digitsAndExponentsAreLimited() {
    assertEquals(1000, Numbers.scanBigInteger("1".repeat(1000), 0));
    assertEquals(Faults.TOO_MANY_DIGITS, Numbers.scanBigInteger("1".repeat(1001), 0));
    assertEquals(1001, Numbers.scanDouble("0." + "1".repeat(999), 0));
    assertEquals(Faults.TOO_MANY_DIGITS, Numbers.scanDouble("0." + "1".repeat(1000), 0));
    assertEquals(Faults.OUT_OF_RANGE, Numbers.scanDouble("2" + "0".repeat(308), 0));
    assertEquals(Faults.OUT_OF_RANGE, Numbers.scanFloat("4" + "0".repeat(38), 0));
    assertEquals(6, Numbers.scanBigDecimal("1e9999", 0));
    assertEquals(Faults.LONG_EXPONENT, Numbers.scanBigDecimal("1e10000", 0));
  }
}
