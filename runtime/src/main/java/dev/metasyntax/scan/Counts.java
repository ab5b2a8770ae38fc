package dev.metasyntax.scan;

import dev.metasyntax.Message;

/** Counts the rounds of a repeat such as {@code <rgb:integer{3}>} in one of a match's tallies. */
public final class Counts {
  /** As the greatest number of rounds: there is none. */
  public static final int ANY = Integer.MAX_VALUE;

  private Counts() {}

  /** Starts a repeat with the numbers of its spec. */
  public static void start(int tally, int least, int most, Scan scan) {
    scan.tallies().set(tally, (long) least << 32 | most, scan);
  }

  /** Starts a repeat whose number was typed into the slot with some tag, unless it is negative. */
  public static boolean startAsTyped(int tally, int tag, String slot, String s, Scan scan) {
    int token = scan.size() - 1;
    while (scan.tag(token) != tag) {
      token--;
    }
    int start = scan.startOf(token);
    long count = 0;
    for (int i = start; i < scan.endOf(token); i++) {
      count = Ascii.isDigit(s.charAt(i)) ? Math.min(ANY - 1, 10 * count + s.charAt(i) - '0') : 0;
    }
    scan.talliesMatter = true;
    if (count > 0 && s.charAt(start) == '-') {
      if (scan.trace != null) {
        scan.trace.problem(start, Message.of("input.negative-count", slot));
      }
      return false;
    }
    start(tally, (int) count, (int) count, scan);
    return true;
  }

  /** Counts one more round, if there may be one. */
  public static boolean another(int tally, Scan scan) {
    long left = scan.tallies().get(tally);
    int least = (int) (left >> 32);
    int most = (int) left;
    if (most == 0) {
      return scan.refuseByTally();
    }
    start(tally, Math.max(0, least - 1), most == ANY ? ANY : most - 1, scan);
    return true;
  }

  /** Ends the repeat, if it has had enough rounds. */
  public static boolean finish(int tally, Scan scan) {
    if (scan.tallies().get(tally) >> 32 > 0) {
      return scan.refuseByTally();
    }
    scan.tallies().set(tally, 0, scan);
    return true;
  }
}
