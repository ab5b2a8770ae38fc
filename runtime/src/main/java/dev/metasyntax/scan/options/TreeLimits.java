package dev.metasyntax.scan.options;

import dev.metasyntax.scan.errors.OpenBrackets;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import java.util.Arrays;

/**
 * Finds where a tree must end, which is before the next option. The trees of a line share the
 * search, or time would not be linear.
 */
public final class TreeLimits {
  /** What an operand must follow, so that a dash after it is a sign. */
  private static final String BEFORE_OPERAND = "+-*/%^<>=&|~,:(";

  private static final int QUOTED = Integer.MIN_VALUE;

  /** Where the search of a line has started. */
  private int searched = Integer.MAX_VALUE;

  /** For each char from there on, how many brackets are open before it. */
  private int[] depths = {};

  /** Where the words stand that are options unless a tree has them in brackets. */
  private int[] options = {};

  private int optionCount;

  // Among arguments: from where up to where the last search has found no option.
  private int plainFrom;
  private int plainTo = -1;

  /**
   * Returns where the first option of a line stands that would end the tree at a position. In
   * {@code (a -b) * -c -v} that is {@code -v}: the others are in brackets, or follow a sign.
   */
  public int inLine(String s, int at, Cursor scan) {
    if (at >= s.length()) {
      return s.length();
    } else if (at < searched || depths[at - searched] == QUOTED) {
      search(s, at, scan);
    }
    int first = Arrays.binarySearch(options, 0, optionCount, at);
    first = first < 0 ? ~first : first + 1;
    int next = first;
    while (next < optionCount && depths[options[next] - searched] > depths[at - searched]) {
      next++;
    }
    scan.spend(next - first, s);
    return next < optionCount ? options[next] : s.length();
  }

  private void search(String s, int from, Cursor scan) {
    scan.spend(s.length() - from, s);
    searched = from;
    depths = new int[s.length() - from];
    optionCount = 0;
    int open = 0;
    boolean afterOperand = false;
    for (int i = from; i < s.length(); i++) {
      char c = s.charAt(i);
      depths[i - from] = open;
      Quotes quotes = OpenBrackets.quotesAt(s, i);
      if (quotes != null) {
        int closer = Math.min(s.length() - 1, quotes.next(s, i + 1, s.length(), scan));
        Arrays.fill(depths, i + 1 - from, closer + 1 - from, QUOTED);
        i = closer;
      } else if (c == '-'
          && i > from
          && scan.isSpace(s.charAt(i - 1))
          && (afterOperand || s.startsWith("--", i))
          && OptionWords.isOption(s, i, scan)) {
        options =
            optionCount < options.length ? options : Arrays.copyOf(options, 2 * optionCount + 4);
        options[optionCount++] = i;
      }
      int kind = OpenBrackets.USUAL.indexOf(c);
      open += kind < 0 ? 0 : kind % 2 == 0 ? 1 : -1;
      afterOperand = scan.isSpace(c) ? afterOperand : BEFORE_OPERAND.indexOf(c) < 0;
    }
  }

  /** Returns the end of the last argument before the first option after a position. */
  public int amongArguments(String s, int at, Cursor scan) {
    int limit = scan.limit(s, at);
    if (!scan.readsOptions || scan.optionsEnded()) {
      return Math.max(limit, s.length() - 1);
    } else if (at < plainFrom || at > plainTo) {
      while (limit + 1 < s.length() && !OptionWords.isOption(s, limit + 1, scan)) {
        limit = scan.limit(s, limit + 1);
      }
      scan.spend(limit - at, s);
      plainFrom = at;
      plainTo = limit;
    }
    return plainTo;
  }
}
