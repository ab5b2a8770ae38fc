package dev.metasyntax.scan.options;

import dev.metasyntax.scan.errors.OpenBrackets;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;

/**
 * Cuts a text where a tree must end, which is before the next option. The trees of a list share the
 * cut, or each would search and copy all that follows it.
 */
public final class TreeText {
  /** What an operand must follow, so that a dash after it is a sign. */
  private static final String BEFORE_OPERAND = "+-*/%^<>=&|~,:(";

  private String cut = "";

  /** The start of the last tree for which {@link #cut} holds. */
  private int start;

  private boolean endsAtOption;

  /** How many brackets are open where {@link #walk} has stopped. */
  private int open;

  /**
   * Returns a line up to the first option that would end the tree at a position. In {@code (a -b) *
   * -c -v} that is {@code -v}: the others are in brackets, or follow a sign.
   */
  public String beforeOption(String s, int at, Cursor scan) {
    if (at <= start || at >= cut.length() || walk(s, start, at, scan) != at || open != 0) {
      cut = s.substring(0, walk(s, at, s.length(), scan));
    }
    start = at;
    return cut;
  }

  /** Returns the text of the arguments up to the first option after a position. */
  public String ofArguments(String s, int at, Cursor scan) {
    boolean options = scan.readsOptions && !scan.optionsEnded();
    if (at < start || at >= cut.length() || options != endsAtOption) {
      int limit = scan.limit(s, at);
      while (limit + 1 < s.length() && !(options && OptionWords.isOption(s, limit + 1, scan))) {
        limit = scan.limit(s, limit + 1);
      }
      scan.spend(limit - at, s);
      cut = s.substring(0, limit);
      start = at;
      endsAtOption = options;
    }
    return cut;
  }

  /**
   * Returns the first option from a position, else the limit, or the end of quotes that span it.
   */
  private int walk(String s, int from, int limit, Cursor scan) {
    open = 0;
    boolean afterOperand = false;
    int i = from;
    for (; i < limit; i++) {
      char c = s.charAt(i);
      Quotes quotes = OpenBrackets.quotesAt(s, i);
      if (quotes != null) {
        i = Math.max(i, quotes.next(s, i + 1, s.length(), scan));
      } else if (c == '-'
          && i > from
          && open <= 0
          && scan.isSpace(s.charAt(i - 1))
          && (afterOperand || s.startsWith("--", i))
          && OptionWords.isOption(s, i, scan)) {
        break;
      }
      int kind = OpenBrackets.USUAL.indexOf(c);
      open += kind < 0 ? 0 : kind % 2 == 0 ? 1 : -1;
      afterOperand = scan.isSpace(c) ? afterOperand : BEFORE_OPERAND.indexOf(c) < 0;
    }
    scan.spend(i - from, s);
    return Math.min(i, s.length());
  }
}
