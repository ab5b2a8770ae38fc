package dev.metasyntax.scan.options;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.SuppliedOptions;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.Units;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the names of options, and logs them. Generated code reads their values. */
public final class OptionScanner {
  private final OptionTable table;
  private final OptionValues values;

  public OptionScanner(OptionTable table) {
    this.table = table;
    this.values = new OptionValues(table);
  }

  /**
   * Reads options from the start of a word. Returns the start of the next other word or, if an
   * option is then pending, of its value.
   *
   * @param element fails the read where it has been tried before; negative if that cannot happen
   */
  public int read(String s, int start, Cursor scan, int element) {
    int at = start;
    if (scan.args != null && scan.nextOption != null) {
      at = OptionValues.close(s, at, scan, scan.args);
      if (scan.pendingOption != 0) {
        return at;
      }
    }
    while (at >= 0
        && at < s.length()
        && OptionWords.isDash(s.charAt(at), scan)
        && !scan.optionsEnded()) {
      int end = wordEnd(s, at, scan);
      if (scan.trace != null && scan.trace.isTyping(end)) {
        offer(at, scan, scan.trace);
      }
      SuppliedOptions supplied = scan.args == null ? null : scan.args.supplied;
      Boolean shared = supplied == null ? null : supplied.sharedAt.get(at);
      if (shared != null) {
        at = readSupplied(s, at, end, shared, scan);
        if (scan.pendingOption != 0) {
          return at;
        }
        continue;
      }
      if (!takes(s, at, end, scan)) {
        return at;
      }
      if (element >= 0 && !scan.isNew(element, at)) {
        return Faults.NO_MATCH;
      }
      int name =
          s.charAt(at) == OptionWords.EM_DASH ? at + 1 : s.charAt(at + 1) == '-' ? at + 2 : 0;
      if (name == end) {
        if (Arrays.asList(table.names).contains("--")) {
          return at;
        }
        scan.endOptions();
        return scan.gap(s, end);
      }
      int next = name == 0 ? readShort(s, at, end, scan) : readLong(s, at, name, end, scan);
      if (scan.pendingOption != 0 || next == at) {
        return next;
      }
      at = next;
    }
    return at;
  }

  private int readSupplied(String s, int at, int end, boolean shared, Cursor scan) {
    if (s.startsWith(SuppliedOptions.END_OF_VALUE, at)) {
      return end + 1;
    }
    for (int i = table.names.length - 1; i >= 0; i--) {
      int stop = at + table.names[i].length();
      if (table.tags[i] != OptionTable.KEYWORD
          && ((table.kinds[i] & OptionTable.SHARED) != 0) == shared
          && s.startsWith(table.names[i], at)
          && (stop == end || s.charAt(stop) == '=')) {
        keep(i, at, stop, scan);
        return stop == end ? stop + 1 : values.open(i, stop + 1, scan);
      }
    }
    return Faults.NO_MATCH;
  }

  /** Like {@link OptionWords#isOption}, with what the table adds. */
  public boolean takes(String s, int at, int end, Cursor scan) {
    if (scan.args != null && scan.args.isSupplied(at)) {
      return scan.args.startsSupplied(at);
    } else if (table.getopt && (s.charAt(at) == '-' || scan.args != null)) {
      return s.charAt(at) == '-' && end > at + 1;
    }
    return OptionWords.isOption(s, at, scan)
        || (table.unusualNames && s.charAt(at) == '-' && isDigitOption(s, at, end, scan));
  }

  /** With an option {@code -4}, {@code -4v} is a cluster, but {@code -42} is still a number. */
  private boolean isDigitOption(String s, int at, int end, Cursor scan) {
    for (int i = at + 1; i < end; i++) {
      int option = table.indexOf(s.charAt(i), scan);
      if (option < 0) {
        return i > at + 1 && s.charAt(i) != '.' && !Ascii.isDigit(s.charAt(i));
      }
      if ((table.kinds[option] & OptionTable.VALUE) != 0) {
        return true;
      }
    }
    return end > at + 1;
  }

  private int readLong(String s, int at, int name, int end, Cursor scan) {
    int option = table.longName(s, name, end, scan);
    if (option < 0) {
      return table.getopt ? readPrefix(s, at, name, end, scan) : unknown(s, at, end, -1, scan);
    }
    return table.tags[option] == OptionTable.KEYWORD
        ? at
        : take(s, option, at, name + table.names[option].length() - 2, end, scan);
  }

  private int readPrefix(String s, int at, int name, int end, Cursor scan) {
    int stop = OptionTable.nameEnd(s, name, end);
    // Before a command's first word, its own options must not make a shared one ambiguous.
    List<Integer> meant =
        scan.beforeCommand ? table.starting(s, name, stop, OptionTable.SHARED, scan) : List.of();
    meant = meant.isEmpty() ? table.starting(s, name, stop, 0, scan) : meant;
    if (meant.size() == 1) {
      return take(s, meant.get(0), at, stop, end, scan);
    }
    List<String> shown = new ArrayList<>();
    for (int option : meant) {
      if (scan.trace != null && !scan.trace.hides(table.names[option])) {
        shown.add(table.names[option]);
      }
    }
    if (shown.isEmpty() || scan.trace == null) {
      return unknown(s, at, end, -1, scan);
    }
    scan.trace.problem(at, Message.of("option.ambiguous", Echo.word(s.substring(at, stop)), shown));
    return Faults.NO_MATCH;
  }

