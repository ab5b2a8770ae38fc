package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Chars;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** The ways to write a character that cannot stand for itself, as {@code escapes=} names them. */
public final class Escapes extends Finder {
  /** A backslash before the closing quote or itself; what a {@code string} has unless told. */
  public static final Escapes USUAL = new Escapes('\\');

  private static final Escapes JSON = new Escapes('\\');
  private static final Escapes C = new Escapes('\\');
  private static final Escapes BACKSLASH = new Escapes('\\');
  private static final Escapes PERCENT = new Escapes('%');
  private static final Escapes FORM = new Escapes('%');
  private static final Escapes DOUBLED = new Escapes('"');
  private static final Escapes NONE = new Escapes(' ');

  private static final String LETTERS = "nrt\\\"bf/";
  private static final String MEANINGS = "\n\r\t\\\"\b\f/";

  /** How many of those C's writers use too. */
  private static final int C_LETTERS = 5;

  /** The chars of the longest escape, which is four bytes as {@code %HH}. */
  public static final int LONGEST = 12;

  private final char mark;

  private Escapes(char mark) {
    this.mark = mark;
  }

  /** Returns the escapes that a spec calls by a name. */
  public static Escapes named(String name) {
    return switch (name) {
      case "json" -> JSON;
      case "c" -> C;
      case "backslash" -> BACKSLASH;
      case "percent" -> PERCENT;
      case "form" -> FORM;
      case "doubled" -> DOUBLED;
      case "none" -> NONE;
      default -> throw new IllegalArgumentException(name);
    };
  }

  /** Returns whether a backslash keeps a quote or a delimiter from ending the token. */
  public boolean usesBackslash() {
    return mark == '\\';
  }

  /** Returns whether two quotes in a row stand for one. */
  public boolean doublesQuotes() {
    return this == DOUBLED;
  }

  /** Returns whether an odd number of backslashes stands before a position. */
  public static boolean isEscaped(String s, int at) {
    int i = at;
    while (i > 0 && s.charAt(i - 1) == '\\') {
      i--;
    }
    return (at - i) % 2 == 1;
  }

  /** Returns whether every escape in a span has a meaning, in constant amortised time. */
  public boolean areSound(String s, int from, int to, Cursor scan) {
    if (this != JSON && mark != '%') {
      return true;
    }
    // Most tokens are short, and hold no escape.
    return (to - from <= Memory.BLOCK && EscapeSearch.next(s, from, to, mark, scan) == to)
        || allAreSound(s, from, to, scan);
  }

  private boolean allAreSound(String s, int from, int to, Cursor scan) {
    // The search reads past the span, so the escapes that its ends may cut are checked apart.
    int head = to - from <= Memory.BLOCK ? to : from + LONGEST;
    int tail = Math.max(head, to - LONGEST);
    return broken(s, from, head, from, to) == head
        && (head == to
            || (find(s, head, tail, scan) == tail && broken(s, tail, to, from, to) == to))
        && !(this == JSON && to > from && isEscaped(s, to));
  }

  @Override
  public int next(String s, int from, int to, Cursor scan) {
    return broken(s, from, to, 0, s.length());
  }

  /** Returns the first position of a range at which an escape of a span is found broken. */
  private int broken(String s, int from, int to, int start, int end) {
    for (int i = from; i < to; i++) {
      char c = s.charAt(i);
      if (this == JSON
          ? i > start
              && s.charAt(i - 1) == '\\'
              && c != '\\'
              && isEscaped(s, i)
              && (c == 'u' ? hex(s, i + 1, 4, end) < 0 : LETTERS.indexOf(c) < 0)
          : c == '%' && !isInCharacter(s, i, start, end)) {
        return i;
      }
    }
    return to;
  }

  /** Returns whether a {@code %HH} is a byte of a whole character of UTF-8. */
  private static boolean isInCharacter(String s, int at, int start, int end) {
    int lead = at;
    while (byteAt(s, lead, end) >> 6 == 2 && lead - 3 >= Math.max(start, at - 9)) {
      lead -= 3;
    }
    int first = byteAt(s, lead, end);
    if (first < 0x80) {
      return first >= 0 && lead == at;
    }
    int length = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    int c = first & 0xFF >> length;
    for (int i = 1; i < length; i++) {
      int next = byteAt(s, lead + 3 * i, end);
      if (next >> 6 != 2) {
        return false;
      }
      c = c << 6 | (next & 0x3F);
    }
    boolean shortest =
        length < 3
            || (length == 3
                ? c >= 0x800 && !Character.isSurrogate((char) c)
                : c >= 0x10000 && c <= Character.MAX_CODE_POINT);
    return at < lead + 3 * length && shortest;
  }

  private static int byteAt(String s, int at, int end) {
    return at < end && s.charAt(at) == '%' ? hex(s, at + 1, 2, end) : -1;
  }

  private static int hex(String s, int at, int digits, int end) {
    int value = 0;
    for (int i = at; i < at + digits; i++) {
      int digit = i < end ? Ascii.hex(s.charAt(i)) : -1;
      if (digit < 0) {
        return -1;
      }
      value = value << 4 | digit;
    }
    return value;
  }

