package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Faults;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Readers for {@code number}, {@code integer} and {@code bigint}. */
public final class Numbers {
  /** Tells a reader that the spec has no comma after its token, so that one there is its own. */
  public static final boolean NO_COMMA_FOLLOWS = true;

  private static final int MOST_DIGITS = 1000;
  private static final int MOST_EXPONENT_DIGITS = 4;

  /** So many digits and their power of ten are both exact doubles, so one division rounds once. */
  private static final int EXACT_DIGITS = 15;

  private static final int MINUS = 1 << 9;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Numbers() {}

  private static int afterSign(String s, int at) {
    return at < s.length() && (s.charAt(at) == '-' || s.charAt(at) == '+') ? at + 1 : at;
  }

  /** Skips digits, but only one more than a number may have. */
  private static int afterDigits(String s, int at) {
    int i = at;
    while (i < s.length() && (char) (s.charAt(i) - '0') <= 9 && i - at <= MOST_DIGITS) {
      i++;
    }
    return i;
  }

  /** Reads an integer of any size. */
  public static int scanBigInteger(String s, int at) {
    int first = afterSign(s, at);
    int end = afterDigits(s, first);
    return end == first
        ? Faults.NO_MATCH
        : end - first > MOST_DIGITS ? Faults.TOO_MANY_DIGITS : end;
  }

  /** Reads an integer that fits a long. */
  public static int scanLong(String s, int at) {
    int end = scanBigInteger(s, at);
    return end - at <= 18 ? end : within(s, at, end, Long.MAX_VALUE, Faults.LONG_RANGE);
  }

  /** Reads an integer that fits an int. */
  public static int scanInt(String s, int at) {
    int end = scanBigInteger(s, at);
    return end - at <= 9 ? end : within(s, at, end, Integer.MAX_VALUE, Faults.INT_RANGE);
  }

  /** Reads an integer that fits a short. */
  public static int scanShort(String s, int at) {
    int end = scanBigInteger(s, at);
    return end - at <= 4 ? end : within(s, at, end, Short.MAX_VALUE, Faults.SHORT_RANGE);
  }

  /** Reads an integer that fits a byte. */
  public static int scanByte(String s, int at) {
    int end = scanBigInteger(s, at);
    return end - at <= 2 ? end : within(s, at, end, Byte.MAX_VALUE, Faults.BYTE_RANGE);
  }

  private static int within(String s, int start, int end, long max, int fault) {
    // Counts downwards, where there is room for one more.
    long least = s.charAt(start) == '-' ? -max - 1 : -max;
    long value = 0;
    for (int i = afterSign(s, start); i < end; i++) {
      int digit = s.charAt(i) - '0';
      if (value < least / 10 || value * 10 < least + digit) {
        return fault;
      }
      value = value * 10 - digit;
    }
    return end;
  }

  /** Converts an integer. */
  public static long toLong(String s, int start, int end) {
    char sign = s.charAt(start);
    long value = 0;
    for (int i = sign < '0' ? start + 1 : start; i < end; i++) {
      value = value * 10 + (s.charAt(i) - '0');
    }
    // The least long wraps round to itself, twice.
    return sign == '-' ? -value : value;
  }

  /** Converts an integer. */
  public static int toInt(String s, int start, int end) {
    return (int) toLong(s, start, end);
  }

  /** Converts an integer. */
  public static short toShort(String s, int start, int end) {
    return (short) toLong(s, start, end);
  }

  /** Converts an integer. */
  public static byte toByte(String s, int start, int end) {
    return (byte) toLong(s, start, end);
  }

  /** Converts an integer. */
  public static BigInteger toBigInteger(String s, int start, int end) {
    return end - start <= 18
        ? BigInteger.valueOf(toLong(s, start, end))
        : new BigInteger(s.substring(start, end));
  }

  /** Reads a number of any size. */
  public static int scanBigDecimal(String s, int at) {
    return scanNumber(s, at, Integer.MAX_VALUE);
  }

  /** Reads a number that is finite as a double. */
  public static int scanDouble(String s, int at) {
    return endOf(readDouble(s, at), at);
  }

  /** Reads a number that is finite as a float. */
  public static int scanFloat(String s, int at) {
    return scanNumber(s, at, 38);
  }

