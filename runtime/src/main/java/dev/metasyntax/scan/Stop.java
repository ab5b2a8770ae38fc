package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Escapes;
import dev.metasyntax.scan.matching.Memory;
import dev.metasyntax.scan.text.Chars;
import java.util.Arrays;

/** Where a token with no form of its own ends: at a space, a comma, or a keyword that follows. */
public final class Stop extends Search {
  /** Ends a word at whitespace. */
  public static final Stop SPACE = new Stop(true, false, false, false, new String[0], new int[0]);

  /** Ends a {@code rest} only at the end of the input. */
  public static final Stop END = new Stop(false, false, false, false, new String[0], new int[0]);

  static final Stop TAB = END.orGlued("\t");

  private static final int SPACE_BEFORE = 1;
  private static final int SPACE_AFTER = 2;
  private static final int PASSABLE = 4;
  private static final int ANY_CASE = 8;
  private static final int END_MAY_FOLLOW = 16;

  /** What an ASCII char can be: never the start of a hit, perhaps one, or always one. */
  private static final byte NEVER = 0;

  private static final byte PERHAPS = 1;
  private static final byte ALWAYS = 2;

  final boolean comma;
  private final boolean space;
  private final boolean anyCase;

  /** Whether a backslash before a hit makes it none. */
  private final boolean escapable;

  private final String[] keywords;

  /** The bits above for each keyword. */
  private final int[] traits;

  /** Bit {@code c % 64} is set for each char that a hit can start with. */
  private final long starts;

  private final byte[] ascii = new byte[0x80];

  /** Whether every hit is one keyword, as written. */
  private final boolean single;

  private Stop(
      boolean space,
      boolean comma,
      boolean anyCase,
      boolean escapable,
      String[] keywords,
      int[] traits) {
    this.escapable = escapable;
    this.space = space;
    this.comma = comma;
    this.anyCase = anyCase;
    this.keywords = keywords;
    this.traits = traits;
    long bits = comma ? 1L << ',' : 0;
    for (int k = 0; k < keywords.length; k++) {
      bits |= isAnyCase(k) ? -1L : 1L << keywords[k].charAt(0);
    }
    this.starts = bits;
    for (char c = 0; c < ascii.length; c++) {
      ascii[c] = (space && Chars.isSpace(c, true)) || (comma && c == ',') ? PERHAPS : NEVER;
    }
    for (int k = 0; k < keywords.length; k++) {
      noteStart(k);
    }
    this.single = !space && !escapable && !comma && keywords.length == 1 && !isAnyCase(0);
  }

  private void noteStart(int keyword) {
    char first = keywords[keyword].charAt(0);
    boolean whole =
        keywords[keyword].length() == 1
            && (traits[keyword] & (SPACE_BEFORE | SPACE_AFTER)) == 0
            && !escapable;
    for (char c = 0; c < ascii.length; c++) {
      if (c == first && whole) {
        ascii[c] = ALWAYS;
      } else if (ascii[c] == NEVER && (c == first || isAnyCase(keyword))) {
        ascii[c] = PERHAPS;
      }
    }
  }

  /** Also stops at a comma that no backslash precedes. */
  public Stop orComma() {
    return new Stop(space, true, anyCase, escapable, keywords, traits);
  }

  /** Does not stop at what a backslash escapes. */
  public Stop unlessEscaped() {
    return new Stop(space, comma, anyCase, true, keywords, traits);
  }

  /** Finds its keywords in any case. */
  public Stop anyCase() {
    return new Stop(space, comma, true, escapable, keywords, traits);
  }

  /** Also stops at a keyword that is glued to the token. */
  public Stop orGlued(String keyword) {
    return with(keyword, 0);
  }

  /** Also stops before a word that starts with a keyword. */
  public Stop orPrefix(String keyword) {
    return with(keyword, SPACE_BEFORE);
  }

  /** Also stops before a keyword that is a whole word. */
  public Stop orWord(String keyword) {
    return with(keyword, SPACE_BEFORE | SPACE_AFTER);
  }

  /** Lets a {@code rest} go on past the last keyword if the remainder does not match from there. */
  public Stop passable() {
    return lastWith(PASSABLE);
  }

  /** Finds the last keyword in any case. */
  public Stop inAnyCase() {
    return lastWith(ANY_CASE);
  }

  /**
   * Ends the list: a {@code rest} that has passed over keywords may run to the end of the input.
   */
  public Stop orEnd() {
    return lastWith(END_MAY_FOLLOW);
  }

  private Stop lastWith(int trait) {
    int[] more = traits.clone();
    more[more.length - 1] |= trait;
    return new Stop(space, comma, anyCase, escapable, keywords, more);
  }

  private Stop with(String keyword, int spaces) {
    String[] moreKeywords = Arrays.copyOf(keywords, keywords.length + 1);
    int[] moreTraits = Arrays.copyOf(traits, traits.length + 1);
    // An empty placeholder ends nothing, so it stands here as what no text holds.
    moreKeywords[keywords.length] = keyword.isEmpty() ? "\uFFFE\uFFFE" : keyword;
    moreTraits[traits.length] = spaces;
    return new Stop(space, comma, anyCase, escapable, moreKeywords, moreTraits);
  }

