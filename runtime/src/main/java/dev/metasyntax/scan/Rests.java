package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Faults;

/** Finds where a {@code rest} ends: at a keyword that follows it, or at the end of the input. */
public final class Rests {
  private Rests() {}

  static int scan(String s, int at, Scan scan, Stop stop) {
    int first = scan.args == null ? scan.skipSpaces(s, at) : at;
    int limit = limit(s, at, scan);
    if (first >= limit || OptionWords.isStray(s, at, scan)) {
      boolean emptyArgument = scan.args != null && scan.nextOption != null && at == limit;
      return emptyArgument || scan.takeEmptyWord(s, at) ? at : Faults.NO_MATCH;
    }
    return stop == Stop.END ? limit : scanLonger(s, first, scan, stop);
  }

  /** Returns the next end after one from which the remainder did not match, or fails. */
  public static int scanLonger(String s, int after, Scan scan, Stop stop) {
    int limit = limit(s, after, scan);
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

  /** Among arguments, the value of an option ends before the next option. */
  private static int limit(String s, int at, Scan scan) {
    ArgumentList args = scan.args;
    if (args == null) {
      return s.length();
    } else if (scan.nextOption == null || at >= s.length()) {
      return s.length() - 1;
    } else if (args.isSplitAt(scan.valueStart)) {
      return args.splitEnd();
    }
    // The first word is the value whatever it looks like, as in --message=-v.
    return scan.nextOption.find(s, Math.max(at, scan.valueStart + 1), s.length(), scan) - 1;
  }
}
