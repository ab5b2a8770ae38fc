package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.Memory;
import dev.metasyntax.scan.text.Ascii;

/** Counts the rounds of a repeat such as {@code <rgb:integer{3}>} in one of a match's counters. */
public final class Counts {
  /** As the greatest number of rounds: there is none. */
  public static final int ANY = Integer.MAX_VALUE;

  private Counts() {}

  /** Starts a repeat with the numbers of its spec. */
  public static void start(int counter, int least, int most, Scan scan) {
    scan.counters().set(counter, (long) least << 32 | most, scan);
  }

  /** Starts a repeat whose number was typed into the slot with some tag, unless it is negative. */
  public static boolean startAsTyped(int counter, int tag, String slot, String s, Scan scan) {
    int token = scan.size() - 1;
    while (scan.tag(token) != tag) {
      token--;
    }
    int start = scan.startOf(token);
    long count = 0;
    for (int i = start; i < scan.endOf(token); i++) {
      count = Ascii.isDigit(s.charAt(i)) ? Math.min(ANY - 1, 10 * count + s.charAt(i) - '0') : 0;
    }
    scan.countersMatter = true;
    if (count > 0 && s.charAt(start) == '-') {
      if (scan.trace != null) {
        scan.trace.problem(start, Message.of("input.negative-count", slot));
      }
      return false;
    }
    start(counter, (int) count, (int) count, scan);
    return true;
  }

  /**
   * Returns false if fewer words are left than the repeat needs, at so many a round. The first try
   * is let through, so that a short line gets its error where the words run out.
   */
  public static boolean fits(int tally, int words, String s, int at, Scan scan) {
    Memory memory = scan.memory();
    if (!memory.counted) {
      memory.counted = true;
      return true;
    }
    return (scan.counters().get(tally) >> 32) * words <= memory.wordsFrom(s, at, scan);
  }

  /** Counts one more round, if there may be one. */
  public static boolean another(int counter, Scan scan) {
    long left = scan.counters().get(counter);
    int least = (int) (left >> 32);
    int most = (int) left;
    if (most == 0) {
      return scan.refuseByCount();
    }
    start(counter, Math.max(0, least - 1), most == ANY ? ANY : most - 1, scan);
    return true;
  }

  /** Ends the repeat, if it has had enough rounds. */
  public static boolean finish(int counter, Scan scan) {
    if (scan.counters().get(counter) >> 32 > 0) {
      return scan.refuseByCount();
    }
    scan.counters().set(counter, 0, scan);
    return true;
  }
}
