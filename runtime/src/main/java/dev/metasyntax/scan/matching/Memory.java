package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a match remembers beyond its log. Most matches need none of it, so it is made on demand. */
public final class Memory {
  /** How far a search runs before it consults what earlier searches found. */
  public static final int BLOCK = 128;

  /** The tries within the value of an option, which is read anew each time. */
  public @Nullable FailureMemo inValue;

  /** The reader of trees that was made last; each knows the one before it. */
  public @Nullable Object nodeReader;

  /** See {@link Cursor#spend}. */
  long spent;

  /** Whether a count has been tried. */
  public boolean counted;

  private int @Nullable [] gapsFromBlock;
  private @Nullable FailureMemo visits;
  private @Nullable Object[] held = {};
  private @Nullable IdentityHashMap<Finder, int[]> hits;

  public FailureMemo visits() {
    if (visits == null) {
      visits = new FailureMemo(0);
    }
    return visits;
  }

  boolean hasSearched() {
    return hits != null;
  }

  public void hold(int index, Object value) {
    if (index >= held.length) {
      held = Arrays.copyOf(held, 2 * index + 4);
    }
    held[index] = value;
  }

  public Object held(int index) {
    return Objects.requireNonNull(held[index]);
  }

  /**
   * Searches to the end of the text. The first hit at or after each block is kept, so searches from
   * any number of starts read each block once.
   */
  public int find(Finder search, String s, int from, Cursor scan) {
    if (hits == null) {
      hits = new IdentityHashMap<>();
    }
    int[] known = hits.get(search);
    if (known == null) {
      known = new int[s.length() / BLOCK + 2];
      hits.put(search, known);
    }
    int first = from / BLOCK + 1;
    int block = first;
    int to = Math.min(s.length(), first * BLOCK);
    int hit = search.next(s, from, to, scan);
    while (hit == to && to < s.length()) {
      if (known[block] != 0) {
        hit = known[block];
        break;
      }
      to = Math.min(s.length(), to + BLOCK);
      hit = search.next(s, block * BLOCK, to, scan);
      block++;
    }
    Arrays.fill(known, first, block, hit);
    return hit;
  }

  /** Returns how many words stand from a position on at most, in constant amortised time. */
  public int wordsFrom(String s, int at, Cursor scan) {
    if (gapsFromBlock == null) {
      gapsFromBlock = new int[s.length() / BLOCK + 2];
      for (int block = s.length() / BLOCK; block >= 0; block--) {
        gapsFromBlock[block] = gapsFromBlock[block + 1] + gapsInBlock(s, block * BLOCK, scan);
      }
    }
    return 1 + gapsInBlock(s, at, scan) + gapsFromBlock[at / BLOCK + 1];
  }

  private static int gapsInBlock(String s, int from, Cursor scan) {
    int gaps = 0;
    for (int i = from; i < Math.min(s.length(), (from / BLOCK + 1) * BLOCK); i++) {
      // Among arguments, two spaces in a row have an empty one between them.
      gaps += scan.endsWord(s, i) && (scan.args != null || !scan.endsWord(s, i + 1)) ? 1 : 0;
    }
    return gaps;
  }

  /**
   * Returns a cell that holds how far down from some end a token has searched for its delimiters.
   */
  public int[] searchedDownTo(int memo, int end, Cursor scan) {
    if (memo < 0 && inValue == null) {
      inValue = new FailureMemo(0);
    }
    return (memo < 0 ? Objects.requireNonNull(inValue) : visits()).searchedDownTo(memo, end, scan);
  }
}
