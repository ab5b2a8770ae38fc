package dev.metasyntax.scan.iso;

import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Chars;

/**
 * Finds the zone that logs write after a time and a space: {@code +0100}, {@code -03:00}, {@code
 * UTC}, {@code GMT+2} or {@code +0000 UTC}. Before free text, it would be lost to that text.
 */
public final class ZoneAfterTime {
  private static final int MOST_SPACES = 8;
  private static final int NAME = "UTC".length();

  private ZoneAfterTime() {}

  /** Returns where the zone after a time ends, or the end of the time if none follows. */
  public static int end(String s, int timeEnd, int limit) {
    int start = timeEnd;
    while (peek(s, start, limit) == ' ' && start - timeEnd < MOST_SPACES) {
      start++;
    }
    if (start == timeEnd) {
      return timeEnd;
    }
    boolean named = isName(s, start, limit);
    int end = offsetEnd(s, named ? start + NAME : start, limit, named);
    if (end == start || !endsWord(s, end, limit)) {
      return timeEnd;
    }
    boolean repeats =
        peek(s, end, limit) == ' '
            && isName(s, end + 1, limit)
            && endsWord(s, end + 1 + NAME, limit)
            && !named
            && IsoValues.offsetSeconds(s, start, end) == 0;
    return repeats ? end + 1 + NAME : end;
  }

  private static boolean isName(String s, int at, int limit) {
    return at + NAME <= limit && (s.startsWith("UTC", at) || s.startsWith("GMT", at));
  }

  /** An hour alone needs a name before it, since {@code -15} may be any number. */
  private static int offsetEnd(String s, int at, int limit, boolean named) {
    if (peek(s, at, limit) != '+' && peek(s, at, limit) != '-') {
      return at;
    }
    int end = at + 1;
    while (end - at <= 4 && isDigit(peek(s, end, limit))) {
      end++;
    }
    int digits = end - at - 1;
    boolean colon =
        digits == 2 && end + 3 <= limit && s.charAt(end) == ':' && IsoValues.pair(s, end + 1) >= 0;
    end += colon ? 3 : 0;
    boolean fits =
        (colon || digits == 4)
            ? IsoValues.pair(s, end - 2) <= 59
            : named && (digits == 1 || digits == 2);
    return fits && Math.abs(IsoValues.offsetSeconds(s, at, end)) <= 18 * 3600 ? end : at;
  }

  /** {@code UTC:} is a zone and a colon, but {@code UTC-based} and {@code +1000.50} are words. */
  private static boolean endsWord(String s, int at, int limit) {
    char next = peek(s, at, limit);
    return Chars.isSpace(next, false) || !(isInWord(next) || isInWord(peek(s, at + 1, limit)));
  }

  /** Beyond ASCII, all but spaces carries a word on, so that a line need not be decoded to tell. */
  public static boolean isInWord(char c) {
    return c < 0x80 ? Ascii.isLetterOrDigit(c) : !Chars.isSpace(c, false);
  }
}
