package dev.metasyntax.scan;

import java.util.Arrays;

/**
 * What a match must know beyond its position: how many rounds a count still wants, which parts of a
 * {@code ||} were given, which branches were entered. Each change is logged with the old value, so
 * backtracking undoes it.
 */
final class Tallies {
  /** The tally of the branches that options depend on. */
  static final int BRANCHES = 0;

  /** The tag of a change to the first tally; those of the others lie below it. */
  private static final int FIRST_TAG = -2;

  private long[] values = new long[2];

  long get(int tally) {
    return tally < values.length ? values[tally] : 0;
  }

  void set(int tally, long value, MatchState state) {
    if (tally >= values.length) {
      values = Arrays.copyOf(values, 2 * tally);
    }
    long old = values[tally];
    if (old != value) {
      state.keep(FIRST_TAG - tally, (int) (old >> 32), (int) old);
      values[tally] = value;
    }
  }

  /** Undoes the changes that were logged from a mark on. */
  void undo(int mark, MatchState state) {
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
  static long mix(long value) {
    long mixed = (value ^ value >>> 32) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 29) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 32;
  }
}
