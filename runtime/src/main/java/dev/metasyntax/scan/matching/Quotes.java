package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.WordEdges;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The type {@code string}: quoted text, in which a backslash escapes the closer and itself. */
public final class Quotes extends Finder {
  private static final Quotes DOUBLE = new Quotes('"', '"', true);
  private static final Quotes SINGLE = new Quotes('\'', '\'', false);
  private static final Quotes CURLY = new Quotes('”', '“', true);
  private static final Quotes LOW = new Quotes('“', '“', true);
  private static final Quotes CURLY_SINGLE = new Quotes('’', '’', false);
  private static final Quotes ANGLE = new Quotes('»', '»', true);

  /** So many chars are searched sooner than an earlier result is looked up. */
  private static final int NEAR = 8 * Memory.BLOCK;

  /** False for the marks that are also apostrophes. */
  public final boolean mustClose;

  private final char closer;
  private final char otherCloser;

  private final boolean backslash;

  /** The same quotes where a backslash is an ordinary char; null if these are those. */
  private final @Nullable Quotes raw;

  private Quotes(char closer, char otherCloser, boolean mustClose) {
    this(closer, otherCloser, mustClose, true);
  }

  private Quotes(char closer, char otherCloser, boolean mustClose, boolean backslash) {
    this.backslash = backslash;
    this.raw = backslash ? new Quotes(closer, otherCloser, mustClose, false) : null;
    this.closer = closer;
    this.otherCloser = otherCloser;
    this.mustClose = mustClose;
  }

  /** Returns the kind of quotes that open at a position of a line, if any do. */
  public static @Nullable Quotes at(String s, int at, boolean strict) {
    char c = at < s.length() ? s.charAt(at) : ' ';
    if (c < '«' || strict) {
      return c == '"' ? DOUBLE : c == '\'' ? SINGLE : null;
    }
    return switch (c) {
      case '“' -> CURLY;
      case '„' -> LOW;
      case '‘' -> CURLY_SINGLE;
      case '«' -> ANGLE;
      default -> null;
    };
  }

  /** Returns the quotes that one mark opens. */
  public static Quotes of(char opener) {
    Quotes known = at(String.valueOf(opener), 0, false);
    return known != null ? known : new Quotes(opener, opener, true);
  }

  /** Returns the mark that closes these quotes. */
  public char closer() {
    return closer;
  }

  /** Like {@link #scan(String, int, Cursor)}, for a string with other escapes. */
  public int scan(String s, int at, Cursor scan, Escapes escapes) {
    Quotes quotes = escapes.usesBackslash() || raw == null ? this : raw;
    int end = quotes.scan(s, at, scan);
    while (escapes.doublesQuotes() && end >= 0 && end < s.length() && s.charAt(end) == closer) {
      // Each start in a long row of pairs would read the rest of the row.
      scan.spend(end - at > NEAR ? 1 : 0, s);
      end = scan.gaveUp ? Faults.NO_MATCH : quotes.scan(s, end, scan);
    }
    return end;
  }

  /** Returns the end of the string that opens at a position. */
  public int scan(String s, int at, Cursor scan) {
    int limit = s.length();
    int close = limit - at <= NEAR ? next(s, at + 1, limit, scan) : find(s, at + 1, limit, scan);
    return close < limit ? close + 1 : Faults.UNCLOSED_QUOTE;
  }

  @Override
  public int next(String s, int from, int to, Cursor scan) {
    if (to == s.length() && closer == otherCloser) {
      // The JDK's search takes many chars at a time, but cannot be told where to stop.
      int hit = s.indexOf(closer, from);
      while (hit >= 0 && (isEscaped(s, hit) || isApostrophe(s, hit))) {
        hit = s.indexOf(closer, hit + 1);
      }
      return hit < 0 ? to : hit;
    }
    for (int i = from; i < to; i++) {
      char c = s.charAt(i);
      if ((c == closer || c == otherCloser) && !isEscaped(s, i) && !isApostrophe(s, i)) {
        return i;
      }
    }
    return to;
  }

  /** Phones type the apostrophe of it’s with the mark that closes single quotes. */
  private boolean isApostrophe(String s, int at) {
    return closer == '’'
        && Character.isLetter(Ascii.peek(s, at + 1))
        && Character.isLetter(s.charAt(at - 1));
  }

  private boolean isEscaped(String s, int at) {
    return backslash && Escapes.isEscaped(s, at);
  }

  public static String unquote(String s, int start, int end) {
    String body = Chars.slice(s, start + 1, end - 1);
    return body.indexOf('\\') < 0
        ? body
        : Objects.requireNonNull(at(s, start, false)).unescape(body);
  }

  private String unescape(String body) {
    StringBuilder text = new StringBuilder(body.length());
    for (int i = 0; i < body.length(); i++) {
      char next = i + 1 < body.length() ? body.charAt(i + 1) : ' ';
      if (body.charAt(i) == '\\' && (next == '\\' || next == closer || next == otherCloser)) {
        i++;
      }
      text.append(body.charAt(i));
    }
    return text.toString();
  }

  public static String quote(String text) {
    return "\"" + text.replace("\\", "\\\\").replace("\"", "\\\"") + "\"";
  }

  /** Returns the text of a string that opens at a position and is yet to be closed. */
  public String opened(String s, int at) {
    return unescape(s.substring(at + 1));
  }

  /** Returns what follows the opening mark of a string with some text. */
  public String closed(String text) {
    return text.replace("\\", "\\\\").replace(String.valueOf(closer), "\\" + closer) + closer;
  }

  /** Returns whether a {@code text} that was read is a quoted one. */
  public static boolean enclose(String s, int start, int end, Cursor scan) {
    Quotes quotes = scan.args == null ? at(s, start, scan.strict) : null;
    return quotes != null
        && (quotes.mustClose || quotes.next(s, start + 1, end, scan) == end - 1)
        && end - start > 1;
  }

  /**
   * Returns whether a {@code text} that opens with these quotes is a string, given what {@link
   * #scan} returned. In 'tis John's, both marks are apostrophes, and so are two in different cells.
   */
  public boolean openString(String s, int at, int end, Cursor scan) {
    return mustClose
        || (end >= 0 && !WordEdges.isLetterOrDigit(s, end) && end <= scan.limit(s, at));
  }

  /** Returns the value of a {@code text} that was read. */
  public static String textOf(String s, int start, int end, Cursor scan) {
    return enclose(s, start, end, scan) ? unquote(s, start, end) : s.substring(start, end);
  }
}
