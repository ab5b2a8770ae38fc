package dev.metasyntax.scan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of the options of one spec, and what tells an option from any other word. */
public final class Options {
  static final int VALUE = 1;
  static final int REPEATS = 2;

  /** The value may be left out, and so counts only if it is attached. */
  static final int ATTACHED = 4;

  /** The value may follow a long name directly, as in {@code -Xmx1g}. */
  private static final int GLUED = 8;

  /** Every command has this option. */
  static final int SHARED = 16;

  /** Before the command's first word, this spelling belongs to a shared option. */
  private static final int YIELDS = 32;

  static final char EM_DASH = '—';

  /** The tag of a keyword that only looks like an option. */
  static final int KEYWORD = -1;

  private final OptionReader reader = new OptionReader(this);
  final boolean anyCase;
  String[] names = {};
  int[] tags = {};
  int[] kinds = {};
  boolean getopt;

  /** Whether a name is a dash and a digit, or a dash and a word. */
  boolean unusualNames;

  /** Starts a table, which must be complete before it is shared. */
  public Options(boolean anyCase) {
    this.anyCase = anyCase;
  }

  /** Adds an option that may be given once. */
  public Options flag(int tag, String... spellings) {
    return add(tag, 0, spellings);
  }

  /** Adds an option that may be given many times. */
  public Options count(int tag, String... spellings) {
    return add(tag, REPEATS, spellings);
  }

  /** Adds an option with a value that may be given once. */
  public Options value(int tag, String... spellings) {
    return add(tag, VALUE, spellings);
  }

  /** Adds an option with a value that may be given many times. */
  public Options values(int tag, String... spellings) {
    return add(tag, VALUE | REPEATS, spellings);
  }

  /** Adds an option that has a value only if one is attached, and may be given once. */
  public Options optionalValue(int tag, String... spellings) {
    return add(tag, VALUE | ATTACHED, spellings);
  }

  /** Lets the value of the option that was added last follow its name directly. */
  public Options glued() {
    for (int i = names.length - 1; i >= 0 && tags[i] == tags[names.length - 1]; i--) {
      kinds[i] |= GLUED;
    }
    return this;
  }

  /** Marks the options with tags below some tag as those of every command; add them last. */
  public Options sharedBelow(int ownTag) {
    List<String> spellings = Arrays.asList(names);
    for (int i = 0; i < names.length; i++) {
      if (tags[i] < ownTag) {
        kinds[i] |= SHARED;
        int own = spellings.indexOf(names[i]);
        kinds[own] |= own < i ? YIELDS : 0;
      }
    }
    return this;
  }

  /** Reads as GNU {@code getopt_long} does. */
  public Options getopt() {
    getopt = true;
    return this;
  }

  /** Leaves words alone that look like options but are keywords of the spec; call it last. */
  public Options except(String... keywords) {
    return add(KEYWORD, 0, keywords);
  }

  private Options add(int tag, int kind, String[] spellings) {
    int from = names.length;
    int to = from + spellings.length;
    names = Arrays.copyOf(names, to);
    tags = Arrays.copyOf(tags, to);
    kinds = Arrays.copyOf(kinds, to);
    System.arraycopy(spellings, 0, names, from, spellings.length);
    Arrays.fill(tags, from, to, tag);
    Arrays.fill(kinds, from, to, kind);
    for (String name : spellings) {
      char first = name.charAt(1);
      unusualNames |=
          tag != KEYWORD && first != '-' && (name.length() > 2 || Character.isDigit(first));
    }
    return this;
  }

  /**
   * Reads for a spec without options: skips the first {@code --}, and notes any option before it.
   */
  static int readNone(String s, int at, Scan scan) {
    if (at == scan.dashes && at < s.length()) {
      return at + "-- ".length();
    }
    if (scan.trace != null && isStray(s, at, scan)) {
      UnknownOption.note(s, at, scan.limit(s, at), -1, new String[0], scan);
    }
    return at;
  }

