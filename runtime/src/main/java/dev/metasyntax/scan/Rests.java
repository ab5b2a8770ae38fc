package dev.metasyntax.scan;

import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Faults;

/** Finds where a {@code rest} ends: at a keyword that follows it, or at the end of the input. */
public final class Rests {
  private Rests() {}

  static int scan(String s, int at, Scan scan, Stop stop) {
    int first = scan.args == null ? scan.skipSpaces(s, at) : at;
    if (first >= limit(s, scan) || OptionWords.isStray(s, at, scan)) {
      return Faults.NO_MATCH;
    }
    return stop == Stop.END ? limit(s, scan) : scanLonger(s, first, scan, stop);
  }

  /** Returns the next end after one from which the remainder did not match, or fails. */
  public static int scanLonger(String s, int after, Scan scan, Stop stop) {
    int limit = limit(s, scan);
    boolean passed = false;
    for (int hit = stop.find(s, after, limit, scan);
        hit < limit;
        hit = stop.find(s, hit + 1, limit, scan)) {
      int end = stop.before(s, hit, scan);
      if (end > after) {
        return end;
      }
      if (!stop.isPassable(s, hit, scan)) {
        return Faults.NO_MATCH;
      }
      passed = true;
    }
    // A try at the end that cannot match would hide the error that is to the point.
    return limit > after && (!passed || stop.endMayFollow()) ? limit : Faults.NO_MATCH;
  }

  private static int limit(String s, Scan scan) {
    return scan.args == null ? s.length() : s.length() - 1;
  }
}
