package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.lower;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Ascii.skipDigits;

import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A way to spell numbers, such as {@code 1.234,5}. A token is rewritten as {@code 1234.5}, and
 * {@link Numbers} then says whether that fits its Java type.
 */
public final class Numerals {
  private static final int MOST_DIGITS = 1000;
  private static final int GROUP = 3;

  private final char point;

  /** Each char that may stand between groups; the first is the one to write. */
  private final String separators;

  private final boolean finite;

  private Numerals(char point, String separators, boolean finite) {
    this.point = point;
    this.separators = separators;
    this.finite = finite;
  }

  /**
   * Returns a spelling.
   *
   * @param separators the chars that may stand between groups of digits, if any
   * @param finite false to take {@code NaN}, {@code Inf} and {@code Infinity} too
   */
  public static Numerals of(char point, String separators, boolean finite) {
    return new Numerals(point, separators, finite);
  }

  /** Scans an integer for a signed type of so many bits, or of {@link Digits#ANY_SIZE}. */
  public int scanInteger(String s, int at, int limit, boolean noCommaFollows, int size) {
    int first = afterSign(s, at, limit);
    int end = wholeEnd(s, at, limit, noCommaFollows);
    // A digit takes less than 10/3 bits.
    if (end <= first || (end - first <= MOST_DIGITS && (end - first) * 10 / 3 + 1 < size)) {
      return end == first ? Faults.NO_MATCH : end;
    }
    String plain = plain(s, at, end);
    int result =
        switch (size) {
          case Byte.SIZE -> Numbers.scanByte(plain, 0);
          case Short.SIZE -> Numbers.scanShort(plain, 0);
          case Integer.SIZE -> Numbers.scanInt(plain, 0);
          case Long.SIZE -> Numbers.scanLong(plain, 0);
          default -> Numbers.scanBigInteger(plain, 0);
        };
    return result < 0 ? Faults.covering(result, end - at) : end;
  }

  /** Scans a number for a float or a double of so many bits, or of {@link Digits#ANY_SIZE}. */
  public int scanNumber(String s, int at, int limit, boolean noCommaFollows, int size) {
    int first = afterSign(s, at, limit);
    int word = finite ? first : Units.skipLetters(s, first, limit);
    if (word > first) {
      boolean known =
          Units.spells(s, first, word, "nan")
              || Units.spells(s, first, word, "inf")
              || Units.spells(s, first, word, "infinity");
      return known ? word : Faults.NO_MATCH;
    }
    int end = wholeEnd(s, at, limit, noCommaFollows);
    if (end < 0) {
      return end;
    }
    // "1." is a number, but the comma of "1," is punctuation.
    if (peek(s, end, limit) == point
        && (isDigit(peek(s, end + 1, limit)) || (point == '.' && end > first))) {
      end = digitsEnd(s, end + 1, limit);
    }
    if (end == first) {
      return Faults.NO_MATCH;
    }
    int exponent = afterSign(s, end + 1, limit);
    boolean scaled = lower(peek(s, end, limit)) == 'e' && isDigit(peek(s, exponent, limit));
    end = scaled ? digitsEnd(s, exponent, limit) : end;
    if (!scaled && end - first < Float.SIZE) {
      return end;
    }
    String plain = plain(s, at, end);
    int result =
        switch (size) {
          case Float.SIZE -> Numbers.scanFloat(plain, 0);
          case Double.SIZE -> Numbers.scanDouble(plain, 0);
          default -> Numbers.scanBigDecimal(plain, 0);
        };
    return result < 0 ? Faults.covering(result, end - at) : end;
  }

  /** Returns where the sign, the digits and the groups before the point end, or a fault. */
  private int wholeEnd(String s, int at, int limit, boolean noCommaFollows) {
    int first = afterSign(s, at, limit);
    int end = digitsEnd(s, first, limit);
    // No one groups 0.125 or 1234.567, so their separator was meant as a point.
    boolean mayGroup = end - first <= GROUP && peek(s, first, limit) != '0';
    while (end > first && separators.indexOf(peek(s, end, limit)) >= 0) {
      int next = digitsEnd(s, end + 1, limit);
      if (next - first > 2 * MOST_DIGITS) {
        return Faults.TOO_MANY_DIGITS;
      } else if (!mayGroup || next != end + 1 + GROUP) {
        char separator = s.charAt(end);
        boolean endsToken =
            next == end + 1
                || Character.isSpaceChar(separator)
                || (separator == ',' && !noCommaFollows);
        return endsToken ? end : Faults.covering(Faults.BAD_GROUP, next - at);
      }
      end = next;
    }
    return end;
  }

  private static int afterSign(String s, int at, int limit) {
    return peek(s, at, limit) == '-' || peek(s, at, limit) == '+' ? at + 1 : at;
  }

  private static int digitsEnd(String s, int at, int limit) {
    return skipDigits(s, at, Math.min(limit - at, MOST_DIGITS + 1));
  }

  /** Returns a token as {@link Long#parseLong} and {@link Double#parseDouble} take it. */
  public String plain(String s, int start, int end) {
    StringBuilder plain = new StringBuilder(end - start);
    for (int i = start; i < end; i++) {
      char c = s.charAt(i);
      if (lower(c) == 'n' || lower(c) == 'i') {
        return plain.append(lower(c) == 'n' ? "NaN" : "Infinity").toString();
      } else if (separators.indexOf(c) < 0) {
        plain.append(c == point ? '.' : c);
      }
    }
    return plain.toString();
  }

  /** Converts a token. */
  public BigInteger toBigInteger(String s, int start, int end) {
    return new BigInteger(plain(s, start, end));
  }

  /** Converts a token, keeping its scale. */
  public BigDecimal toBigDecimal(String s, int start, int end) {
    return new BigDecimal(plain(s, start, end));
  }

  /** Writes a number, with groups if this spelling has them. */
  public String write(Number value) {
    String plain = value.toString();
    if (value instanceof Double || value instanceof Float) {
      // Java turns to an exponent at ten million, which is where groups begin to help.
      boolean modest =
          plain.indexOf('E') > 0 && Math.abs(Math.log10(Math.abs(value.doubleValue()))) < 21;
      plain = modest ? new BigDecimal(plain).stripTrailingZeros().toPlainString() : plain;
      plain = modest && plain.indexOf('.') < 0 ? plain + ".0" : plain;
    }
    StringBuilder text = new StringBuilder(plain.replace('.', point));
    int first = afterSign(plain, 0, plain.length());
    int end = skipDigits(plain, first, plain.length());
    for (int i = end - GROUP; i > first && !separators.isEmpty(); i -= GROUP) {
      text.insert(i, separators.charAt(0));
    }
    return text.toString();
  }
}
