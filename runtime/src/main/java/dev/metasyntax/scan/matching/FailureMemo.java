package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where each element of a spec has been tried. A second try could only fail as the first did,
 * unless {@link Counters} had a say in that. Tries with other counters are therefore allowed, but
 * only so many that time stays linear; after that the match gives up.
 */
public final class FailureMemo {
  /** Short inputs backtrack too little to be worth a table. */
  public static final int FREE = 64;

  private static final int LEAST_RETRIES = 1 << 22;
  private static final int RETRIES_PER_CHAR = 16;

  /** Keeps the table of retries within 16 MB. */
  private static final int MOST_ENTRIES = 3 << 18;

  private final int origin;
  private @Nullable BitSet[] positions = {};

  /**
   * Pairs, by open addressing: a fingerprint of an element, the counters and a block of 64
   * positions, and a bit for each of those positions. Zero is a free place.
   */
  private long[] retries = {};

  private @Nullable Map<Long, int[]> searches;
  private int entries;

  private long retried;
  private int farthest;

  /** Starts a table for positions from an origin on. */
  public FailureMemo(int origin) {
    this.origin = origin;
  }

  /** Notes a try, and returns whether it could come to anything new. */
  public boolean visit(int element, int at, Cursor state) {
    int index = 4 * element + (state.skipsEnd ? 2 : 0) + (state.optionsEnded() ? 1 : 0);
    if (index >= positions.length) {
      positions = Arrays.copyOf(positions, 2 * index + 2);
    }
    BitSet tried = positions[index];
    if (tried == null) {
      tried = new BitSet();
      positions[index] = tried;
    }
    if (!tried.get(at - origin)) {
      tried.set(at - origin);
      farthest = Math.max(farthest, at - origin);
      return true;
    }
    return state.countersMatter && retry(index, at, state);
  }

  private boolean retry(int index, int at, Cursor state) {
    state.gaveUp |=
        retried > LEAST_RETRIES + (long) RETRIES_PER_CHAR * farthest || entries >= MOST_ENTRIES - 1;
    if (state.gaveUp) {
      return false;
    }
    if (8L * entries >= 3L * retries.length) {
      grow();
    }
    long fingerprint =
        Counters.mix(Counters.mix((long) index << 32 | at >> 6) + state.counters().fingerprint())
            | 1;
    int place = placeOf(fingerprint);
    entries += retries[place] == 0 ? 1 : 0;
    retries[place] = fingerprint;
    boolean isNew = (retries[place + 1] >>> at & 1) == 0;
    retries[place + 1] |= 1L << at;
    retried += isNew ? 1 : 0;
    return isNew;
  }

  private void grow() {
    long[] old = retries;
    retries = new long[Math.max(64, 2 * old.length)];
    for (int i = 0; i < old.length; i += 2) {
      if (old[i] != 0) {
        System.arraycopy(old, i, retries, placeOf(old[i]), 2);
      }
    }
  }

  private int placeOf(long fingerprint) {
    int mask = retries.length - 2;
    int place = (int) fingerprint & mask;
    while (retries[place] != 0 && retries[place] != fingerprint) {
      place = (place + 2) & mask;
    }
    return place;
  }

  /** See {@link Memory#searchedDownTo}. */
  int[] searchedDownTo(int memo, int end, Cursor state) {
    if (searches == null) {
      searches = new HashMap<>();
    }
    long index = 4L * memo + (state.skipsEnd ? 2 : 0) + (state.optionsEnded() ? 1 : 0);
    long key = Counters.mix(index << 32 | end) + state.counters().fingerprint();
    searches.putIfAbsent(key, new int[] {end});
    return Objects.requireNonNull(searches.get(key));
  }

  /** Forgets the tries at the end of a match, since those on its way have not failed. */
  public void forget(int at) {
    for (BitSet tried : positions) {
      if (tried != null) {
        tried.clear(at - origin);
      }
    }
  }
}
