package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Escapes;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@code any}, {@code rest}, {@code text} or {@code string} that has arguments: a width, a
 * quote or escapes. Without any, {@link Words} reads them.
 */
public final class TextReader {
  private static final int ANY = 0;
  private static final int REST = 1;
  private static final int TEXT = 2;
  private static final int STRING = 3;
  private static final String SIGNS = "!#$%&'()*+,-./:;<=>?@[]^_`{|}~";

  private final int kind;
  private final int min;
  private final int max;

  /** The only mark that opens quotes; zero if all do. */
  private final char opener;

  private final @Nullable Quotes quotes;
  private final Escapes escapes;

  /** Whether text is decoded without quotes round it. */
  private final boolean decodesBare;

  /** Whether this is an {@code any} or {@code text} whose characters need no counting. */
  private final boolean plainWord;

  private TextReader(int kind, int min, int max, char opener, Escapes escapes) {
    this.kind = kind;
    this.min = min;
    this.max = max;
    this.opener = opener;
    this.quotes = opener == 0 ? null : Quotes.of(opener);
    this.escapes = escapes;
    this.decodesBare = kind < TEXT && escapes != Escapes.USUAL;
    this.plainWord = (kind == ANY || kind == TEXT) && min <= 1 && max == Integer.MAX_VALUE;
  }

  /** Returns the reader of one of the four types, by its name. */
  public static TextReader of(String type) {
    int kind = List.of("any", "rest", "text", "string").indexOf(type);
    return new TextReader(kind, kind == STRING ? 0 : 1, Integer.MAX_VALUE, (char) 0, Escapes.USUAL);
  }

  /** Returns this reader for tokens of some width, in code points. */
  public TextReader width(int least, int most) {
    return new TextReader(kind, least, most, opener, escapes);
  }

  /** Returns this reader for one kind of quotes. */
  public TextReader quote(char mark) {
    return new TextReader(kind, min, max, mark, escapes);
  }

  /** Returns this reader for the escapes that a spec calls by a name. */
  public TextReader escapes(String name) {
    return new TextReader(kind, min, max, opener, Escapes.named(name));
  }

  /** Reads a token up to its first stop. */
  public int scan(String s, int at, Scan scan, Stop stop) {
    Quotes opened = quotesAt(s, at, scan);
    if (plainWord && opened == null) {
      int end = Words.scanAny(s, at, scan, stop);
      if (end > at) {
        return checkEscapes(s, at, end, scan);
      }
    }
    return scanAnyWay(s, at, scan, stop, opened);
  }

  private int scanAnyWay(String s, int at, Scan scan, Stop stop, @Nullable Quotes opened) {
    if (opened != null) {
      int end = opened.scan(s, at, scan, escapes);
      if (kind == STRING || opened.openString(s, at, end, scan)) {
        return end < 0 ? end : checkQuoted(s, at, end, scan);
      }
    } else if (kind == STRING && scan.args == null) {
      return scan.takeEmptyWord(s, at) ? at : Faults.NO_MATCH;
    }
    int end = reach(s, at, scan, stop);
    while (kind == REST && end >= 0 && end < least(s, at, scan) && stop.mayPass(s, end, scan)) {
      end = Rests.scanLonger(s, end, scan, stop);
    }
    return checkBare(s, at, end, scan);
  }

  /**
   * Returns the next end of a {@code rest} after one from which the rest of the spec did not match.
   */
  public int longer(String s, int at, int end, Scan scan, Stop stop) {
    int next = cut(s, at, Rests.scanLonger(s, end, scan, stop), scan);
    return next > end ? checkBare(s, at, next, scan) : Faults.NO_MATCH;
  }

  /**
   * Returns the next end for {@code until='last'}: each of some delimiters from the last to the
   * first, and then all that the token can take.
   *
   * @param end the end that was tried last, or a fault for the first
   * @param memo see {@link Stop#lastBefore}
   */
  public int shorter(String s, int at, int end, Scan scan, Stop stop, Stop delimiters, int memo) {
    int all = reach(s, at, scan, stop);
    int least = least(s, at, scan);
    if (all < 0 || end == all || least < 0) {
      return Faults.NO_MATCH;
    }
    int next = end < 0 ? all : end;
    do {
      next = delimiters.lastBefore(s, least, all, next, scan, memo);
    } while (next >= 0 && checkBare(s, at, next, scan) < 0);
    // A try at the end that cannot match would hide the error that is to the point.
    return next >= 0 || (end >= 0 && !delimiters.endMayFollow())
        ? next
        : checkBare(s, at, all, scan);
  }

  private @Nullable Quotes quotesAt(String s, int at, Scan scan) {
    if (kind < TEXT || scan.args != null) {
      return null;
    }
    return opener == 0
        ? Quotes.at(s, at, scan.strict)
        : at < s.length() && s.charAt(at) == opener ? quotes : null;
  }

  /** Returns how far a token without quotes goes, whatever it holds. */
  private int reach(String s, int at, Scan scan, Stop stop) {
    int first = first(s, at, scan);
    boolean empty =
        min == 0 && (first >= s.length() || (kind == REST && stop.isAt(s, first, scan)));
    int end =
        empty
            ? first
            : kind == REST ? Rests.scan(s, at, scan, stop) : Words.scanAny(s, at, scan, stop);
    return end < 0 && min == 0 && !scan.isTyping(first + 1) ? at : cut(s, at, end, scan);
  }

