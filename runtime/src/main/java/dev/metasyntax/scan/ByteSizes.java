package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.lower;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Ascii.skipDigits;

import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;
import java.math.BigDecimal;

/** Reads and writes numbers of bytes: {@code 512}, {@code 10MB}, {@code 1.5 GiB}, {@code 64k}. */
public final class ByteSizes {
  private static final String PREFIXES = "kmgtp";
  private static final int MOST_DIGITS = 1000;

  private ByteSizes() {}

  /** Scans a size that is a whole number of bytes and fits a {@code long}. */
  public static int scan(String s, int at, int limit) {
    int number = numberEnd(s, at, limit);
    if (number == at || number - at > MOST_DIGITS) {
      return number == at ? Faults.NO_MATCH : Faults.TOO_MANY_DIGITS;
    }
    int name = Units.skipSpaces(s, number, limit);
    int end = Units.skipLetters(s, name, limit);
    long unit = unit(s, name, end);
    long bytes = bytes(s, at, number, Math.max(unit, 1));
    end = unit == 0 ? number : end;
    return bytes < 0 ? Faults.covering((int) bytes, end - at) : end;
  }

  /** Converts a token of {@link #scan}. */
  public static long toBytes(String s, int start, int end) {
    int number = numberEnd(s, start, end);
    return bytes(s, start, number, Math.max(unit(s, Units.skipSpaces(s, number, end), end), 1));
  }

  /** Writes a size in the unit that gives the smallest whole number. */
  public static String write(long value) {
    long size = 1;
    String name = "B";
    for (int i = 0; i < PREFIXES.length() && value > 0; i++) {
      char prefix = Character.toUpperCase(PREFIXES.charAt(i));
      if (value % power(1000, i) == 0 && power(1000, i) > size) {
        size = power(1000, i);
        name = i == 0 ? "kB" : prefix + "B";
      }
      if (value % power(1024, i) == 0) {
        size = power(1024, i);
        name = prefix + "iB";
      }
    }
    return value / size + name;
  }

  private static int numberEnd(String s, int at, int limit) {
    int point = skipDigits(s, at, Math.min(limit - at, MOST_DIGITS + 1));
    return peek(s, point, limit) == '.' && isDigit(peek(s, point + 1, limit))
        ? skipDigits(s, point + 1, Math.min(limit - point - 1, MOST_DIGITS + 1))
        : point;
  }

  /** Returns the bytes of a unit, or 0 if the letters are none. */
  private static long unit(String s, int start, int end) {
    if (Units.spells(s, start, end, "b")
        || Units.spells(s, start, end, "byte")
        || Units.spells(s, start, end, "bytes")) {
      return 1;
    }
    int prefix = start == end ? -1 : PREFIXES.indexOf(lower(s.charAt(start)));
    if (prefix < 0) {
      return 0;
    } else if (Units.spells(s, start + 1, end, "b")) {
      return power(1000, prefix);
    }
    boolean alone = end == start + 1 && prefix < PREFIXES.indexOf('p');
    // After a space, the case tells "300 Mi" from "300 mi".
    boolean binary =
        Units.spells(s, start + 1, end, "i")
            && (isDigit(s.charAt(start - 1))
                || (s.charAt(start) <= 'Z' && s.charAt(start + 1) == 'i'));
    return alone || binary || Units.spells(s, start + 1, end, "ib") ? power(1024, prefix) : 0;
  }

  private static long power(long base, int prefix) {
    return prefix == 0 ? base : base * power(base, prefix - 1);
  }

  /** Returns the number times the unit, or a fault. */
  private static long bytes(String s, int start, int end, long unit) {
    if (end - start <= 18 && skipDigits(s, start, end - start) == end) {
      long count = Numbers.toLong(s, start, end);
      return count > Long.MAX_VALUE / unit ? Faults.OUT_OF_RANGE : count * unit;
    }
    BigDecimal bytes = new BigDecimal(s.substring(start, end)).multiply(BigDecimal.valueOf(unit));
    if (bytes.toBigInteger().bitLength() >= Long.SIZE) {
      return Faults.OUT_OF_RANGE;
    }
    return bytes.stripTrailingZeros().scale() > 0 ? Faults.PART_OF_A_BYTE : bytes.longValue();
  }
}