  /** Returns what a span stands for. Without an escape, that is just its text. */
  public String decode(String s, int from, int to, char quote, Cursor scan) {
    char sign = this == DOUBLED ? quote : mark;
    if (this == NONE || EscapeSearch.next(s, from, to, sign, scan) == to) {
      String text = s.substring(from, to);
      return this == FORM ? text.replace('+', ' ') : text;
    }
    String decoded = mark == '%' ? decodeAscii(s, from, to) : null;
    return decoded != null ? decoded : decodeAll(s.substring(from, to), sign, quote);
  }

  /** Decodes a URL's text straight into its bytes; null unless it is ASCII, as it usually is. */
  private @Nullable String decodeAscii(String s, int from, int to) {
    byte[] bytes = new byte[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      char c = s.charAt(i);
      int code = c == '%' ? hex(s, i + 1, 2, to) : c == '+' && this == FORM ? ' ' : c;
      if (c >= 0x80 || code < 0) {
        return null;
      }
      bytes[count++] = (byte) code;
      i += c == '%' ? 2 : 0;
    }
    return new String(bytes, 0, count, StandardCharsets.UTF_8);
  }

  private String decodeAll(String text, char sign, char quote) {
    String plain = this == FORM ? text.replace('+', ' ') : text;
    StringBuilder out = new StringBuilder(plain.length());
    int from = 0;
    for (int at = plain.indexOf(sign); at >= 0; at = plain.indexOf(sign, from)) {
      from = decodeOne(plain, at, quote, out.append(plain, from, at));
    }
    return out.append(plain, from, plain.length()).toString();
  }

  /** Appends what the escape at a position stands for, and returns its end. */
  private int decodeOne(String text, int at, char quote, StringBuilder out) {
    int end = text.length();
    if (byteOf(text, at) >= 0) {
      return decodeBytes(text, at, out);
    } else if (at + 1 < end && mark != '%') {
      char next = text.charAt(at + 1);
      int letter = LETTERS.indexOf(next);
      if (next == 'u' && (this == JSON || this == C) && hex(text, at + 2, 4, end) >= 0) {
        out.append((char) hex(text, at + 2, 4, end));
        return at + 6;
      } else if (letter >= 0 && (this == JSON || (this == C && letter < C_LETTERS))) {
        out.append(MEANINGS.charAt(letter));
        return at + 2;
      } else if (next == quote
          || this == BACKSLASH
          || (this == C && next == '\'')
          || (this == USUAL && next == '\\')) {
        out.append(next);
        return at + 2;
      }
    }
    out.append(text.charAt(at));
    return at + 1;
  }

  private int byteOf(String text, int at) {
    if (mark == '%') {
      return byteAt(text, at, text.length());
    }
    return this == C && text.startsWith("\\x", at) ? hex(text, at + 2, 2, text.length()) : -1;
  }

  private int decodeBytes(String text, int at, StringBuilder out) {
    int width = mark == '%' ? 3 : 4;
    if (byteOf(text, at) < 0x80) {
      out.append((char) byteOf(text, at));
      return at + width;
    }
    int count = 0;
    while (byteOf(text, at + count * width) >= 0x80) {
      count++;
    }
    byte[] bytes = new byte[count];
    for (int i = 0; i < count; i++) {
      bytes[i] = (byte) byteOf(text, at + i * width);
    }
    out.append(new String(bytes, StandardCharsets.UTF_8));
    return at + count * width;
  }

  /**
   * Returns text that {@link #decode} turns into a value.
   *
   * @param delimiters the characters that would end the token
   */
  public String encode(String value, char quote, String delimiters) {
    if (this == DOUBLED || this == NONE) {
      return this == NONE ? value : value.replace("" + quote, "" + quote + quote);
    }
    StringBuilder out = new StringBuilder();
    for (int i = 0, c; i < value.length(); i += Character.charCount(c)) {
      c = value.codePointAt(i);
      boolean ends =
          delimiters.indexOf(c) >= 0
              || (delimiters.contains(" ")
                  && c <= Character.MAX_VALUE
                  && Chars.isSpace((char) c, false));
      int letter = MEANINGS.indexOf(c);
      if (mark == '%') {
        // Half of a surrogate pair has no bytes in UTF-8.
        boolean plain =
            Character.getType(c) == Character.SURROGATE
                || (!ends
                    && c < 0x80
                    && (Character.isLetterOrDigit(c) || "-._~/:@".indexOf(c) >= 0));
        out.append(
            plain
                ? Character.toString(c)
                : c == ' ' && this == FORM && !delimiters.contains("+") ? "+" : bytes("%", c));
      } else if (this == USUAL || this == BACKSLASH) {
        out.append(c == '\\' || ends ? "\\" : "").appendCodePoint(c);
      } else if (letter >= 0 && letter < C_LETTERS && (c != '"' || ends)) {
        out.append('\\').append(LETTERS.charAt(letter));
      } else if (ends || Character.isISOControl(c)) {
        out.append(this == C ? bytes("\\x", c) : units(c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  private static String bytes(String prefix, int c) {
    return HexFormat.of()
        .withPrefix(prefix)
        .withUpperCase()
        .formatHex(Character.toString(c).getBytes(StandardCharsets.UTF_8));
  }

  private static String units(int c) {
    StringBuilder out = new StringBuilder();
    for (char unit : Character.toChars(c)) {
      out.append("\\u").append(HexFormat.of().toHexDigits(unit));
    }
    return out.toString();
  }
}
