package dev.metasyntax.scan.matching;

/** A search for where a token ends, whose answer at a position does not depend on its start. */
public abstract class Finder {
  /** Returns the first hit in a range, or {@code to}. */
  public abstract int next(String s, int from, int to, Cursor scan);

  /** Returns the first hit before a limit, or the limit, in constant amortised time. */
  public final int find(String s, int from, int limit, Cursor scan) {
    if (limit - from <= Memory.BLOCK || !scan.remembers()) {
      return next(s, from, limit, scan);
    }
    // Most tokens are short and need no table; once there is one, it is the quicker way.
    int near = scan.hasSearched() ? from : from + Memory.BLOCK;
    int hit = next(s, from, near, scan);
    return hit < near ? hit : Math.min(limit, scan.memory().find(this, s, near, scan));
  }
}
