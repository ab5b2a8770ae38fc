package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.lines.Utf8Line;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.options.OptionWords;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.WordEdges;
import org.jspecify.annotations.Nullable;

/**
 * How a matcher sees its input: where a word ends, what a gap is, and who hears of a miss.
 *
 * <p>The text and the position are passed as arguments rather than held here, so that a match that
 * needs no state can share a constant and allocate nothing. This class reads a line and notes no
 * miss; {@link FullScan} adds arguments and traces.
 */
public sealed class Scan extends MatchState permits FullScan {
  /** What a matcher method returns when the rest of the spec does not match. */
  public static final int FAIL = Faults.NO_MATCH;

  static final Scan TOLERANT = new Scan(false, false, 0, null, null);
  static final Scan STRICT = new Scan(true, false, 0, null, null);
  static final Scan TOLERANT_BUILD = new Scan(false, true, 0, null, null);
  static final Scan STRICT_BUILD = new Scan(true, true, 0, null, null);

  private static final Scan[] WITH_TABS = {
    withTabs(false, false), withTabs(false, true), withTabs(true, false), withTabs(true, true)
  };

  private final boolean builds;

  /** With no capacity, the scan keeps nothing and never changes. */
  Scan(
      boolean strict,
      boolean builds,
      int capacity,
      @Nullable ArgumentList args,
      @Nullable Trace trace) {
    super(strict, capacity, args, trace);
    this.builds = builds;
  }

  /** Returns a scan that keeps nothing, for reading a constant such as a default. */
  public static Scan constant(boolean strict) {
    return strict ? STRICT : TOLERANT;
  }

  /** Returns the shared scan for a match that keeps nothing. */
  static Scan constant(boolean strict, boolean builds, boolean tabs) {
    if (tabs) {
      return WITH_TABS[(strict ? 2 : 0) + (builds ? 1 : 0)];
    }
    return !builds ? constant(strict) : strict ? STRICT_BUILD : TOLERANT_BUILD;
  }

  private static Scan withTabs(boolean strict, boolean builds) {
    Scan scan = new Scan(strict, builds, 0, null, null);
    scan.tabs = true;
    return scan;
  }

  /** Returns a scan that can remember its tries: this one, unless it is a shared one. */
  @Override
  public Scan remembering() {
    if (remembers()) {
      return this;
    }
    Scan own = new Scan(strict, builds, 1, null, null);
    own.tabs = tabs;
    own.utf8 = utf8;
    return own;
  }

  /** Returns a scan like this one for the narrow text of a line. */
  Scan over(Utf8Line line) {
    Scan own = remembers() ? this : new Scan(strict, builds, 0, null, null);
    own.tabs = tabs;
    own.utf8 = line;
    return own;
  }

  /** Returns whether the value of a match is wanted, and not only that there is one. */
  public boolean builds() {
    return builds;
  }

  /** Returns how far a token that may hold spaces can reach: its argument, cell or line. */
  @Override
  public int limit(String s, int at) {
    return tabs ? Stop.TAB.find(s, at, s.length(), this) : s.length();
  }

  /** Returns the start of the word after a token; fails if the token did, or ends inside a word. */
  @Override
  public int gap(String s, int end) {
    if (end < 0 || end >= s.length()) {
      return end;
    }
    // The usual case comes first and alone, so that the JIT compiler inlines it.
    int next = end + 1;
    return next < s.length() && s.charAt(end) == ' ' && Chars.isPlain(s.charAt(next))
        ? next
        : otherGap(s, end);
  }

  private int otherGap(String s, int end) {
    return isGap(s.charAt(end)) ? skipSpaces(s, end + 1) : FAIL;
  }

  /** Like {@link #gap}, and notes that a space was expected. */
  public int space(String s, int at) {
    int next = gap(s, at);
    return next >= 0 ? next : missType(at, FAIL, "", "token.space");
  }

  /** Like {@link #space} where only the end can follow, which is then what was expected. */
  public int lastSpace(String s, int at) {
    int next = gap(s, at);
    return next >= 0 ? next : missType(at, FAIL, "", "token.end");
  }

