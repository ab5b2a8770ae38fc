package dev.metasyntax.scan.matching;

import java.util.Arrays;

/**
 * What a match must know beyond its position: how many rounds a count still wants, which parts of a
 * {@code ||} were given, which branches were entered. Each change is logged with the old value, so
 * backtracking undoes it.
 */
public final class Counters {
  /** The counter of the branches that options depend on. */
  public static final int BRANCHES = 0;

  /** The tag of a change to the first counter; those of the others lie below it. */
  private static final int FIRST_TAG = -2;

  private static final int[] NO_ENTRIES = {};

  private long[] values = new long[2];

  /** For the tag of a branch, the index of the log at which it was last entered. */
  private int[] entries = NO_ENTRIES;

  /** Notes where the tag of a branch stands in the log. */
  public void enter(int tag, int index) {
    entries = tag < entries.length ? entries : Arrays.copyOf(entries, 2 * tag + 1);
    entries[tag] = index;
  }

  /** Returns where the tag of a branch stands in the log, without a search; -1 if it does not. */
  public int entryOf(int tag, Cursor state) {
    int index = tag < entries.length ? entries[tag] : 0;
    return index < state.size() && state.tag(index) == tag ? index : -1;
  }

  public long get(int counter) {
    return counter < values.length ? values[counter] : 0;
  }

  public void set(int counter, long value, Cursor state) {
    if (counter >= values.length) {
      values = Arrays.copyOf(values, 2 * counter);
    }
    long old = values[counter];
    if (old != value) {
      state.keep(FIRST_TAG - counter, (int) (old >> 32), (int) old);
      values[counter] = value;
    }
  }

  /** Undoes the changes that were logged from a mark on. */
  public void undo(int mark, Cursor state) {
    for (int i = state.size() - 1; i >= mark; i--) {
      if (state.tag(i) <= FIRST_TAG) {
        values[FIRST_TAG - state.tag(i)] =
            (long) state.startOf(i) << 32 | Integer.toUnsignedLong(state.endOf(i));
      }
    }
  }

  /** Returns a hash of all the values. */
  long fingerprint() {
    long hash = 0;
    for (int i = 0; i < values.length; i++) {
      hash += values[i] == 0 ? 0 : mix(mix(values[i]) + i);
    }
    return hash;
  }

  /** Spreads each bit of a number over all the bits. */
  public static long mix(long value) {
    long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 32;
  }
}
