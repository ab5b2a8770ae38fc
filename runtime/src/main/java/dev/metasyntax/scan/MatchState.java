package dev.metasyntax.scan;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one match has found and tried so far. It knows nothing of the text.
 *
 * <p>Tokens are kept in one log of (tag, start, end), which backtracking cuts short. This is a base
 * class and not a field of {@link Scan}, because released parsers call its methods on the scan.
 */
abstract sealed class MatchState permits Scan {
  /** The tag that marks the end of options in the log. */
  private static final int DASHES = -1;

  /** The tag of the option whose value comes next, plus one; zero for none. */
  int pendingOption;

  /** A bit for each single option met; if none was met twice, the log need not be searched. */
  long optionsMet;

  boolean mayRepeat;

  /** Whether options are being read that stand before the first word of a command. */
  boolean beforeCommand;

  /**
   * Whether a {@code --} was left for a keyword that could not come next, and whether such a one is
   * now skipped.
   */
  boolean leftEnd;

  boolean skipsEnd;

  /** Whether a way has failed that might have matched with other tallies. */
  boolean talliesMatter;

  /** Whether there were too many ways to try, so that the input must be refused. */
  boolean gaveUp;

  private int @Nullable [] log;
  private int size;
  private int optionsEnd;
  private int visits;
  private @Nullable Memory memory;
  private @Nullable Backlog backlog;
  private @Nullable Tallies tallies;

  /** With no capacity, nothing is kept and the state never changes. */
  MatchState(int capacity) {
    this.log = capacity == 0 ? null : new int[3 * capacity];
  }

  /** Returns whether this is the first try of an element at a position. Any earlier one failed. */
  public boolean isNew(int element, int at) {
    return log == null || ++visits <= Visits.FREE || memory().visits().visit(element, at, this);
  }

  /**
   * Starts the value of an option whose elements ask {@link #isNewInValue}, and returns its start.
   */
  public int startValue(int at) {
    memory().inValue = new Visits(at);
    return at;
  }

  /** Like {@link #isNew}, within the value that was started last. */
  public boolean isNewInValue(int element, int at) {
    return Objects.requireNonNull(memory().inValue).visit(element, at, this);
  }

  /** Returns the ways through a loop that are yet to be tried. */
  public Backlog backlog() {
    if (backlog == null) {
      backlog = new Backlog(this);
    }
    return backlog;
  }

  Tallies tallies() {
    if (tallies == null) {
      tallies = new Tallies();
    }
    return tallies;
  }

  /** Fails a way for what went before it, and not for the text ahead. */
  boolean refuseByTally() {
    talliesMatter = true;
    return false;
  }

  /** Returns whether long searches can be remembered. */
  boolean remembers() {
    return log != null;
  }

  boolean hasSearched() {
    return memory != null && memory.hasSearched();
  }

  Memory memory() {
    if (memory == null) {
      memory = new Memory();
    }
    return memory;
  }

  /** Logs a token. */
  public void keep(int tag, int start, int end) {
    int[] entries = log;
    if (entries != null) {
      int at = 3 * size++;
      if (at + 2 >= entries.length) {
        entries = Arrays.copyOf(entries, 2 * entries.length);
        log = entries;
      }
      entries[at] = tag;
      entries[at + 1] = start;
      entries[at + 2] = end;
    }
  }

  /** Logs that a branch is entered, so that a failure in another branch does not count for it. */
  public void enter(int tag, int at) {
    keep(tag, at, at);
    tallies().set(Tallies.BRANCHES, Tallies.mix(tallies().get(Tallies.BRANCHES) + tag + 1), this);
  }

  /** Moves the end of the token that was logged last, and passes it on. */
  public int stretch(int end) {
    Objects.requireNonNull(log)[3 * size - 1] = end;
    return end;
  }

  /** Returns the number of tokens logged, which is also the mark to go {@link #back} to. */
  public int size() {
    return size;
  }

  /** Forgets the tokens logged since a mark, and returns {@code at} for the next try. */
  public int back(int mark, int at) {
    if (size > mark) {
      if (tallies != null) {
        tallies.undo(mark, this);
      }
      size = mark;
      if (optionsEnd > mark) {
        optionsEnd = 0;
      }
    }
    return at;
  }

  /**
   * Finds the last token of a repeat among the entries from {@code mark} up to {@code before}, and
   * forgets all after it. Returns its index, or fails if the repeat has nothing more to give back.
   */
  public int lastOf(int fromTag, int toTag, int mark, int before) {
    for (int i = before - 1; i >= mark; i--) {
      if (tag(i) >= fromTag && tag(i) < toTag) {
        return back(i + 1, i);
      }
    }
    return Scan.FAIL;
  }

  /** Returns the index of the first token with a tag in a range, or fails. */
  int firstOf(int fromTag, int toTag, int fromIndex) {
    for (int i = fromIndex; i < size; i++) {
      if (tag(i) >= fromTag && tag(i) < toTag) {
        return i;
      }
    }
    return Scan.FAIL;
  }

  /**
   * Returns whether an index lies within the log and has none of some tags, which open a nested
   * value.
   */
  public boolean precedes(int index, int fromTag, int toTag) {
    return index < size && (tag(index) < fromTag || tag(index) >= toTag);
  }

  /** Reads no more options from here on. */
  public void endOptions() {
    if (log != null && optionsEnd == 0) {
      keep(DASHES, 0, 0);
      optionsEnd = size;
    }
  }

  /** Says whether the options that are read next stand before the first word of a command. */
  public void beforeCommand(boolean before) {
    beforeCommand = before;
  }

  boolean optionsEnded() {
    return optionsEnd != 0;
  }

  /** Returns the tag of the option whose value comes next and forgets it, or fails if none does. */
  public int takeOption() {
    int tag = pendingOption - 1;
    pendingOption = 0;
    return tag;
  }

  /** Returns the tag of a logged token. */
  public int tag(int index) {
    return Objects.requireNonNull(log)[3 * index];
  }

  /** Returns where a logged token starts. */
  public int startOf(int index) {
    return Objects.requireNonNull(log)[3 * index + 1];
  }

  /** Returns where a logged token ends. */
  public int endOf(int index) {
    return Objects.requireNonNull(log)[3 * index + 2];
  }
}