  @Override
  public int next(String s, int from, int to, Cursor scan) {
    if (single && to == s.length()) {
      return nextSingle(s, from, scan);
    }
    for (int i = skip(s, from, to); i < to; i = skip(s, i + 1, to)) {
      char c = s.charAt(i);
      if ((c < 0x80 && ascii[c] == ALWAYS) || isHit(s, i, c, scan)) {
        return i;
      }
    }
    return to;
  }

  /** The JDK's search takes many chars at a time, but cannot be told where to stop. */
  private int nextSingle(String s, int from, Cursor scan) {
    char first = keywords[0].charAt(0);
    int hit = s.indexOf(first, from);
    while (hit >= 0
        && !((keywords[0].length() == 1 || s.startsWith(keywords[0], hit))
            && isSpaced(s, hit, hit + keywords[0].length(), traits[0], scan))) {
      hit = s.indexOf(first, hit + 1);
    }
    return hit < 0 ? s.length() : hit;
  }

  /** Passes the chars that start no hit, in a loop that calls nothing and so compiles well. */
  private int skip(String s, int from, int to) {
    byte[] kinds = ascii;
    int i = from;
    for (char c; i < to && (c = s.charAt(i)) < kinds.length && kinds[c] == NEVER; ) {
      i++;
    }
    return i;
  }

  private boolean isHit(String s, int at, char c, Cursor scan) {
    return ((space && scan.args == null && scan.isSpace(c))
            || ((starts >>> c & 1) != 0 && isAt(s, at, scan)))
        && !(escapable && Escapes.isEscaped(s, at));
  }

  boolean isAt(String s, int at, Cursor scan) {
    if (comma && s.charAt(at) == ',' && (at == 0 || s.charAt(at - 1) != '\\')) {
      return true;
    }
    return keywordAt(s, at, 0, scan) >= 0;
  }

  /** Returns where a token ends that was stopped at a hit: before the space, if one is needed. */
  int before(String s, int hit, Cursor scan) {
    int keyword = single ? 0 : keywordAt(s, hit, 0, scan);
    return keyword >= 0 && (traits[keyword] & SPACE_BEFORE) != 0 ? hit - 1 : hit;
  }

  /** Returns whether no keyword at a hit is a delimiter, which always ends a {@code rest}. */
  boolean isPassable(String s, int hit, Cursor scan) {
    return !(comma && s.charAt(hit) == ',') && keywordAt(s, hit, PASSABLE, scan) < 0;
  }

  /** Returns whether a {@code rest} that ends at a position may go on. */
  boolean mayPass(String s, int end, Cursor scan) {
    return end < s.length() && isPassable(s, end, scan);
  }

  /**
   * Returns the last end below {@code before} at which a keyword follows, or fails.
   *
   * @param least the end of the shortest token
   * @param all the end of the longest; tokens that share it search each stretch of text once
   * @param memo the number under which that is remembered; its complement if the memory lasts only
   *     for one value of an option or one node of a tree
   */
  int lastBefore(String s, int least, int all, int before, Scan scan, int memo) {
    int[] searched =
        all - least > Memory.BLOCK && scan.remembers()
            ? scan.memory().searchedDownTo(memo, all, scan)
            : null;
    int end = (searched == null ? before : Math.min(before, searched[0])) - 1;
    while (end >= least && !endsAt(s, end, scan)) {
      end--;
    }
    if (searched != null) {
      searched[0] = end >= least ? end : end + 1;
    }
    return end >= least ? end : Scan.FAIL;
  }

  private boolean endsAt(String s, int end, Cursor scan) {
    for (int hit = end; hit <= end + 1 && hit < s.length(); hit++) {
      if ((starts >>> s.charAt(hit) & 1) != 0
          && isAt(s, hit, scan)
          && before(s, hit, scan) == end) {
        return !(escapable && Escapes.isEscaped(s, end));
      }
    }
    return false;
  }

  boolean endMayFollow() {
    return (traits[traits.length - 1] & END_MAY_FOLLOW) != 0;
  }

  private boolean isAnyCase(int keyword) {
    return anyCase || (traits[keyword] & ANY_CASE) != 0;
  }

  /** Returns the first keyword at a position that lacks some trait. */
  private int keywordAt(String s, int at, int without, Cursor scan) {
    for (int k = 0; k < keywords.length; k++) {
      int end = isAnyCase(k) ? Words.anyCase(s, at, keywords[k]) : Words.exact(s, at, keywords[k]);
      if (end >= 0 && (traits[k] & without) == 0 && isSpaced(s, at, end, traits[k], scan)) {
        return k;
      }
    }
    return -1;
  }

  private static boolean isSpaced(String s, int start, int end, int traits, Cursor scan) {
    return ((traits & SPACE_BEFORE) == 0 || start == 0 || scan.startsGap(s, start - 1))
        && ((traits & SPACE_AFTER) == 0 || scan.endsWord(s, end));
  }
}
