package dev.metasyntax.scan.options;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Finder;
import dev.metasyntax.scan.text.Faults;

/**
 * Keeps the value of an option in bounds while generated code reads it. As a {@link Finder}, it
 * finds the next option, before which the value must end.
 */
final class OptionValues extends Finder {
  private final OptionTable table;

  OptionValues(OptionTable table) {
    this.table = table;
  }

  /** Leaves the value at a position to generated code, and returns that position. */
  int open(int option, int start, Cursor scan) {
    scan.pendingOption = table.tags[option] + 1;
    scan.valueStart = start;
    scan.nextOption = this;
    if (scan.args != null) {
      scan.args.valueTag = table.tags[option];
      scan.args.valueMark = scan.size();
      if (scan.args.supplied != null) {
        scan.args.supplied.valuesAt.put(start, table.names[option]);
      }
    }
    return start;
  }

  /**
   * Takes what the value of an option came to among arguments. If it failed, its first argument
   * gets a second try as several words, as in {@code --at "3 4"}. That try must use the argument
   * up, or {@code --port "80 site"} would fill a later slot.
   */
  static int close(String s, int end, Cursor scan, ArgumentList args) {
    int start = scan.valueStart;
    if (args.isSplitAt(start)) {
      args.join();
      return end == args.limit(start) + 1 ? end : Faults.NO_MATCH;
    } else if (end < 0 && args.split(start)) {
      scan.pendingOption = args.valueTag + 1;
      return scan.back(args.valueMark, start);
    } else if (end < 0
        && scan.trace != null
        && s.charAt(start) == ' '
        && !scan.endsWord(s, start)) {
      UnknownOption.noteJoined(s, scan.startOf(args.valueMark - 1), start, scan);
    } else if (end >= 0 && args.isSupplied(end) && !args.startsSupplied(end)) {
      // The words that are left of a list from a file must not pass for typed ones.
      if (scan.trace != null) {
        scan.trace.slot(end, Faults.NO_MATCH, "", Message.of("token.end"));
      }
      return Faults.NO_MATCH;
    }

    return end;
  }

  /** Finds the start of the next word that is {@code --} or an option of this table. */
  @Override
  public int next(String s, int from, int to, Cursor scan) {
    for (int at = from; at < to; at++) {
      if (s.charAt(at) == '-'
          && at + 1 < s.length()
          && scan.endsWord(s, at - 1)
          && knows(s, at, scan)) {
        return at;
      }
    }
    return to;
  }

  private boolean knows(String s, int at, Cursor scan) {
    int end = OptionScanner.wordEnd(s, at, scan);
    if (scan.args != null && scan.args.isSupplied(at)) {
      return scan.args.startsSupplied(at);
    } else if (scan.isTyping(end)) {
      return true;
    } else if (s.charAt(at + 1) == '-') {
      return end == at + 2
          || table.longName(s, at + 2, end, scan) >= 0
          || (table.getopt
              && !table.starting(s, at + 2, OptionTable.nameEnd(s, at, end), 0, scan).isEmpty());
    } else if (table.unusualNames && table.oneDashWord(s, at, end, scan) >= 0) {
      return true;
    }
    for (int letter = at + 1; letter < end; letter++) {
      int option = table.indexOf(s.charAt(letter), scan);
      if (option < 0 || (table.kinds[option] & OptionTable.VALUE) != 0) {
        return option >= 0;
      }
    }
    return end > at + 1;
  }
}
