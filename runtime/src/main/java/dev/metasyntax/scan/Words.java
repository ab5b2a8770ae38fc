package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;
import dev.metasyntax.scan.text.WordEdges;

/** Readers for keywords and for the types that are plain text. */
public final class Words {
  /** Up to this length, a loop of our own compares a keyword sooner than the JDK does. */
  private static final int SHORT_WORD = 6;

  private static final int LONGEST_PATH = 4096;

  private Words() {}

  /** Reads a keyword. */
  public static int exact(String s, int at, String word) {
    int length = word.length();
    if (length > SHORT_WORD) {
      return s.startsWith(word, at) ? at + length : Faults.NO_MATCH;
    } else if (length > s.length() - at) {
      return Faults.NO_MATCH;
    }
    for (int i = 0; i < length; i++) {
      if (s.charAt(at + i) != word.charAt(i)) {
        return Faults.NO_MATCH;
      }
    }
    return at + length;
  }

  /** Reads a keyword of one char. */
  public static int symbol(String s, int at, char symbol) {
    return at < s.length() && s.charAt(at) == symbol ? at + 1 : Faults.NO_MATCH;
  }

  /** Reads a keyword in any case, whatever the locale. */
  public static int anyCase(String s, int at, String word) {
    return s.regionMatches(true, at, word, 0, word.length()) ? at + word.length() : Faults.NO_MATCH;
  }

  /** Reads an {@code any}. */
  public static int scanAny(String s, int at, Scan scan, Stop stop) {
    ArgumentList args = scan.args;
    if (scan.isOptionInValue(s, at)) {
      return Faults.NO_MATCH;
    } else if (args == null) {
      int end = stop == Stop.SPACE ? scan.wordEnd(s, at) : stop.find(s, at, s.length(), scan);
      return (end > at ? stop == Stop.SPACE || !scan.isTyping(end) : scan.takeEmptyWord(s, at))
          ? end
          : Faults.NO_MATCH;
    }
    int limit = args.limit(at);
    if (limit == at) {
      boolean given = at < s.length() && (args.startsAt(at) || s.charAt(at - 1) == '=');
      return given ? at : Faults.NO_MATCH;
    }
    int end = stop == Stop.SPACE ? limit : stop.find(s, at, limit, scan);
    return end > at && !OptionWords.isStray(s, at, scan) && !scan.isTyping(end)
        ? end
        : Faults.NO_MATCH;
  }

  /**
   * Returns where a token would end without a unit that is the start of another word, as in {@code
   * 1 min=2} or {@code 1 m.txt}; otherwise it fails. In {@code 1 min, please} the unit is meant.
   */
  public static int beforeBrokenWord(String s, int at, int end, Scan scan, Stop stop) {
    if (end < 0 || scan.endsWord(s, end) || stop.isAt(s, end, scan)) {
      return Scan.FAIL;
    }
    int space = end - 1;
    while (space > at && !scan.isSpace(s.charAt(space))) {
      space--;
    }
    char next = s.charAt(end);
    boolean joins = end == space + 2 || next == '.' || next == '_';
    boolean goesOn = next == '=' || (joins && WordEdges.isLetterOrDigit(s, end + 1));
    return space > at && goesOn ? space : Scan.FAIL;
  }

  /** Returns a token as typed. */
  public static String toWord(String s, int start, int end, Scan scan) {
    return scan.args == null
        ? scan.decoded(Chars.slice(s, start, end), start, end)
        : scan.args.slice(start, end);
  }

  /** Returns an {@code any} of an array, where {@code \,} is a comma. */
  public static String toElement(String s, int start, int end, Scan scan) {
    int last = end;
    while (last > start && scan.isSpace(s.charAt(last - 1))) {
      last--;
    }
    return s.substring(start, last).replace("\\,", ",");
  }

  /** Reads a {@code string}. Among arguments, the shell has taken the quotes already. */
  public static int scanString(String s, int at, Scan scan, Stop stop) {
    if (scan.args != null) {
      return scanAny(s, at, scan, stop);
    }
    Quotes quotes = Quotes.at(s, at, scan.strict);
    return quotes != null
        ? quotes.scan(s, at, scan)
        : scan.takeEmptyWord(s, at) ? at : Faults.NO_MATCH;
  }

  /** Converts a {@code string}. */
  public static String toString(String s, int start, int end, Scan scan) {
    return scan.args != null
        ? scan.args.slice(start, end)
        : start == end ? "" : scan.decoded(Quotes.unquote(s, start, end), start + 1, end - 1);
  }

