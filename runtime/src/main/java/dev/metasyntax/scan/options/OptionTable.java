package dev.metasyntax.scan.options;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.text.Faults;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options of one spec. Each spelling is one index into each of the arrays. */
public final class OptionTable {
  public static final int VALUE = 1;

  public static final int REPEATS = 2;

  /** The value may be left out, and so counts only if it is attached. */
  public static final int ATTACHED = 4;

  /** The value may follow a long name directly, as in {@code -Xmx1g}. */
  private static final int GLUED = 8;

  /** Every command has this option. */
  public static final int SHARED = 16;

  /** The tag of a keyword that only looks like an option. */
  public static final int KEYWORD = -1;

  public final boolean anyCase;

  public String[] names = {};

  int[] tags = {};

  int[] kinds = {};

  /** The tag that opens the nested spec with the option; negative for the spec's own. */
  private int[] scopes = {};

  /** The scope of the options that are added next. */
  private int scope = -1;

  /** Whether one spelling may belong to several options. */
  private boolean layered;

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
    scopes = Arrays.copyOf(scopes, to);
    Arrays.fill(scopes, from, to, scope);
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
    layered = true;
    for (int i = 0; i < names.length; i++) {
      kinds[i] |= tags[i] < ownTag ? SHARED : 0;
    }
  }

  /** Puts the options that are added next into the scope that a tag opens. */
  public void enterScope(int tag) {
    layered = true;
    scope = tag;
  }

  /** Returns whether no other option has a better right to this one's spelling here. */
  boolean applies(int option, Cursor scan) {
    for (int other = 0; layered && other < names.length; other++) {
      if (tags[other] != KEYWORD
          && names[other].equals(names[option])
          && right(other, scan) > right(option, scan)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The scope that was entered last has the best right, and one that was not entered the least. A
   * shared option is outside the command's own, but has the line to itself before the first word.
   */
  private int right(int option, Cursor scan) {
    if ((kinds[option] & SHARED) != 0) {
      return scan.beforeCommand ? Integer.MAX_VALUE : -2;
    }
    int entered = scopes[option] < 0 ? -1 : scan.counters().entryOf(scopes[option], scan);
    return scopes[option] >= 0 && entered < 0 ? -3 : entered;
  }

  /** Returns whether the line has come to the words of the nested spec that has an option. */
  boolean isInScope(int option, Cursor scan) {
    return right(option, scan) > -3;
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

  /** Returns the longest spelling of the option at an index of the log, if one is there. */
  public @Nullable String nameAt(int index, Cursor scan) {
    int tag = tagAt(index, scan);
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
        int first = nextUse(i, 0, scan);
        int second = first < 0 ? first : nextUse(i, first + 1, scan);
        if (second >= 0) {
          return second;
        }
      }
    }
    return Faults.NO_MATCH;
  }

  /** Returns the index of {@code --no-x} for a spelling of {@code --[no-]x} and back, or fails. */
  int oppositeOf(int option) {
    for (int no = 0; no < names.length && (kinds[option] & REPEATS) != 0; no++) {
      for (int yes = 0; yes < no && names[no].startsWith("--no-"); yes++) {
        if (tags[yes] + 1 == tags[no]
            && names[yes].equals("--" + names[no].substring(5))
            && (tags[option] == tags[yes] || tags[option] == tags[no])) {
          return tags[option] == tags[yes] ? no : yes;
        }
      }
    }
    return Faults.NO_MATCH;
  }

  /**
   * Logs {@code --force=false}. That sets nothing but counts as a use, so the entry has a tag that
   * generated code ignores, and the complement of the option's tag in place of an end.
   */
  void keepAsOff(int option, int at, Cursor scan) {
    scan.keep(Cursor.NO_VALUE, at, ~tags[option]);
  }

  private static int tagAt(int index, Cursor scan) {
    int tag = scan.tag(index);
    return tag == Cursor.NO_VALUE ? ~scan.endOf(index) : tag;
  }

  /** Returns the first use of an option from some index of the log on, or fails. */
  int nextUse(int option, int from, Cursor scan) {
    for (int i = from; i < scan.size(); i++) {
      if (tagAt(i, scan) == tags[option]) {
        return i;
      }
    }
    return Faults.NO_MATCH;
  }

  /** Returns the option whose long name is typed after its dashes, or fails. */
  int longName(String s, int name, int end, Cursor scan) {
    for (int i = 0; i < names.length; i++) {
      String spelling = names[i];
      int stop = name + spelling.length() - 2;
      if (stop <= end
          && stop > name
          && (stop == end || s.charAt(stop) == '=')
          && spelling.charAt(1) == '-'
          && spells(s, name, spelling)
          && applies(i, scan)) {
        return i;
      }
    }
    return Faults.NO_MATCH;
  }

  /** Returns where the name in {@code --name=value} ends. */
  static int nameEnd(String s, int name, int end) {
    int stop = name;
    while (stop < end && s.charAt(stop) != '=') {
      stop++;
    }
    return stop;
  }

  /** Returns the options of some kind whose long names start with a span of the text. */
  List<Integer> starting(String s, int from, int to, int kind, Cursor scan) {
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < names.length && to > from; i++) {
      if (names[i].charAt(1) == '-'
          && tags[i] != KEYWORD
          && (kinds[i] & kind) == kind
          && applies(i, scan)
          && names[i].regionMatches(anyCase, 2, s, from, to - from)
          && !isAmong(i, found)) {
        found.add(i);
      }
    }
    return found;
  }

  private boolean isAmong(int option, List<Integer> others) {
    for (int other : others) {
      if (tags[other] == tags[option] || names[other].equals(names[option])) {
        return true;
      }
    }
    return false;
  }
}