  /** Logs an option whose whole name was typed, and goes on to its value or the next word. */
  private int take(String s, int option, int at, int nameEnd, int end, Cursor scan) {
    boolean flag = (table.kinds[option] & OptionTable.VALUE) == 0;
    if (flag && nameEnd < end) {
      return takeSwitched(s, option, at, nameEnd, end, scan);
    }
    keep(option, at, nameEnd, scan);
    return flag ? scan.gap(s, end) : toValue(s, option, at, nameEnd, end, scan);
  }

  /** Logs a flag with {@code =true} or {@code =false}. */
  private int takeSwitched(String s, int option, int at, int nameEnd, int end, Cursor scan) {
    int opposite = table.oppositeOf(option);
    boolean switches =
        !table.getopt && (opposite >= 0 || (table.kinds[option] & OptionTable.REPEATS) == 0);
    if (switches && Units.spells(s, nameEnd + 1, end, "true")) {
      keep(option, at, nameEnd, scan);
    } else if (!switches || !Units.spells(s, nameEnd + 1, end, "false")) {
      if (switches && scan.trace != null && scan.isTyping(end)) {
        scan.trace.choice(nameEnd + 1, "", new String[] {"true", "false"}, true);
      }
      return refuse(scan, at, option, "option.takes-no-value");
    } else if (opposite >= 0) {
      keep(opposite, at, nameEnd, scan);
    } else {
      table.keepAsOff(option, at, scan);
      meet(option, scan);
    }
    return scan.gap(s, end);
  }

  private int readShort(String s, int at, int end, Cursor scan) {
    for (int i = table.names.length - 1; i >= 0 && table.tags[i] == OptionTable.KEYWORD; i--) {
      if (table.names[i].length() == end - at
          && s.regionMatches(table.anyCase, at, table.names[i], 0, end - at)) {
        return at;
      }
    }
    int whole = table.unusualNames ? table.oneDashWord(s, at, end, scan) : Faults.NO_MATCH;
    if (whole >= 0) {
      return take(s, whole, at, at + table.names[whole].length(), end, scan);
    }
    for (int letter = at + 1; letter < end; letter++) {
      int i = table.indexOf(s.charAt(letter), scan);
      if (i < 0) {
        return unknown(s, at, end, letter, scan);
      }
      keep(i, at, letter + 1, scan);
      boolean equals = letter + 1 < end && s.charAt(letter + 1) == '=';
      if ((table.kinds[i] & OptionTable.VALUE) != 0
          && ((table.kinds[i] & OptionTable.ATTACHED) == 0 || equals || table.getopt)) {
        return toValue(s, i, at, letter + 1, end, scan);
      }
      if (equals) {
        return refuse(scan, at, i, "option.takes-no-value");
      }
    }
    return scan.gap(s, end);
  }

  private void keep(int option, int start, int end, Cursor scan) {
    scan.keep(table.tags[option], start, end);
    meet(option, scan);
  }

  private void meet(int option, Cursor scan) {
    if (scan.args != null && scan.args.supplied != null) {
      scan.args.supplied.hear(table.names[option], (table.kinds[option] & OptionTable.SHARED) != 0);
    }
    if ((table.kinds[option] & OptionTable.REPEATS) == 0) {
      long bit = 1L << table.tags[option];
      scan.mayRepeat |= (scan.optionsMet & bit) != 0;
      scan.optionsMet |= bit;
    }
  }

  private int toValue(String s, int option, int at, int nameEnd, int end, Cursor scan) {
    boolean keepsEquals = table.getopt && table.names[option].length() == 2;
    int value = nameEnd < end && s.charAt(nameEnd) == '=' && !keepsEquals ? nameEnd + 1 : nameEnd;
    if (nameEnd == end) {
      value = scan.gap(s, end);
      if ((table.kinds[option] & OptionTable.ATTACHED) != 0) {
        return value;
      } else if (value < 0 || value == s.length()) {
        return refuse(scan, at, option, "option.needs-value");
      } else if (!table.getopt && OptionWords.isOption(s, value, scan)) {
        return refuse(scan, at, option, "option.needs-attached-value");
      }
    }
    return values.open(option, value, scan);
  }

  private int refuse(Cursor scan, int at, int option, String code) {
    if (scan.trace != null) {
      scan.trace.problem(at, Message.of(code, table.names[option]));
    }
    return Faults.NO_MATCH;
  }

  private int unknown(String s, int at, int end, int letter, Cursor scan) {
    return UnknownOption.note(s, at, end, letter, table.names, scan);
  }

  private void offer(int at, Cursor scan, Trace trace) {
    for (int i = 0; i < table.names.length; i++) {
      boolean spent = (table.kinds[i] & OptionTable.REPEATS) == 0 && table.nextUse(i, 0, scan) >= 0;
      if (table.tags[i] != OptionTable.KEYWORD
          && !spent
          && table.isInScope(i, scan)
          && (!scan.beforeCommand || (table.kinds[i] & OptionTable.SHARED) != 0)) {
        trace.option(at, table.names[i], (table.kinds[i] & OptionTable.SHARED) != 0);
      }
    }
  }

  public static int wordEnd(String s, int at, Cursor scan) {
    return scan.args == null ? scan.wordEnd(s, at) : scan.args.limit(at);
  }
}
