package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Finder;
import dev.metasyntax.scan.matching.Memory;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Faults;
import java.util.Arrays;

/**
 * Reads a run of characters of one class, for {@code letters}, {@code word} and {@code chars('…')}.
 */
public final class CharClass {
  private static final int MARKS =
      1 << Character.NON_SPACING_MARK
          | 1 << Character.COMBINING_SPACING_MARK
          | 1 << Character.ENCLOSING_MARK;
  private static final int LETTERS =
      1 << Character.UPPERCASE_LETTER
          | 1 << Character.LOWERCASE_LETTER
          | 1 << Character.TITLECASE_LETTER
          | 1 << Character.MODIFIER_LETTER
          | 1 << Character.OTHER_LETTER
          | MARKS;

  private final int[] ranges;
  private final int categories;
  private final boolean negated;
  private final boolean anyCase;

  /** Whether a mark counts with its letter, so that {@code é} is one however it is encoded. */
  private final boolean joinsMarks;

  private final int min;
  private final int max;

  /** The members below 64, and those from 64 to 127. */
  private final long low;

  private final long high;

  private final Finder outsider =
      new Finder() {
        @Override
        public int next(String s, int from, int to, Cursor scan) {
          boolean inPair =
              from > 0
                  && from < s.length()
                  && Character.isSurrogatePair(s.charAt(from - 1), s.charAt(from));
          return Math.max(
              from, Math.min(to, take(s, inPair ? from - 1 : from, to, Integer.MAX_VALUE)));
        }
      };

  private CharClass(
      int[] ranges,
      int categories,
      boolean negated,
      boolean anyCase,
      boolean joinsMarks,
      int min,
      int max) {
    this.ranges = ranges;
    this.categories = categories;
    this.negated = negated;
    this.anyCase = anyCase;
    this.joinsMarks = joinsMarks;
    this.min = min;
    this.max = max;
    long[] bits = new long[2];
    for (int c = 0; c < 0x80; c++) {
      bits[c >> 6] |= contains(c) ? 1L << c : 0;
    }
    this.low = bits[0];
    this.high = bits[1];
  }

  /**
   * Returns a class.
   *
   * @param ranges the first and the last character of each range, in rising order
   * @param categories a bit for each {@link Character#getType} whose characters are members too
   */
  public static CharClass of(String ranges, int categories, boolean negated, boolean anyCase) {
    int[] bounds = new int[ranges.codePointCount(0, ranges.length())];
    for (int i = 0, at = 0; i < bounds.length; at += Character.charCount(bounds[i++])) {
      bounds[i] = ranges.codePointAt(at);
    }
    return new CharClass(bounds, categories, negated, anyCase, false, 1, Integer.MAX_VALUE);
  }

  /** Returns the letters of any script, with their marks. */
  public static CharClass letters() {
    return new CharClass(new int[0], LETTERS, false, false, true, 1, Integer.MAX_VALUE);
  }

  /** Returns the letters, the digits and {@code _}. */
  public static CharClass word() {
    int categories = LETTERS | 1 << Character.DECIMAL_DIGIT_NUMBER;
    return new CharClass(
        new int[] {'_', '_'}, categories, false, false, true, 1, Integer.MAX_VALUE);
  }

  /** Returns this class for tokens of some width. */
  public CharClass width(int least, int most) {
    return new CharClass(ranges, categories, negated, anyCase, joinsMarks, least, most);
  }

  /** Returns whether a code point is a member. */
  public boolean contains(int c) {
    return negated
        != (lists(c)
            || (anyCase && (lists(Character.toUpperCase(c)) || lists(Character.toLowerCase(c)))));
  }

  private boolean lists(int c) {
    int index = Arrays.binarySearch(ranges, c);
    // Between the two ends of a range, an odd number of ends lies below.
    return index >= 0 || (~index & 1) == 1 || (categories >>> Character.getType(c) & 1) != 0;
  }

  /** Reads as many members as there are, up to the width. */
  public int scan(String s, int at, Scan scan) {
    int limit = scan.limit(s, at);
    int end = max == Integer.MAX_VALUE ? run(s, at, limit, scan) : take(s, at, limit, max);
    if (scan.isTyping(end + 1) || (scan.args != null && OptionWords.isStray(s, at, scan))) {
      return Faults.NO_MATCH;
    }
    return end - at >= min && (min <= 1 || least(s, at, end) >= 0) ? end : Faults.NO_MATCH;
  }

  private int run(String s, int at, int limit, Scan scan) {
    long below = low;
    long above = high;
    int near = limit - at > Memory.BLOCK ? at + Memory.BLOCK : limit;
    int end = at;
    for (char c; end < near && (c = s.charAt(end)) < 0x80; end++) {
      if (((c < 64 ? below : above) >>> c & 1) == 0) {
        return end;
      }
    }
    return end == limit ? end : outsider.find(s, end, limit, scan);
  }

  /** Returns the end of so many members at most. */
  private int take(String s, int at, int limit, int most) {
    int end = at;
    for (int count = 0; end < limit; ) {
      int c = s.codePointAt(end);
      boolean member = c < 0x80 ? ((c < 64 ? low : high) >>> c & 1) != 0 : contains(c);
      boolean joined =
          c >= 0x80 && joinsMarks && count > 0 && (MARKS >>> Character.getType(c) & 1) != 0;
      if (!member || (!joined && count++ == most)) {
        break;
      }
      end += Character.charCount(c);
    }
    return end;
  }

  /** Returns the end of the shortest token within a run, or fails. */
  private int least(String s, int at, int end) {
    return min == 0 || take(s, at, end, min - 1) < end ? take(s, at, end, min) : Faults.NO_MATCH;
  }

  /**
   * Returns the next end to try after one from which the rest of the spec did not match: the last
   * place before it at which one of some keywords stands.
   *
   * @param memo see {@link Stop#lastBefore}
   */
  public int shorter(String s, int at, int end, Scan scan, Stop keywords, int memo) {
    int all = scan(s, at, scan);
    return keywords.lastBefore(s, least(s, at, all), all, end, scan, memo);
  }

  /** Returns zero if some text is one whole token, else a fault. */
  public int check(String text) {
    return scan(text, 0, Scan.TOLERANT) == text.length() ? 0 : Faults.NO_MATCH;
  }
}
