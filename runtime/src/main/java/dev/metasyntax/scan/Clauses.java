package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.WordEdges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of a {@code ||}, which come in any order. A counter has a bit for each that was given.
 */
public final class Clauses {
  /** ASCII letters that differ in case have the same five low bits. */
  private static final int LOW_BITS = 31;

  private final int counter;

  /** For the low bits of a first char, the parts that may start with it. */
  private final long[] byFirstChar = new long[LOW_BITS + 1];

  private String[][] openers = {};
  private long all;
  private long required;
  private long repeating;

  /** Starts a table, which must be complete before it is shared. */
  public Clauses(int counter) {
    this.counter = counter;
  }

  /**
   * Adds a part that may be left out, with the words that can open it; an empty one is any word.
   */
  public Clauses optional(String... words) {
    long part = 1L << openers.length;
    all |= part;
    openers = Arrays.copyOf(openers, openers.length + 1);
    openers[openers.length - 1] = words;
    for (String word : words) {
      boolean known = !word.isEmpty() && word.charAt(0) < 0x80 && Chars.fold(word.charAt(0)) != '-';
      for (int i = 0; i <= LOW_BITS; i++) {
        byFirstChar[i] |= !known || (word.charAt(0) & LOW_BITS) == i ? part : 0;
      }
    }
    return this;
  }

  /** Adds a part that must be given. */
  public Clauses required(String... words) {
    required |= 1L << openers.length;
    return optional(words);
  }

  /** Lets the part that was added last come again. */
  public Clauses repeating() {
    repeating |= 1L << (openers.length - 1);
    return this;
  }

  /** Returns a bit for each part that is still free and could start at a position. */
  public long startingAt(String s, int at, Scan scan) {
    long spent = scan.counters().get(counter) & ~repeating;
    if (at < s.length()) {
      char first = s.charAt(at);
      long found = first < 0x80 ? byFirstChar[first & LOW_BITS] : all;
      // One free part will check its keyword itself.
      if (scan.trace == null && (found & (found - 1 | spent)) == 0) {
        return found;
      }
      return sift(scan.trace == null ? found : all, spent, s, at, scan);
    }
    return scan.trace == null ? 0 : all & ~spent;
  }

  private long sift(long parts, long spent, String s, int at, Scan scan) {
    long free = 0;
    for (long left = parts; left != 0; left &= left - 1) {
      long bit = Long.lowestOneBit(left);
      String[] words = openers[Long.numberOfTrailingZeros(left)];
      String opener = openerAt(s, at, words);
      if ((spent & bit) == 0) {
        // A trace wants to hear of every part that is still free.
        free |= opener != null || scan.trace != null ? bit : 0;
      } else if (opener != null) {
        scan.countersMatter = true;
        if (scan.trace != null
            && !opener.isEmpty()
            && !WordEdges.isInsideWord(s, at + opener.length())) {
          scan.trace.problem(at, givenTwice(words));
        }
      }
    }
    return free;
  }

  /** Puts each part that could start at a position on the backlog, and fails. */
  public int offer(int firstWay, String s, int at, Scan scan) {
    for (long parts = startingAt(s, at, scan); parts != 0; parts ^= Long.highestOneBit(parts)) {
      scan.backlog().postpone(firstWay + Long.numberOfTrailingZeros(Long.highestOneBit(parts)), at);
    }
    return Scan.FAIL;
  }

  /** May find too much, since the part checks its keyword itself. */
  private static @Nullable String openerAt(String s, int at, String[] words) {
    for (String word : words) {
      int i = word.length() <= s.length() - at ? 0 : -1;
      while (i >= 0 && i < word.length()) {
        char typed = s.charAt(at + i);
        char wanted = word.charAt(i);
        i =
            typed == wanted
                    || Chars.fold(typed) == Chars.fold(wanted)
                    || Character.isSurrogate(wanted)
                ? i + 1
                : -1;
      }
      if (i >= 0) {
        return word;
      }
    }
    return null;
  }

  private static Message givenTwice(String[] words) {
    List<Message> quoted = new ArrayList<>();
    for (String word : words) {
      quoted.add(Explanation.quoted(word));
    }
    return words.length == 1
        ? Message.of("input.given-twice", quoted.get(0))
        : Message.of("input.only-one-of", quoted);
  }

  /** Notes that a part is given. */
  public void give(int part, Scan scan) {
    scan.counters().set(counter, scan.counters().get(counter) | 1L << part, scan);
  }

  /** Ends the group, if no required part is missing. */
  public boolean finish(Scan scan) {
    if ((required & ~scan.counters().get(counter)) != 0) {
      return scan.refuseByCount();
    }
    scan.counters().set(counter, 0, scan);
    return true;
  }
}