  /**
   * Reads as {@link #scanDouble} does, but gives a token for {@link #endOf} and {@link #doubleOf}.
   * That of a usual number holds its digits, so that they need not be read again.
   */
  public static long readDouble(String s, int at) {
    int first = afterSign(s, at);
    int most = Math.min(s.length() - first, EXACT_DIGITS + 1) + first;
    long digits = 0;
    int point = -1;
    int end = first;
    char c = 0;
    for (; end < most; end++) {
      c = s.charAt(end);
      if ((char) (c - '0') <= 9) {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0) {
        point = end;
      } else {
        break;
      }
    }
    if (end - first <= (point < 0 ? 0 : 1) || end - first > EXACT_DIGITS || (c | 0x20) == 'e') {
      return (long) at << 32 | Integer.toUnsignedLong(scanNumber(s, at, 308));
    }
    int scale = point < 0 ? 0 : end - 1 - point;
    // From the top: a mark, 53 bits of digits, the sign, 4 bits of scale, 5 of length.
    return Long.MIN_VALUE
        | digits << 10
        | (s.charAt(at) == '-' ? MINUS : 0)
        | scale << 5
        | end - at;
  }

  /** Returns the end of a token that was read at a position, or its fault. */
  public static int endOf(long token, int at) {
    return token < 0 ? at + ((int) token & 31) : (int) token;
  }

  /** Converts a token of {@link #readDouble}, correctly rounded. */
  public static double doubleOf(String s, long token) {
    if (token >= 0) {
      return toDouble(s, (int) (token >> 32), (int) token);
    }
    double value = (double) (token << 1 >>> 11) / POWERS[(int) token >> 5 & 15];
    return (token & MINUS) != 0 ? -value : value;
  }

  /** Every number below ten to the power of {@code safe} is finite. */
  private static int scanNumber(String s, int at, int safe) {
    int start = afterSign(s, at);
    int mantissa = afterDigits(s, start);
    int whole = mantissa - start;
    int digits = whole;
    if (mantissa < s.length() && s.charAt(mantissa) == '.') {
      mantissa = afterDigits(s, mantissa + 1);
      digits = mantissa - start - 1;
    }
    if (digits == 0) {
      return Faults.NO_MATCH;
    }
    if (digits > MOST_DIGITS) {
      return Faults.TOO_MANY_DIGITS;
    }
    int end = mantissa;
    int magnitude = whole;
    if (mantissa < s.length() && (s.charAt(mantissa) | 0x20) == 'e') {
      int first = afterSign(s, mantissa + 1);
      int last = afterDigits(s, first);
      if (last - first > MOST_EXPONENT_DIGITS) {
        return Faults.LONG_EXPONENT;
      }
      if (last > first) {
        end = last;
        magnitude += toInt(s, mantissa + 1, end);
      }
    }
    if (magnitude <= safe) {
      return end;
    }
    double value = safe == 38 ? toFloat(s, at, end) : toDouble(s, at, end);
    return Double.isInfinite(value) ? Faults.OUT_OF_RANGE : end;
  }

  /** Converts a number, correctly rounded. */
  public static double toDouble(String s, int start, int end) {
    if (end - start > EXACT_DIGITS) {
      return Double.parseDouble(s.substring(start, end));
    }
    long digits = 0;
    int point = end - 1;
    int i = start;
    for (; i < end; i++) {
      char c = s.charAt(i);
      if (c > '9') {
        break;
      } else if (c >= '0') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.') {
        point = i;
      }
    }
    int power = Math.min(0, point + 1 - i) + (i < end ? toInt(s, i + 1, end) : 0);
    if (Math.abs(power) >= POWERS.length) {
      return Double.parseDouble(s.substring(start, end));
    }
    double value = power < 0 ? (double) digits / POWERS[-power] : (double) digits * POWERS[power];
    return s.charAt(start) == '-' ? -value : value;
  }

  /** Converts a number, correctly rounded. */
  public static float toFloat(String s, int start, int end) {
    return Float.parseFloat(s.substring(start, end));
  }

  /** Converts a number, keeping its scale. */
  public static BigDecimal toBigDecimal(String s, int start, int end) {
    return new BigDecimal(s.substring(start, end));
  }
}
