package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Faults;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Readers for custom types: by runs of a char class where the pattern allows, else by regex. */
public final class Patterns {
  private Patterns() {}

  /**
   * Reads one run of a custom type's pattern, unless the run before it has failed.
   *
   * @param low the chars from 0 that are in the class, as bits
   * @param high those from 64
   * @param others whether those from 128 are
   */
  public static int run(
      String s, int at, int limit, long low, long high, boolean others, int least, int most) {
    if (at < 0) {
      return at;
    }
    int last = limit - at > most ? at + most : limit;
    int i = at;
    for (; i < last; i++) {
      char c = s.charAt(i);
      if (c < 128 ? ((c < 64 ? low : high) >>> c & 1) == 0 : !others) {
        break;
      }
    }
    return i - at < least ? Faults.NO_MATCH : i;
  }

  /** Like {@link #run}, for a class of all chars but one, as in {@code [^,]+}. */
  public static int runUntil(String s, int at, int limit, char other, int least) {
    if (at < 0) {
      return at;
    }
    // The JDK's search takes many chars at a time, but cannot be told where to stop.
    int hit = limit == s.length() ? s.indexOf(other, at) : at;
    int end = hit < 0 ? limit : hit;
    while (end < limit && s.charAt(end) != other) {
      end++;
    }
    return end - at < least ? Faults.NO_MATCH : end;
  }

  /**
   * Reads a custom type. A regex takes its first alternative, as in {@code a|ab}, where a type
   * takes its longest token.
   *
   * @param ahead how many chars beyond the first match a longer one is looked for, apart from the
   *     whole word
   */
  public static int scan(String s, int at, Scan scan, Stop stop, Pattern pattern, int ahead) {
    try {
      int limit = scan.limit(s, at);
      Matcher matcher = pattern.matcher(s).region(at, limit);
      int end = matcher.lookingAt() ? matcher.end() : at;
      int last = end == at ? at : Math.min(limit, end + ahead);
      for (int longer = end + 1; longer <= last; longer++) {
        if (matcher.region(at, longer).matches()) {
          end = longer;
        } else if (!matcher.hitEnd()) {
          break;
        }
      }
      if (end == at || !scan.endsWord(s, end)) {
        int word = Words.scanAny(s, at, scan, stop);
        if (word > end && matcher.region(at, word).matches()) {
          return word;
        }
      }
      return end > at ? end : Faults.NO_MATCH;
    } catch (StackOverflowError e) {
      // java.util.regex recurses once per repeat of a group.
      return Faults.TOO_COMPLEX;
    }
  }
}
