package dev.metasyntax.scan.matching;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** For each node of a tree that is being read, where its steps have been tried. */
public final class NodeMemos {
  /** So many tries in one node are cheaper than a table of them. */
  private static final int FREE_TRIES = 32;

  // By the depth of the call: where its node starts, how often that went back, and where to.
  private int[] starts = {};
  private int[] tries = {};
  private @Nullable FailureMemo[] memos = {};

  /** Forgets the node that the call at some depth has read before. */
  public void start(int call, int at) {
    if (call >= starts.length) {
      starts = Arrays.copyOf(starts, 2 * call + 8);
      tries = Arrays.copyOf(tries, starts.length);
      memos = Arrays.copyOf(memos, starts.length);
    }
    starts[call] = at;
    tries[call] = 0;
    memos[call] = null;
  }

  /** Returns whether a step of that call's node is worth trying at a position. */
  public boolean visit(int call, int step, int at, Cursor scan) {
    if (++tries[call] <= FREE_TRIES) {
      return true;
    }
    FailureMemo memo = memos[call];
    if (memo == null) {
      memo = new FailureMemo(starts[call]);
      memos[call] = memo;
    }
    return memo.visit(step, at, scan);
  }
}
