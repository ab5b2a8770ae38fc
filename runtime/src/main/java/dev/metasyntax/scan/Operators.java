package dev.metasyntax.scan;

import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.WordEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The signs of a grammar's infix and postfix operators, in the order in which they are tried. */
public final class Operators {
  /**
   * One way in which an operator can start.
   *
   * @param text is empty for an operator with no sign
   * @param ceiling the highest level that may follow; a higher one belongs to the right operand
   * @param chains whether an operator of the same level may follow
   */
  record Sign(
      String text,
      char symbol,
      boolean anyCase,
      int operator,
      int level,
      int ceiling,
      boolean chains) {

    boolean standsAt(String s, int at) {
      if (symbol != 0) {
        return Words.symbol(s, at, symbol) >= 0;
      }
      int end = anyCase ? Words.anyCase(s, at, text) : Words.exact(s, at, text);
      return end == at || (end >= 0 && !WordEdges.isInsideName(s, end));
    }
  }

  private static final int ASCII = 0x80;

  /** For each char of ASCII, and last for all others, the signs that may start with it. */
  private final Sign[][] byFirstChar = new Sign[ASCII + 1][0];

  private final List<Sign> all = new ArrayList<>();

  /** Starts a table, which must be complete before it is shared. */
  public Operators() {}

  /**
   * Adds an operator that has a right operand.
   *
   * @param operator what {@link NodeReader#matchOperator} is told
   * @param level its precedence, from 1
   */
  public Operators infix(String sign, boolean anyCase, int operator, int level, boolean chains) {
    return add(new Sign(sign, symbolOf(sign), anyCase, operator, level, level, chains));
  }

  /** Adds an operator that has none. */
  public Operators postfix(String sign, boolean anyCase, int operator, int level) {
    return add(new Sign(sign, symbolOf(sign), anyCase, operator, level, Integer.MAX_VALUE, true));
  }

  /**
   * Returns the one char of a sign such as {@code +}, which needs no check for a word; else zero.
   */
  private static char symbolOf(String sign) {
    return sign.length() == 1 && WordEdges.isSign(sign.charAt(0)) ? sign.charAt(0) : 0;
  }

  private Operators add(Sign sign) {
    all.add(sign);
    for (char c = 0; c <= ASCII; c++) {
      if (c == ASCII || sign.text.isEmpty() || Chars.fold(sign.text.charAt(0)) == Chars.fold(c)) {
        byFirstChar[c] = Arrays.copyOf(byFirstChar[c], byFirstChar[c].length + 1);
        byFirstChar[c][byFirstChar[c].length - 1] = sign;
      }
    }
    return this;
  }

  Sign[] at(String s, int at) {
    return byFirstChar[at < s.length() ? Math.min(ASCII, s.charAt(at)) : 0];
  }

  /** Returns whether some operator's sign stands at a position. */
  boolean hasSignAt(String s, int at) {
    for (Sign sign : at(s, at)) {
      if (!sign.text.isEmpty() && sign.standsAt(s, at)) {
        return true;
      }
    }
    return false;
  }

  void noteExpected(int at, Trace trace) {
    for (Sign sign : all) {
      if (!sign.text.isEmpty()) {
        trace.choice(at, Explanation.OPERATOR, new String[] {sign.text}, sign.anyCase);
      }
    }
  }
}
