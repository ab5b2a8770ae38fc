package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Triples;
import dev.metasyntax.scan.text.Chars;

/**
 * The ways through a loop that are yet to be tried. A matcher that called itself for each round
 * would need a frame for each, so inside a loop it notes its other ways here, and returns.
 *
 * <p>A way is a number that generated code gives to one of its methods. After each round of {@code
 * (<key> <value>)... end}, it notes two: to match {@code end}, and on top of that, to match another
 * round. One loop then takes the topmost way until one matches or none is left.
 */
public final class Backlog {
  private static final int LAST_WAY_SHIFT = 16;

  private final MatchState state;

  /** Each has a range of ways, a position, and the size of the log. */
  private final Triples entries = new Triples(2);

  private int size;
  private int at;

  Backlog(MatchState state) {
    this.state = state;
  }

  /**
   * Returns whether a way is worth noting that starts with one of some chars, with whitespace or at
   * the end. A trace wants to hear of every way, and arguments have edges of their own.
   */
  public static boolean mayStart(String signs, String s, int at, Scan scan) {
    return at >= s.length()
        || !Chars.isPlain(s.charAt(at))
        || scan.trace != null
        || scan.args != null
        || (!signs.isEmpty() && signs.indexOf(s.charAt(at)) >= 0);
  }

  /** Notes a way to try from a position once all that is noted later has failed, and fails. */
  public int postpone(int way, int from) {
    return postpone(way, way, from);
  }

  /** Notes several ways, to be tried from the first to the last, and fails. */
  public int postpone(int firstWay, int lastWay, int from) {
    entries.set(size++, lastWay << LAST_WAY_SHIFT | firstWay, from, state.size());
    return Scan.FAIL;
  }

  /** Returns how much is noted, as a floor for a loop that starts now. */
  public int size() {
    return size;
  }

  /** Returns the next way to try, and forgets the tokens that were logged since it was noted. */
  public int resume() {
    int top = size - 1;
    int ways = entries.get(top, 0);
    int way = (char) ways;
    int mark = entries.get(top, 2);
    at = state.back(mark, entries.get(top, 1));
    if (way == ways >>> LAST_WAY_SHIFT) {
      size = top;
    } else {
      entries.set(top, ways + 1, at, mark);
    }
    return way;
  }

  /** Returns where the way that was last resumed starts. */
  public int at() {
    return at;
  }

  /** Drops the ways above a floor, and passes on what the loop came to. */
  public int leave(int floor, int done) {
    size = floor;
    return done;
  }
}
