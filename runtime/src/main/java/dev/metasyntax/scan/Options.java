package dev.metasyntax.scan;

import dev.metasyntax.scan.options.OptionScanner;
import dev.metasyntax.scan.options.OptionTable;
import dev.metasyntax.scan.options.OptionWords;

/** The table of the options of one spec. */
public final class Options {
  final OptionTable table;
  private final OptionScanner reader;

  /** Starts a table, which must be complete before it is shared. */
  public Options(boolean anyCase) {
    table = new OptionTable(anyCase);
    reader = new OptionScanner(table);
  }

  /** Adds an option that may be given once. */
  public Options flag(int tag, String... spellings) {
    return add(tag, 0, spellings);
  }

  /** Adds an option that may be given many times. */
  public Options count(int tag, String... spellings) {
    return add(tag, OptionTable.REPEATS, spellings);
  }

  /** Adds an option with a value that may be given once. */
  public Options value(int tag, String... spellings) {
    return add(tag, OptionTable.VALUE, spellings);
  }

  /** Adds an option with a value that may be given many times. */
  public Options values(int tag, String... spellings) {
    return add(tag, OptionTable.VALUE | OptionTable.REPEATS, spellings);
  }

  /** Adds an option that has a value only if one is attached, and may be given once. */
  public Options optionalValue(int tag, String... spellings) {
    return add(tag, OptionTable.VALUE | OptionTable.ATTACHED, spellings);
  }

  /** Lets the value of the option that was added last follow its name directly. */
  public Options glued() {
    table.glueLast();
    return this;
  }

  /** Marks the options with tags below some tag as those of every command; add them last. */
  public Options sharedBelow(int ownTag) {
    table.shareBelow(ownTag);
    return this;
  }

  /** Gives the options that follow to the nested spec that a tag opens; -1 is the spec itself. */
  public Options within(int tag) {
    table.enterScope(tag);
    return this;
  }

  /** Reads as GNU {@code getopt_long} does. */
  public Options getopt() {
    table.getopt = true;
    return this;
  }

  /** Leaves words alone that look like options but are keywords of the spec; call it last. */
  public Options except(String... keywords) {
    return add(OptionTable.KEYWORD, 0, keywords);
  }

  /** Returns whether the word at a position is the {@code --} that ends the options. */
  public static boolean isEnd(String s, int at, Scan scan) {
    return s.startsWith("--", at)
        && !scan.optionsEnded()
        && scan.endsWord(s, at + 2)
        && (at == 0 || scan.endsWord(s, at - 1));
  }

  /**
   * Reads the {@code --} that {@link #read} has left to a keyword, where none can come next. It
   * does so only on a second try, since a repeat that gives words back may yet bring it to that
   * keyword.
   */
  public static int skipEnd(String s, int at, Scan scan) {
    if (!isEnd(s, at, scan)) {
      return at;
    }
    if (!scan.skipsEnd) {
      scan.leftEnd = true;
      return at;
    }
    scan.endOptions();
    return scan.gap(s, at + 2);
  }

  /** Like {@link #skipEnd}, for a last word only: {@code [-- <paths...>]} cannot take that. */
  public static int skipLastEnd(String s, int at, Scan scan) {
    return isEnd(s, at, scan) && scan.gap(s, at + 2) == s.length() ? skipEnd(s, at, scan) : at;
  }

  /**
   * Returns whether a word may only look like an option, as {@code -play} does if {@code $} is a
   * dash.
   */
  public static boolean isPrefix(String placeholder, String s, int at) {
    return placeholder.startsWith("-")
        && s.startsWith(placeholder, at)
        && !s.startsWith("-", at + placeholder.length());
  }

  /** Returns whether a word is an option, at which a repeat inside another's value ends. */
  public boolean startsAt(String s, int at, Scan scan) {
    return at < s.length()
        && (at == 0 || scan.endsWord(s, at - 1))
        && OptionWords.isDash(s.charAt(at), scan)
        && reader.takes(s, at, OptionScanner.wordEnd(s, at, scan), scan);
  }

  /**
   * Reads options from the start of a word. Returns the start of the next other word or, if {@link
   * Scan#takeOption} then gives a tag, of that option's value.
   */
  public int read(String s, int at, Scan scan) {
    return (at >= 0 && at < s.length() && OptionWords.isDash(s.charAt(at), scan))
            || scan.nextOption != null
        ? reader.read(s, at, scan, -1)
        : at;
  }

  /** Like {@link #read}, and fails where an earlier try for the same element has already been. */
  public int read(String s, int start, Scan scan, int element) {
    return reader.read(s, start, scan, element);
  }

  private Options add(int tag, int kind, String[] spellings) {
    table.add(tag, kind, spellings);
    return this;
  }
}
