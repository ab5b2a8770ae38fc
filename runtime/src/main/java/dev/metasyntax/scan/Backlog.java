package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Chars;
import java.util.Arrays;

/**
 * The ways through a loop that are yet to be tried. A matcher that called itself for each round
 * would need a frame for each, so inside a loop it notes its other ways here, and returns.
 *
 * <p>A way is a number that generated code gives to one of its methods. After each round of {@code
 * (<key> <value>)... end}, it notes two: to match {@code end}, and on top of that, to match another
 * round. One loop then takes the topmost way until one matches or none is left.
 */
public final class Backlog {
  private static final int ENTRY = 3;
  private static final int LAST_WAY_SHIFT = 16;

  private final MatchState state;

  /** Triples of a range of ways, a position, and the size of the log. */
  private int[] entries = new int[2 * ENTRY];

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
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size] = lastWay << LAST_WAY_SHIFT | firstWay;
    entries[size + 1] = from;
    entries[size + 2] = state.size();
    size += ENTRY;
    return Scan.FAIL;
  }

  /** Returns how much is noted, as a floor for a loop that starts now. */
  public int size() {
    return size;
  }

  /** Returns the next way to try, and forgets the tokens that were logged since it was noted. */
  public int resume() {
    int top = size - ENTRY;
    int way = (char) entries[top];
    at = state.back(entries[top + 2], entries[top + 1]);
    if (way == entries[top] >>> LAST_WAY_SHIFT) {
      size = top;
    } else {
      entries[top]++;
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
