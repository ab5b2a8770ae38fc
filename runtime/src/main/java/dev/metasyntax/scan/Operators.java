package dev.metasyntax.scan;

import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.WordEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The signs of a grammar's infix and postfix operators, in the order in which they are tried. */
public final class Operators {
  /**
   * One way in which an operator can start.
   *
   * @param text is empty for an operator with no sign
   * @param anyCase reads the text as an enum's constant is read, if its case does not matter
   * @param ceiling the highest level that may follow; a higher one belongs to the right operand
   * @param chains whether an operator of the same level may follow
   */
  record Sign(
      String text,
      char symbol,
      @Nullable Choices anyCase,
      int operator,
      int level,
      int ceiling,
      boolean chains) {

    boolean standsAt(String s, int at, Operators all) {
      if (symbol != 0) {
        return Words.symbol(s, at, symbol) >= 0;
      }
      int end = anyCase == null ? Words.exact(s, at, text) : anyCase.scan(s, at);
      return end == at || (end >= 0 && !(all.wholeWords && WordEdges.isInsideName(s, end)));
    }
  }

  private static final int ASCII = 0x80;

  /** What stands inside words, as in {@code e-mail}, {@code from:me} or {@code it's}. */
  private static final String JOINERS = "-./:@+'";

  /** For each char of ASCII, and last for all others, the signs that may start with it. */
  private final Sign[][] byFirstChar = new Sign[ASCII + 1][0];

  private final List<Sign> all = new ArrayList<>();

  private final boolean wholeWords;

  /**
   * Starts a table, which must be complete before it is shared.
   *
   * @param wholeWords false if an operator may stand within a word, as {@code d} does in {@code
   *     2d6}
   */
  public Operators(boolean wholeWords) {
    this.wholeWords = wholeWords;
  }

  /** Returns where a sign would stand after an operand, or fails if none can. */
  int after(String s, int end, Scan scan) {
    return wholeWords ? scan.looseGap(s, end) : scan.skipSpaces(s, end);
  }

  /**
   * Adds an operator that has a right operand.
   *
   * @param operator what {@link NodeReader#matchOperator} is told
   * @param level its precedence, from 1
   */
  public Operators infix(String sign, boolean anyCase, int operator, int level, boolean chains) {
    return add(sign, anyCase, operator, level, level, chains);
  }

  /** Adds an operator that has none. */
  public Operators postfix(String sign, boolean anyCase, int operator, int level, boolean chains) {
    return add(sign, anyCase, operator, level, Integer.MAX_VALUE, chains);
  }

  /**
   * Returns the one char of a sign such as {@code +}, which needs no check for a word; else zero.
   */
  private static char symbolOf(String sign) {
    return sign.length() == 1 && WordEdges.isSign(sign.charAt(0)) ? sign.charAt(0) : 0;
  }

  private Operators add(
      String text, boolean anyCase, int operator, int level, int ceiling, boolean chains) {
    Choices folded = anyCase ? Choices.constants(text) : null;
    Sign sign = new Sign(text, symbolOf(text), folded, operator, level, ceiling, chains);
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

  /** Returns whether a text opens with the sign of some operator. */
  boolean opens(String text, String signs) {
    for (Sign sign : at(text, 0)) {
      if (!sign.text.isEmpty()
          && sign.standsAt(text, 0, this)
          && !runsOn(text, sign.text.length(), Scan.TOLERANT, signs)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns whether a keyword that ends at a position is only the start of a text, as {@code OR} is
   * of {@code OR*} or {@code OR-gate}. Only whitespace, a quote or one of the grammar's signs ends
   * it.
   */
  static boolean runsOn(String s, int end, Scan scan, String signs) {
    if (end <= 0 || end >= s.length() || !Character.isLetterOrDigit(s.charAt(end - 1))) {
      return false;
    }
    char c = s.charAt(end);
    return JOINERS.indexOf(c) >= 0
        || !(scan.isGap(c) || signs.indexOf(c) >= 0 || Quotes.at(s, end, scan.strict) != null);
  }

  /** Returns whether a word goes on past a position, as {@code ending} and {@code end-user} do. */
  static boolean isJoined(String s, int end) {
    return WordEdges.isInsideName(s, end)
        || (end < s.length()
            && WordEdges.isLetterOrDigit(s, end - 1)
            && JOINERS.indexOf(s.charAt(end)) >= 0);
  }

  void noteExpected(int at, Trace trace) {
    for (Sign sign : all) {
      if (!sign.text.isEmpty()) {
        trace.choice(at, Explanation.OPERATOR, new String[] {sign.text}, sign.anyCase != null);
      }
    }
  }
}
