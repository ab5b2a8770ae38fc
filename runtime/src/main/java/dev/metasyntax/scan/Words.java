package dev.metasyntax.scan;

/** Readers for keywords and for the types that are plain text. */
public final class Words {
  private static final int LONGEST_PATH = 4096;

  private Words() {}

  /** Reads a keyword. */
  public static int exact(String s, int at, String word) {
    int length = word.length();
    if (length > s.length() - at) {
      return Fault.NO_MATCH;
    }
    for (int i = 0; i < length; i++) {
      if (s.charAt(at + i) != word.charAt(i)) {
        return Fault.NO_MATCH;
      }
    }
    return at + length;
  }

  /** Reads a keyword of one char. */
  public static int symbol(String s, int at, char symbol) {
    return at < s.length() && s.charAt(at) == symbol ? at + 1 : Fault.NO_MATCH;
  }

  /** Reads a keyword in any case, whatever the locale. */
  public static int anyCase(String s, int at, String word) {
    return s.regionMatches(true, at, word, 0, word.length()) ? at + word.length() : Fault.NO_MATCH;
  }

  /** Reads an {@code any}. */
  public static int scanAny(String s, int at, Scan scan, Stop stop) {
    Arguments args = scan.args;
    if (args == null) {
      int end = stop == Stop.SPACE ? wordEnd(s, at, scan) : stop.find(s, at, s.length(), scan);
      return end > at && (stop == Stop.SPACE || !scan.isTyping(end)) ? end : Fault.NO_MATCH;
    }
    int limit = args.limit(at);
    if (limit == at) {
      boolean given = at < s.length() && (args.startsAt(at) || s.charAt(at - 1) == '=');
      return given ? at : Fault.NO_MATCH;
    }
    int end = stop == Stop.SPACE ? limit : stop.find(s, at, limit, scan);
    return end > at && !Options.isStray(s, at, scan) && !scan.isTyping(end) ? end : Fault.NO_MATCH;
  }

  /** Returns the end of the word of a line that holds a position. */
  static int wordEnd(String s, int at, Scan scan) {
    int near = s.length() - at > Memory.BLOCK ? at + Memory.BLOCK : s.length();
    for (int i = at; i < near; i++) {
      if (scan.isSpace(s.charAt(i))) {
        return i;
      }
    }
    return near == s.length() ? near : Stop.SPACE.find(s, near, s.length(), scan);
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
    return scan.args == null ? slice(s, start, end) : scan.args.slice(start, end);
  }

  /** Returns a part of a line. Logs are full of the dash that marks an empty field. */
  static String slice(String s, int start, int end) {
    return end - start == 1 && s.charAt(start) == '-' ? "-" : s.substring(start, end);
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
    return quotes == null ? Fault.NO_MATCH : quotes.scan(s, at, scan);
  }

  /** Converts a {@code string}. */
  public static String toString(String s, int start, int end, Scan scan) {
    return scan.args == null ? Quotes.unquote(s, start, end) : scan.args.slice(start, end);
  }

  /** Reads a {@code text}. */
  public static int scanText(String s, int at, Scan scan, Stop stop) {
    Quotes quotes = scan.args == null ? Quotes.at(s, at, scan.strict) : null;
    if (quotes != null) {
      int end = quotes.scan(s, at, scan);
      // In 'tis John's, both marks are apostrophes, and so are two in different cells.
      if (quotes.mustClose
          || (end >= 0 && !WordEdges.isLetterOrDigit(s, end) && end <= scan.limit(s, at))) {
        return end;
      }
    }
    return scanAny(s, at, scan, stop);
  }

  /** Converts a {@code text}. */
  public static String toText(String s, int start, int end, Scan scan) {
    return isQuoted(s, start, end, scan)
        ? toString(s, start, end, scan)
        : toWord(s, start, end, scan);
  }

  /** Converts a {@code text} or {@code string} of an array. */
  public static String toTextElement(String s, int start, int end, Scan scan) {
    return isQuoted(s, start, end, scan)
        ? toString(s, start, end, scan)
        : toElement(s, start, end, scan);
  }

  private static boolean isQuoted(String s, int start, int end, Scan scan) {
    Quotes quotes = scan.args == null ? Quotes.at(s, start, scan.strict) : null;
    return quotes != null
        && (quotes.mustClose || quotes.next(s, start + 1, end, scan) == end - 1)
        && end - start > 1;
  }

  /** Reads a {@code rest}, with the whitespace round it. */
  public static int scanRest(String s, int at, Scan scan, Stop stop) {
    return Rests.scan(s, at, scan, stop);
  }

  /** Converts a {@code rest}. */
  public static String toRest(String s, int start, int end, Scan scan) {
    if (scan.args != null) {
      return scan.args.slice(start, end);
    }
    int last = end;
    while (scan.isGap(s.charAt(last - 1))) {
      last--;
    }
    return slice(s, scan.skipSpaces(s, start), last);
  }

  /** Converts a {@code rest} between commas, where {@code \,} is one. */
  public static String toRestElement(String s, int start, int end, Scan scan) {
    return toElement(s, Math.min(end, scan.skipSpaces(s, start)), end, scan);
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
    if (scan.trace != null && !Options.isStray(s, at, scan)) {
      scan.trace.path(at);
    }
    int end = scanText(s, at, scan, stop);
    if (end < 0) {
      return end;
    }
    if (end - at > LONGEST_PATH) {
      return Fault.LONG_PATH;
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
