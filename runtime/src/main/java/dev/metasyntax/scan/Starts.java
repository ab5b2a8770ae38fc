package dev.metasyntax.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Says which ways to read a node are worth a try, by the first char. */
public final class Starts {
  private static final long ALL = -1;

  private final long[] byChar = new long[0x7F];

  /**
   * Creates a table.
   *
   * @param ways for each of at most 64, the printable ASCII that it can start with; null for all
   */
  public Starts(@Nullable String... ways) {
    Arrays.fill(byChar, 0, '!', ALL);
    for (int way = 0; way < ways.length; way++) {
      String starts = ways[way];
      for (char c = '!'; c < byChar.length; c++) {
        byChar[c] |= starts == null || starts.indexOf(c) >= 0 ? 1L << way : 0;
      }
    }
  }

  /** Returns a bit for each way that may match. A trace must hear of all that was expected. */
  public long at(String s, int at, Scan scan) {
    char c = at < s.length() && scan.trace == null ? s.charAt(at) : 0;
    return c < byChar.length ? byChar[c] : ALL;
  }
}
