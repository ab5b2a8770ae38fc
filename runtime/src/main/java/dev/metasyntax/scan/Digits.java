package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.hex;
import static dev.metasyntax.scan.text.Ascii.lower;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Ascii.skipDigits;

import dev.metasyntax.scan.text.Faults;
import java.math.BigInteger;

/**
 * Reads integers with no sign, in decimal and in hexadecimal. A {@code size} is the number of bits
 * of the signed Java type that must hold the value, such as {@link Long#SIZE}. Decimal tokens are
 * converted by {@link Numbers}.
 */
public final class Digits {
  /** The size of a {@link BigInteger}. */
  public static final int ANY_SIZE = Integer.MAX_VALUE;

  private static final int MOST_DIGITS = 1000;

  /** So many digits always fit a {@code long}. */
  private static final int LONG_DIGITS = 18;

  // From the top, a token has a mark, 58 bits of value and 5 of length.
  private static final int PACKED_DIGITS = 17;
  private static final int LENGTH_BITS = 5;

  private Digits() {}

  /** Scans one digit or more. */
  public static int scan(String s, int at, int size) {
    int end = skipDigits(s, at, MOST_DIGITS + 1);
    if (end - at > MOST_DIGITS) {
      return Faults.TOO_MANY_DIGITS;
    }
    return end == at ? Faults.NO_MATCH : within(s, at, end, size);
  }

  /**
   * Reads as {@link #scan} does, but gives a token for {@link Numbers#endOf} and {@link #longOf}.
   * That of a usual number holds its value, so that its digits need not be read again.
   */
  public static long read(String s, int at, int size) {
    // So many digits fit the size, and the token.
    int most = at + Math.min(s.length() - at, Math.min((size - 2) * 3 / 10, PACKED_DIGITS));
    long value = 0;
    for (int end = at; end < most; end++) {
      int digit = s.charAt(end) - '0';
      if (digit < 0 || digit > 9) {
        return end == at
            ? Integer.toUnsignedLong(Faults.NO_MATCH)
            : Long.MIN_VALUE | value << LENGTH_BITS | (end - at);
      }
      value = value * 10 + digit;
    }
    return (long) at << 32 | Integer.toUnsignedLong(scan(s, at, size));
  }

  /** Converts a token of {@link #read}. */
  public static long longOf(String s, long token) {
    return token < 0
        ? (token & Long.MAX_VALUE) >> LENGTH_BITS
        : Numbers.toLong(s, (int) (token >> 32), (int) token);
  }

  /** Converts a token of {@link #read}. */
  public static int intOf(String s, long token) {
    return (int) longOf(s, token);
  }

  /** Scans exactly so many digits, whatever follows them. */
  public static int scanExactly(String s, int at, int count, int size) {
    return scanBetween(s, at, count, count, size);
  }

  /** Scans at least and at most so many digits, whatever follows them. */
  public static int scanBetween(String s, int at, int least, int most, int size) {
    int end = skipDigits(s, at, Math.min(most, MOST_DIGITS + 1));
    return end - at < least
        ? Faults.NO_MATCH
        : end - at > MOST_DIGITS ? Faults.TOO_MANY_DIGITS : within(s, at, end, size);
  }

  private static int within(String s, int start, int end, int size) {
    // A digit takes less than 10/3 bits.
    if ((end - start) * 10 / 3 + 1 < size) {
      return end;
    }
    int bits =
        end - start <= LONG_DIGITS
            ? Long.SIZE - Long.numberOfLeadingZeros(Numbers.toLong(s, start, end))
            : Numbers.toBigInteger(s, start, end).bitLength();
    return bits < size ? end : Faults.OUT_OF_RANGE;
  }

  /** Writes a number with zeros before it, up to a count of digits. */
  public static String write(Number value, int count) {
    String text = value.toString();
    return text.startsWith("-") ? text : "0".repeat(Math.max(0, count - text.length())) + text;
  }

  /** Scans hexadecimal digits, with or without {@code 0x} before them. */
  public static int scanHex(String s, int at, int size) {
    return scanHexBetween(s, afterPrefix(s, at, s.length()), 1, Integer.MAX_VALUE, size);
  }

  /** Scans at least and at most so many hexadecimal digits, with no {@code 0x}. */
  public static int scanHexBetween(String s, int first, int least, int most, int size) {
    int end = first;
    int bits = 0;
    for (int digit; end - first < most && (digit = hex(peek(s, end))) >= 0; end++) {
      if (end - first >= MOST_DIGITS) {
        return Faults.TOO_MANY_DIGITS;
      }
      bits = bits > 0 ? bits + 4 : Integer.SIZE - Integer.numberOfLeadingZeros(digit);
    }
    return end - first < least ? Faults.NO_MATCH : bits < size ? end : Faults.OUT_OF_RANGE;
  }

  /** Converts a token of {@link #scanHex}. */
  public static long hexToLong(String s, int start, int end) {
    long value = 0;
    for (int i = afterPrefix(s, start, end); i < end; i++) {
      value = value << 4 | hex(s.charAt(i));
    }
    return value;
  }

  /** Converts a token of {@link #scanHex}. */
  public static int hexToInt(String s, int start, int end) {
    return (int) hexToLong(s, start, end);
  }

  /** Converts a token of {@link #scanHex}. */
  public static short hexToShort(String s, int start, int end) {
    return (short) hexToLong(s, start, end);
  }

  /** Converts a token of {@link #scanHex}. */
  public static byte hexToByte(String s, int start, int end) {
    return (byte) hexToLong(s, start, end);
  }

  /** Converts a token of {@link #scanHex}. */
  public static BigInteger hexToBigInteger(String s, int start, int end) {
    return new BigInteger(s.substring(afterPrefix(s, start, end), end), 16);
  }

  /** Writes a number in hexadecimal, without {@code 0x}. */
  public static String writeHex(Number value) {
    return value instanceof BigInteger big
        ? big.toString(16)
        : Long.toString(value.longValue(), 16);
  }

  /** Writes a number in hexadecimal with zeros before it, up to a count of digits. */
  public static String writeHex(Number value, int count) {
    String text = writeHex(value);
    return text.startsWith("-") ? text : "0".repeat(Math.max(0, count - text.length())) + text;
  }

  private static int afterPrefix(String s, int at, int limit) {
    boolean prefixed =
        peek(s, at, limit) == '0'
            && lower(peek(s, at + 1, limit)) == 'x'
            && hex(peek(s, at + 2, limit)) >= 0;
    return prefixed ? at + 2 : at;
  }
}
