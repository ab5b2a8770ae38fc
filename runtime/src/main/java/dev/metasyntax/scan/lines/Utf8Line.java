package dev.metasyntax.scan.lines;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import org.jspecify.annotations.Nullable;

/**
 * A line of UTF-8 that is more than ASCII, and is decoded only as far as somebody needs it.
 *
 * <p>One such character makes the JDK store a whole string in two bytes a char. So a parser to
 * which such characters are just text matches {@link #narrow}, which has a char for each byte, and
 * decodes only the values that hold one. To all others this is the decoded text.
 */
public final class Utf8Line implements CharSequence {
  // As chars, 0x85 and 0xA0 are spaces. The narrow text has two bytes for them that UTF-8 lacks.
  private static final int NEXT_LINE = 0x85;
  private static final int NO_BREAK = 0xA0;
  private static final int FOR_NEXT_LINE = 0xC0;
  private static final int FOR_NO_BREAK = 0xC1;

  /** The least code point that needs so many bytes after the first. */
  private static final int[] LEAST = {0, 0x80, 0x800, 0x10000};

  private final String narrow;

  // All that is no ASCII lies in this range of the narrow text.
  private final int from;
  private final int to;

  /** That range decoded, and then some unused chars. */
  private final char[] wide;

  private final int wideLength;

  /** Threads share it without a lock: a race only makes it twice. */
  private @Nullable String text;

  private Utf8Line(String narrow, int from, int to, char[] wide, int wideLength) {
    this.narrow = narrow;
    this.from = from;
    this.to = to;
    this.wide = wide;
    this.wideLength = wideLength;
  }

  /**
   * Returns the line in some bytes, which it may spoil. Returns null, and leaves them as they are,
   * if they are no UTF-8 or hold a character that is more than text to a parser.
   *
   * @param from no byte before it is more than ASCII
   * @param to nor is one from here on
   */
  static @Nullable Utf8Line of(byte[] bytes, int start, int from, int to, int end) {
    char[] wide = new char[to - from];
    int count = 0;
    boolean spaceLike = false;
    for (int i = from; i < to; ) {
      int lead = bytes[i++];
      if (lead >= 0) {
        wide[count++] = (char) lead;
        continue;
      }
      int more = Integer.numberOfLeadingZeros(~lead) - 25;
      // What follows an apostrophe decides whether that closes a quote.
      if (more < 1 || more > 3 || i + more > to || (i - 2 >= start && bytes[i - 2] == '\'')) {
        return null;
      }
      int code = lead & (0x3F >> more);
      for (int last = i + more; i < last; i++) {
        int next = bytes[i] & 0xFF;
        if ((next & 0xC0) != 0x80) {
          return null;
        }
        spaceLike |= next == NEXT_LINE || next == NO_BREAK;
        code = code << 6 | (next & 0x3F);
      }
      if (code < LEAST[more] || !isJustText(code)) {
        return null;
      }
      count += Character.toChars(code, wide, count);
    }
    for (int i = from; spaceLike && i < to; i++) {
      int old = bytes[i] & 0xFF;
      bytes[i] = (byte) (old == NEXT_LINE ? FOR_NEXT_LINE : old == NO_BREAK ? FOR_NO_BREAK : old);
    }
    String narrow = new String(bytes, start, end - start, ISO_8859_1);
    return new Utf8Line(narrow, from - start, to - start, wide, count);
  }

  /** Leaves out spaces, quotes, the byte-order mark, and letters whose other case is ASCII. */
  private static boolean isJustText(int code) {
    return switch (code >> 8) {
      case 0x00 -> code > NO_BREAK && code != '«';
      case 0x01 -> code != 'İ' && code != 'ı' && code != 'ſ';
      case 0x16 -> code != 0x1680;
      case 0x20 -> !Character.isSpaceChar(code) && (code < '‘' || code > '„');
      case 0x21 -> code != 0x212A;
      case 0x30 -> code != 0x3000;
      case 0xFE -> code != 0xFEFF;
      default -> code < 0xD800 || (code > 0xDFFF && code <= Character.MAX_CODE_POINT);
    };
  }

  /** Returns the line with a char for each byte. None but those of ASCII is a space. */
  public String narrow() {
    return narrow;
  }

  /** Decodes a range of the {@link #narrow} text, or what is left of it without its escapes. */
  public String decoded(String value, int start, int end) {
    if (end <= from || start >= to) {
      return value;
    }
    return start <= from && end >= to && value.length() == end - start
        ? around(start, end)
        : decode(value);
  }

  /** Decodes a range that holds all that is no ASCII. */
  private String around(int start, int end) {
    char[] chars = new char[end - start - (to - from) + wideLength];
    narrow.getChars(start, from, chars, 0);
    System.arraycopy(wide, 0, chars, from - start, wideLength);
    narrow.getChars(to, end, chars, from - start + wideLength);
    return new String(chars);
  }

  private static String decode(String value) {
    byte[] bytes = value.getBytes(ISO_8859_1);
    for (int i = 0; i < bytes.length; i++) {
      int old = bytes[i] & 0xFF;
      bytes[i] = (byte) (old == FOR_NEXT_LINE ? NEXT_LINE : old == FOR_NO_BREAK ? NO_BREAK : old);
    }
    return new String(bytes, UTF_8);
  }

  @Override
  public int length() {
    return narrow.length() - (to - from) + wideLength;
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  @Override
  public String toString() {
    String whole = text;
    if (whole == null) {
      whole = around(0, narrow.length());
      text = whole;
    }
    return whole;
  }
}