  /** Like {@link #gap}, where whitespace is needed only between two words. */
  public int looseGap(String s, int end) {
    if (end < 0 || end >= s.length()) {
      return end;
    }
    // The usual cases come first and alone, so that the JIT compiler inlines them.
    char c = s.charAt(end);
    if (c == ' ' && end + 1 < s.length() && Chars.isPlain(s.charAt(end + 1))) {
      return end + 1;
    }
    return WordEdges.isSign(c) ? end : otherLooseGap(s, end);
  }

  private int otherLooseGap(String s, int end) {
    if (end > 0 && WordEdges.isSign(s.charAt(end - 1))) {
      return skipSpaces(s, end);
    }
    int next = skipSpaces(s, end);
    return next == end && WordEdges.isInsideName(s, end) ? FAIL : next;
  }

  /** Like {@link #looseGap}, and notes that a space was expected. */
  public int looseSpace(String s, int at) {
    int next = looseGap(s, at);
    return next >= 0 ? next : missType(at, FAIL, "", "token.space");
  }

  /** Returns whether a word starts at a position. */
  public boolean followsSpace(String s, int at) {
    return at == 0 || endsWord(s, at - 1);
  }

  /**
   * Returns the start of the element after a comma, with any spaces round the comma skipped.
   *
   * @param limit where the array ends at the latest
   * @param options whether the matcher reads options, which are then no elements
   */
  public int comma(String s, int end, int limit, boolean options) {
    int at = skipSpaces(s, end);
    if (at >= limit || s.charAt(at) != ',') {
      return FAIL;
    }
    int next = Math.min(limit, skipSpaces(s, at + 1));
    boolean mayBeOption = options ? !optionsEnded() : next <= dashes;
    return mayBeOption && endsWord(s, next - 1) && OptionWords.isOption(s, next, this)
        ? missType(next, FAIL, "", "token.element")
        : next;
  }

  /** Passes on the end of a list element if a word boundary or one of some stops follows it. */
  public int element(String s, int end, Stop stop) {
    return end < 0 || endsWord(s, end) || stop.isAt(s, end, this) ? end : FAIL;
  }

  /** Succeeds at the end of the input. */
  public int end(String s, int at) {
    return at == s.length() ? at : FAIL;
  }

  /** Succeeds wherever a partial match may end: not between two letters or digits. */
  public int partialEnd(String s, int at) {
    return edge(s, at);
  }

  /** Passes on the end of a token unless it lies between two letters or digits. */
  public int edge(String s, int end) {
    return end >= 0 && WordEdges.isInsideWord(s, end) ? FAIL : end;
  }

  /** Holds a converter's result for the token that is logged next; a null result is no match. */
  public int hold(@Nullable Object value, int end) {
    if (value != null && remembers()) {
      memory().hold(size(), value);
    } else if (value == null && trace != null && end >= 0) {
      trace.refusedUpTo(end);
    }
    return value != null || end < 0 ? end : Faults.REFUSED;
  }

  /** Returns what a converter made of a logged token. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The tag implies the type.
  public <V> V valueOf(int index) {
    return (V) memory().held(index);
  }

  /** Notes the reason that a converter gave. */
  public void refuse(RuntimeException reason) {
    if (trace != null) {
      trace.refusedFor(reason.getMessage());
    }
  }

  /** Notes that a keyword was expected, and fails. */
  public int missWord(int at, String word) {
    return FAIL;
  }

  /** Notes that a keyword was expected to which more is glued, and fails. */
  public int missPrefix(int at, String word) {
    return FAIL;
  }

  /** Notes that one of some words was expected for a slot, and fails. */
  public int missChoice(int at, String slot, Choices choices) {
    return FAIL;
  }

  /**
   * Notes that a slot was expected, with what its reader returned, and fails.
   *
   * @param code the code of the message that says what the slot takes
   */
  public int missType(int at, int fault, String slot, String code) {
    return FAIL;
  }

  /** Like {@link #missType(int, int, String, String)}, for a message with an argument. */
  public int missType(int at, int fault, String slot, String code, String argument) {
    return FAIL;
  }

  /** Like {@link #missType(int, int, String, String)}, for any message. */
  public int missType(int at, int fault, String slot, Message what) {
    return FAIL;
  }

  /** Like {@link #missType(int, int, String, String)}, with the English that 1.0.0 generated. */
  public int missSlot(int at, int fault, String slot, String what) {
    return FAIL;
  }
}