  /** Reads a {@code text}. */
  public static int scanText(String s, int at, Scan scan, Stop stop) {
    Quotes quotes = scan.args == null ? Quotes.at(s, at, scan.strict) : null;
    if (quotes != null) {
      int end = quotes.scan(s, at, scan);
      if (quotes.openString(s, at, end, scan)) {
        return end;
      }
    }
    return scanAny(s, at, scan, stop);
  }

  /** Converts a {@code text}. */
  public static String toText(String s, int start, int end, Scan scan) {
    return Quotes.enclose(s, start, end, scan)
        ? toString(s, start, end, scan)
        : toWord(s, start, end, scan);
  }

  /** Converts a {@code text} or {@code string} of an array. */
  public static String toTextElement(String s, int start, int end, Scan scan) {
    return Quotes.enclose(s, start, end, scan)
        ? toString(s, start, end, scan)
        : toElement(s, start, end, scan);
  }

  /** Reads a {@code rest}, with the whitespace round it. */
  public static int scanRest(String s, int at, Scan scan, Stop stop) {
    return Rests.scan(s, at, scan, stop);
  }

  /** Converts a {@code rest}. */
  public static String toRest(String s, int start, int end, Scan scan) {
    if (scan.args != null) {
      int first = scan.args.trimStart(start, end);
      return toWord(s, first, scan.args.trimEnd(first, end), scan);
    } else if (start == end) {
      return "";
    }
    int last = end;
    while (scan.isGap(s.charAt(last - 1))) {
      last--;
    }
    int first = scan.skipSpaces(s, start);
    return scan.decoded(Chars.slice(s, first, last), first, last);
  }

  /** Converts a {@code rest} between commas, where {@code \,} is one. */
  public static String toRestElement(String s, int start, int end, Scan scan) {
    return toElement(s, Math.min(end, scan.skipSpaces(s, start)), end, scan);
  }

  /** Returns the text of the group that is opened at an index of the log, and closed by a tag. */
  public static String toGroup(String s, Scan scan, int open, int closingTag) {
    return Columns.toText(
        s, scan.startOf(open), scan.startOf(scan.firstOf(closingTag, closingTag + 1, open)));
  }

  /** Like {@link #toGroup}, with the whitespace that its first and last token have read. */
  public static String toPaddedGroup(String s, Scan scan, int open, int closingTag) {
    int close = scan.firstOf(closingTag, closingTag + 1, open);
    int end = scan.startOf(close);
    int first = Units.skipSpaces(s, scan.startOf(open), end);
    int last = first + Columns.toText(s, first, end).length();
    boolean blank = first == last;
    for (int i = open + 1; i < close; i++) {
      if (scan.tag(i) >= 0 && scan.startOf(i) < scan.endOf(i)) {
        first = Math.min(first, scan.startOf(i));
        last = blank ? scan.endOf(i) : Math.max(last, scan.endOf(i));
      }
    }
    return s.substring(first, last);
  }

  /** Reads a {@code url}. */
  public static int scanUrl(String s, int at, Scan scan, Stop stop) {
    int end = scanAny(s, at, scan, stop);
    return end < 0 ? end : Identifiers.checkUrl(s, at, end);
  }

  /** Reads a {@code path}. */
  public static int scanPath(String s, int at, Scan scan, Stop stop) {
    return path(s, at, scan, stop, false);
  }

  /** Reads a {@code subpath}. */
  public static int scanSubpath(String s, int at, Scan scan, Stop stop) {
    return path(s, at, scan, stop, true);
  }

  private static int path(String s, int at, Scan scan, Stop stop, boolean confined) {
    if (scan.trace != null && !OptionWords.isStray(s, at, scan)) {
      scan.trace.path(at);
    }
    int end = scanText(s, at, scan, stop);
    if (end < 0) {
      return end;
    }
    if (end - at > LONGEST_PATH) {
      return Faults.LONG_PATH;
    }
    String text = stop.comma ? toTextElement(s, at, end, scan) : toText(s, at, end, scan);
    int fault = confined ? FilePaths.checkSubpath(text) : FilePaths.checkPath(text);
    return fault < 0 ? fault : end;
  }

  /** Returns whether one of some chars joins a position to text before it, as in an address. */
  public static boolean isJoined(String s, int at, String joiners) {
    return at > 1
        && joiners.indexOf(s.charAt(at - 1)) >= 0
        && !Scan.TOLERANT.isSpace(s.charAt(at - 2));
  }
}