  private int first(String s, int at, Scan scan) {
    return kind == REST && scan.args == null ? scan.skipSpaces(s, at) : at;
  }

  private int cut(String s, int at, int end, Scan scan) {
    if (end - at <= max) {
      return end;
    }
    int most = Columns.scan(s, first(s, at, scan), end, max);
    return most < 0 ? end : most;
  }

  private int least(String s, int at, Scan scan) {
    return min == 0 ? at : Columns.scan(s, first(s, at, scan), s.length(), min);
  }

  private int checkBare(String s, int at, int end, Scan scan) {
    if (end < 0
        || (min > 0 && (end == at ? min > 1 : Columns.scan(s, first(s, at, scan), end, min) < 0))) {
      return Math.min(end, Faults.NO_MATCH);
    }
    int checked = checkEscapes(s, at, end, scan);
    // An escape that the width has cut in two is not broken.
    boolean full = checked < 0 && end - at >= max && Columns.scan(s, at, end, max) == end;
    return full ? Faults.NO_MATCH : checked;
  }

  private int checkEscapes(String s, int at, int end, Scan scan) {
    return !decodesBare || escapes.areSound(s, at, end, scan)
        ? end
        : Faults.covering(Faults.BAD_ESCAPE, end - at);
  }

  private int checkQuoted(String s, int at, int end, Scan scan) {
    if (!escapes.areSound(s, at + 1, end - 1, scan)) {
      return Faults.covering(Faults.BAD_ESCAPE, end - at);
    }
    // "" is a text, so only a width that the spec gives is checked.
    boolean hasWidth = min > (kind == STRING ? 0 : 1) || max < Integer.MAX_VALUE;
    return !hasWidth
            || (end - at <= (long) Escapes.LONGEST * max + 2 && check(value(s, at, end, scan)) == 0)
        ? end
        : Faults.NO_MATCH;
  }

  /** Returns zero if a value has the width, else a fault. */
  public int check(String value) {
    int length = value.codePointCount(0, value.length());
    return length >= min && length <= max ? 0 : Faults.NO_MATCH;
  }

  /** Returns the value of a token. */
  public String value(String s, int start, int end, Scan scan) {
    Quotes opened = enclosing(s, start, end, scan);
    if (opened != null) {
      return escapes.decode(s, start + 1, end - 1, opened.closer(), scan);
    }
    return kind == REST ? trimmed(s, start, end, scan) : bare(s, start, end, scan);
  }

  private String bare(String s, int start, int end, Scan scan) {
    return decodesBare ? escapes.decode(s, start, end, '"', scan) : s.substring(start, end);
  }

  private String trimmed(String s, int start, int end, Scan scan) {
    int first =
        scan.args != null ? scan.args.trimStart(start, end) : Math.min(end, first(s, start, scan));
    int last = scan.args != null ? scan.args.trimEnd(first, end) : end;
    while (scan.args == null
        && last > first
        && scan.isGap(s.charAt(last - 1))
        && !(decodesBare && escapes.usesBackslash() && Escapes.isEscaped(s, last - 1))) {
      last--;
    }
    return bare(s, first, last, scan);
  }

  /** Returns the value of an element of an array, where {@code \,} is a comma. */
  public String element(String s, int start, int end, Scan scan) {
    String value = value(s, start, end, scan);
    return decodesBare || enclosing(s, start, end, scan) != null
        ? value
        : value.replace("\\,", ",");
  }

  private @Nullable Quotes enclosing(String s, int start, int end, Scan scan) {
    Quotes opened = end - start < 2 ? null : quotesAt(s, start, scan);
    // An apostrophe may open a word that is not quoted.
    return opened == null
            || kind == STRING
            || opened.mustClose
            || opened.scan(s, start, Scan.TOLERANT, escapes) == end
        ? opened
        : null;
  }

  /**
   * Writes a value.
   *
   * @param delimiters the first characters of the keywords that end the token
   */
  public void write(LineWriter out, String slot, String value, String delimiters) {
    if (kind < TEXT) {
      out.token(slot, value, decodesBare ? encoded(out, value, delimiters) : value);
      return;
    }
    boolean plain =
        kind == TEXT
            && (min == 0 || !value.isEmpty())
            && quotesAt(value, 0, Scan.TOLERANT) == null
            && out.isBare(value, delimiters);
    int way = out.pick(opener == 0 ? 3 : 2);
    char open = opener != 0 ? opener : way == 2 ? '\'' : '"';
    char close = Quotes.of(open).closer();
    out.token(
        slot,
        value,
        plain && way == 0
            ? value
            : open + escapes.encode(value, close, String.valueOf(close)) + close);
  }

  /** A sign may also be taken by an earlier slot, as by one with {@code until='last'}. */
  private String encoded(LineWriter out, String value, String delimiters) {
    boolean edges = kind == ANY || !value.equals(value.strip());
    String signs = out.spellsOut() ? delimiters + SIGNS : delimiters;
    return escapes.encode(value, '"', edges ? signs + " " : signs);
  }
}
