package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.lines.Utf8Line;
import dev.metasyntax.scan.text.Chars;
import org.jspecify.annotations.Nullable;

/**
 * A match in progress, as the runtime's own packages see it: where words end, and the log of the
 * tokens read so far. Generated code sees the same object as a {@code Scan}.
 */
public abstract class Cursor {
  private static final int BUDGET_PER_CHAR = 64;

  /** The tag of an entry of the log that yields no value, such as the end of options. */
  public static final int NO_VALUE = -1;

  /** The annotation's {@code strict}. */
  public final boolean strict;

  /** The arguments that the text was joined from; null for a line. */
  public final @Nullable ArgumentList args;

  /** Who is told what was expected; null on a first run, which only wants the value. */
  public final @Nullable Trace trace;

  /**
   * For a spec without options, where {@code --} stands among the arguments; otherwise -1. Such a
   * spec refuses {@code -x} in {@code -x -- a}, and takes it for text in {@code -- -x}.
   */
  public int dashes = -1;

  /** Whether a word that looks like an option is one, and so ends a tree. */
  public boolean readsOptions;

  /** Whether the spec quotes a tab, which then is a delimiter and no whitespace. */
  public boolean tabs;

  /** After {@code --port} in {@code --port 80}, that option's tag plus one; otherwise zero. */
  public int pendingOption;

  /** Where the value starts that an option was last found to have. */
  public int valueStart;

  /** While that value is being read, finds the next option of the spec; otherwise null. */
  public @Nullable Finder nextOption;

  /** Bit {@code tag % 64} is set for each option read so far that may be given only once. */
  public long optionsMet;

  /** Whether a bit of {@link #optionsMet} was set twice. If not, no option was repeated. */
  public boolean mayRepeat;

  /** Whether the options being read stand before the command, as in {@code -v push}. */
  public boolean beforeCommand;

  /**
   * Whether a {@code --} was left unread because the spec has it as a keyword, as in {@code [<rev>]
   * [-- <paths...>]}. If the match then fails, it runs again with {@link #skipsEnd}.
   */
  public boolean leftEnd;

  /** Whether this is that second run, in which such a {@code --} only ends the options. */
  public boolean skipsEnd;

  /**
   * Whether something failed because of the {@link Counters} and not the text, as the third word of
   * a repeat of at most two does. A position that failed once may then match later.
   */
  public boolean countersMatter;

  /** Whether there were too many ways to try, so that the input must be refused. */
  public boolean gaveUp;

  /** The line whose narrow text is being matched; null if the text is what it seems. */
  public @Nullable Utf8Line utf8;

  private @Nullable Memory memory;

  /** The search for escapes that goes on along the text, once a token has needed one. */
  @Nullable EscapeSearch escapes;

  protected Cursor(boolean strict, @Nullable ArgumentList args, @Nullable Trace trace) {
    this.strict = strict;
    this.args = args;
    this.trace = trace;
  }

  /** Returns what a value that was made of a range of the text really says. */
  public String decoded(String value, int start, int end) {
    return utf8 == null ? value : utf8.decoded(value, start, end);
  }

  /** Returns whether a char is whitespace. */
  public boolean isSpace(char c) {
    return Chars.isSpace(c, strict);
  }

  /** Returns whether a char is whitespace that may be skipped or trimmed. */
  public boolean isGap(char c) {
    return isSpace(c) && !(c == '\t' && tabs);
  }

  /** Returns whether {@link #gap} would succeed at a position. */
  public boolean startsGap(String s, int at) {
    return (args == null && at < s.length()) ? isGap(s.charAt(at)) : endsWord(s, at);
  }

  public int skipSpaces(String s, int at) {
    return at < s.length() && Chars.isPlain(s.charAt(at)) ? at : skipSomeSpaces(s, at);
  }

  private int skipSomeSpaces(String s, int at) {
    int i = at;
    while (i < s.length() && isGap(s.charAt(i))) {
      i++;
    }
    return i;
  }

  /** Returns whether a token that ends at a position holds the word that is being completed. */
  public boolean isTyping(int end) {
    return false;
  }

  /** Returns whether a word ends at a position. */
  public boolean endsWord(String s, int at) {
    return at >= s.length() || (args == null ? isSpace(s.charAt(at)) : args.limit(at) == at);
  }

  /** Returns whether an option stands where a value wants a further word: {@code --pair a -v}. */
  public boolean isOptionInValue(String s, int at) {
    return nextOption != null
        && at > valueStart
        && at < s.length()
        && nextOption.next(s, at, at + 1, this) == at;
  }

  /**
   * Reads the empty word of {@code --name=} or {@code -Dkey=} in an option's value, if it is one.
   */
  public boolean takeEmptyWord(String s, int at) {
    boolean empty =
        nextOption != null && at >= valueStart && s.charAt(at - 1) == '=' && endsWord(s, at);
    if (empty && at == s.length()) {
      // No gap moves past the end of a line, so the next slot would read it again.
      valueStart = at + 1;
    }
    return empty;
  }

  /** Returns the end of the word of a line that holds a position. */
  public int wordEnd(String s, int at) {
    int near = s.length() - at > Memory.BLOCK ? at + Memory.BLOCK : s.length();
    for (int i = at; i < near; i++) {
      if (isSpace(s.charAt(i))) {
        return i;
      }
    }
    return near == s.length() ? near : NextSpace.FINDER.find(s, near, s.length(), this);
  }

  boolean hasSearched() {
    return memory != null && memory.hasSearched();
  }

  /** Notes work that is done over again, and gives up once that is more than linear time allows. */
  public final void spend(int work, String s) {
    if (work > 0 && remembers()) {
      memory().spent += work;
      gaveUp |= memory().spent > BUDGET_PER_CHAR * (s.length() + 1024L);
    }
  }

  public Memory memory() {
    if (memory == null) {
      memory = new Memory();
    }
    return memory;
  }

  /** Returns how far a token that may hold spaces can reach: its argument, cell or line. */
  public abstract int limit(String s, int at);

  /** Returns the start of the word after a token; fails if the token did, or ends inside a word. */
  public abstract int gap(String s, int end);

  /** Returns whether there is a log. If not, the cursor is shared and must not be changed. */
  public abstract boolean remembers();

  /** Returns a cursor that {@link #remembers}: this one, unless it is a shared one. */
  public abstract Cursor remembering();

  /** Returns whether this is the first try of an element at a position. */
  public abstract boolean isNew(int element, int at);

  /** Logs a token. */
  public abstract void keep(int tag, int start, int end);

  /** Returns the number of tokens logged. */
  public abstract int size();

  /** Forgets the tokens logged since a mark, and returns {@code at}. */
  public abstract int back(int mark, int at);

  /** Returns the tag of a logged token. */
  public abstract int tag(int index);

  /** Returns where a logged token starts. */
  public abstract int startOf(int index);

  /** Returns where a logged token ends. */
  public abstract int endOf(int index);

  /** Returns the index of the first token with a tag in a range, or fails. */
  public abstract int firstOf(int fromTag, int toTag, int fromIndex);

  /** Reads no more options from here on. */
  public abstract void endOptions();

  /** Returns whether {@link #endOptions} is in force. */
  public abstract boolean optionsEnded();

  /** Returns the counts of repeats and choices. */
  public abstract Counters counters();

  private static final class NextSpace extends Finder {
    static final Finder FINDER = new NextSpace();

    @Override
    public int next(String s, int from, int to, Cursor scan) {
      int i = from;
      while (i < to && !scan.isSpace(s.charAt(i))) {
        i++;
      }
      return i;
    }
  }
}
