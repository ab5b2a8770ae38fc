package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Where each element of a spec has been tried. A second try could only fail as the first did,
 * unless {@link Counters} had a say in that. Tries with other counters are therefore allowed, but
 * only so many that time stays linear; after that the match gives up.
 */
public final class FailureMemo {
  /** Short inputs backtrack too little to be worth a table. */
  public static final int FREE = 64;

  private static final int LEAST_RETRIES = 1 << 16;

  private final int origin;
  private @Nullable BitSet[] positions = {};

  /** Fingerprints of element, position and counters, by open addressing; zero is a free place. */
  private long[] retries = {};

  private int retried;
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
    return state.countersMatter && retry((long) index << 32 | at, state);
  }

  private boolean retry(long place, Cursor state) {
    state.gaveUp |= retried > LEAST_RETRIES + farthest;
    if (state.gaveUp) {
      return false;
    }
    if (4L * retried >= 3L * retries.length) {
      long[] old = retries;
      retries = new long[Math.max(64, 2 * old.length)];
      for (long fingerprint : old) {
        if (fingerprint != 0) {
          add(fingerprint);
        }
      }
    }
    boolean isNew = add(Counters.mix(Counters.mix(place) + state.counters().fingerprint()) | 1);
    retried += isNew ? 1 : 0;
    return isNew;
  }

  private boolean add(long fingerprint) {
    int mask = retries.length - 1;
    int place = (int) (fingerprint >>> 1) & mask;
    while (retries[place] != 0 && retries[place] != fingerprint) {
      place = (place + 1) & mask;
    }
    boolean isNew = retries[place] == 0;
    retries[place] = fingerprint;
    return isNew;
  }
}
