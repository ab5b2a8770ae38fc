package dev.metasyntax.scan.options;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.text.Faults;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one spec. Each spelling is one index into three arrays: names, tags and kinds. */
public final class OptionTable {
  public static final int VALUE = 1;

  public static final int REPEATS = 2;

  /** The value may be left out, and so counts only if it is attached. */
  public static final int ATTACHED = 4;

  /** The value may follow a long name directly, as in {@code -Xmx1g}. */
  private static final int GLUED = 8;

  /** Every command has this option. */
  public static final int SHARED = 16;

  /** Before the command's first word, this spelling belongs to a shared option. */
  private static final int YIELDS = 32;

  /** The tag of a keyword that only looks like an option. */
  public static final int KEYWORD = -1;

  public final boolean anyCase;

  public String[] names = {};

  int[] tags = {};

  int[] kinds = {};

  public boolean getopt;

  /** Whether a name is a dash and a digit, or a dash and a word. */
  boolean unusualNames;

  public OptionTable(boolean anyCase) {
    this.anyCase = anyCase;
  }

  /** Adds an option; its kind is a sum of the constants above. */
  public void add(int tag, int kind, String[] spellings) {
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
  }

  /** Lets the value of the option that was added last follow its name directly. */
  public void glueLast() {
    for (int i = names.length - 1; i >= 0 && tags[i] == tags[names.length - 1]; i--) {
      kinds[i] |= GLUED;
    }
  }

  /** Marks the options with tags below some tag as those of every command. */
  public void shareBelow(int ownTag) {
    List<String> spellings = Arrays.asList(names);
    for (int i = 0; i < names.length; i++) {
      if (tags[i] < ownTag) {
        kinds[i] |= SHARED;
        int own = spellings.indexOf(names[i]);
        kinds[own] |= own < i ? YIELDS : 0;
      }
    }
  }

  boolean applies(int option, Cursor scan) {
    return (kinds[option] & YIELDS) == 0 || !scan.beforeCommand;
  }

  /** Returns the longest name of one dash and a word that is typed at a position, or fails. */
  int oneDashWord(String s, int at, int end, Cursor scan) {
    int found = Faults.NO_MATCH;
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
  public boolean spells(String s, int at, String spelling) {
    for (int i = 2; i < spelling.length(); i++) {
      if (s.charAt(at + i - 2) != spelling.charAt(i)) {
        return anyCase && s.regionMatches(true, at, spelling, 2, spelling.length() - 2);
      }
    }
    return true;
  }

  public int indexOf(char letter, Cursor scan) {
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
  public @Nullable String nameOf(int tag) {
    String longest = null;
    for (int i = 0; i < names.length; i++) {
      if (tags[i] == tag && (longest == null || names[i].length() > longest.length())) {
        longest = names[i];
      }
    }
    return longest;
  }

  /** Returns the log index of the second use of an option that may be given once, or fails. */
  public int firstRepeat(Cursor scan) {
    for (int i = 0; scan.mayRepeat && i < names.length; i++) {
      if ((kinds[i] & REPEATS) == 0 && tags[i] != KEYWORD && (i == 0 || tags[i] != tags[i - 1])) {
        int first = scan.firstOf(tags[i], tags[i] + 1, 0);
        int second = first < 0 ? first : scan.firstOf(tags[i], tags[i] + 1, first + 1);
        if (second >= 0) {
          return second;
        }
      }
    }
    return Faults.NO_MATCH;
  }
}