  /** Returns whether an argument is an option that a spec without any must not take for text. */
  static boolean isStray(String s, int at, Scan scan) {
    return at < scan.dashes
        && !scan.optionsEnded()
        && (at == 0 || scan.endsWord(s, at - 1))
        && isOption(s, at, scan);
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

  /** Returns whether a word is an option, at which a repeat inside another's value ends. */
  public boolean startsAt(String s, int at, Scan scan) {
    return at < s.length()
        && (at == 0 || scan.endsWord(s, at - 1))
        && isDash(s.charAt(at), scan)
        && reader.takes(s, at, OptionReader.wordEnd(s, at, scan), scan);
  }

  /**
   * Reads options from the start of a word. Returns the start of the next other word or, if {@link
   * Scan#takeOption} then gives a tag, of that option's value.
   */
  public int read(String s, int at, Scan scan) {
    return at >= 0 && at < s.length() && isDash(s.charAt(at), scan)
        ? reader.read(s, at, scan, -1)
        : at;
  }

  /** Like {@link #read}, and fails where an earlier try for the same element has already been. */
  public int read(String s, int start, Scan scan, int element) {
    return reader.read(s, start, scan, element);
  }

  static boolean isDash(char c, Scan scan) {
    return c == '-' || (c == EM_DASH && !scan.strict);
  }

  /** Returns whether a word is an option or {@code --}; {@code -5} and {@code -} are values. */
  static boolean isOption(String s, int at, Scan scan) {
    if (at + 1 >= s.length() || !isDash(s.charAt(at), scan)) {
      return false;
    }
    int name = at + (s.charAt(at) == '-' && s.charAt(at + 1) == '-' ? 2 : 1);
    if (name == at + 2 && (scan.endsWord(s, name) || Character.isDigit(s.charAt(name)))) {
      return true;
    }
    // One dash too many is a typo, which must not pass for a value.
    return Character.isLetter(Ascii.peek(s, s.charAt(name) == '-' ? name + 1 : name));
  }

  boolean applies(int option, Scan scan) {
    return (kinds[option] & YIELDS) == 0 || !scan.beforeCommand;
  }

  /** Returns the longest name of one dash and a word that is typed at a position, or fails. */
  int oneDashWord(String s, int at, int end, Scan scan) {
    int found = Scan.FAIL;
    for (int i = 0; i < names.length; i++) {
      int stop = at + names[i].length();
      if (stop > at + 2
          && stop <= end
          && tags[i] != KEYWORD
          && applies(i, scan)
          && (stop == end || s.charAt(stop) == '=' || (kinds[i] & GLUED) != 0)
          && s.regionMatches(anyCase, at, names[i], 0, stop - at)
          && (found < 0 || names[i].length() > names[found].length())) {
        found = i;
      }
    }
    return found;
  }

  /** Returns whether the text has a long option's name, without its dashes, at a position. */
  boolean spells(String s, int at, String spelling) {
    for (int i = 2; i < spelling.length(); i++) {
      if (s.charAt(at + i - 2) != spelling.charAt(i)) {
        return anyCase && s.regionMatches(true, at, spelling, 2, spelling.length() - 2);
      }
    }
    return true;
  }

  int indexOf(char letter, Scan scan) {
    for (int i = 0; i < names.length; i++) {
      if (names[i].length() == 2
          && names[i].charAt(1) == letter
          && tags[i] != KEYWORD
          && applies(i, scan)) {
        return i;
      }
    }
    return -1;
  }

  /** Returns the longest spelling of the option with a tag, if it is an option's. */
  @Nullable String nameOf(int tag) {
    String longest = null;
    for (int i = 0; i < names.length; i++) {
      if (tags[i] == tag && (longest == null || names[i].length() > longest.length())) {
        longest = names[i];
      }
    }
    return longest;
  }

  /** Returns the log index of the second use of an option that may be given once, or fails. */
  int firstRepeat(Scan scan) {
    for (int i = 0; scan.mayRepeat && i < names.length; i++) {
      if ((kinds[i] & REPEATS) == 0 && tags[i] != KEYWORD && (i == 0 || tags[i] != tags[i - 1])) {
        int first = scan.firstOf(tags[i], tags[i] + 1, 0);
        int second = first < 0 ? first : scan.firstOf(tags[i], tags[i] + 1, first + 1);
        if (second >= 0) {
          return second;
        }
      }
    }
    return Scan.FAIL;
  }
}
