package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Counters;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.FailureMemo;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.matching.Triples;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The log of a match: the tokens read so far, each as (tag, start, end). A tag is the number that
 * generated code gives a slot or an option. With {@code add <a:int> <b:int>}, the line {@code add 1
 * 23} logs (0, 4, 5) and (1, 6, 8). Backtracking cuts the log short, and values are built from it
 * once the whole spec has matched.
 *
 * <p>This is a base class and not a field of {@link Scan}, because released parsers call its
 * methods on the scan.
 */
abstract sealed class MatchState extends Cursor permits Scan {

  private final @Nullable Triples log;
  private int size;
  private int optionsEnd;
  private int visits;
  private @Nullable Backlog backlog;
  private @Nullable Counters counters;

  /** With no capacity, nothing is kept and the state never changes. */
  MatchState(boolean strict, int capacity, @Nullable ArgumentList args, @Nullable Trace trace) {
    super(strict, args, trace);
    this.log = capacity == 0 ? null : new Triples(capacity);
  }

  @Override
  public boolean isNew(int element, int at) {
    return log == null
        || ++visits <= FailureMemo.FREE
        || memory().visits().visit(element, at, this);
  }

  /**
   * Starts the value of an option whose elements ask {@link #isNewInValue}, and returns its start.
   */
  public int startValue(int at) {
    memory().inValue = new FailureMemo(at);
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

  @Override
  public final Counters counters() {
    if (counters == null) {
      counters = new Counters();
    }
    return counters;
  }

  /** Fails a way for what went before it, and not for the text ahead. */
  boolean refuseByCount() {
    countersMatter = true;
    return false;
  }

  @Override
  public final boolean remembers() {
    return log != null;
  }

  @Override
  public void keep(int tag, int start, int end) {
    if (log != null) {
      log.set(size++, tag, start, end);
    }
  }

  /** Logs that a branch is entered, so that a failure in another branch does not count for it. */
  public void enter(int tag, int at) {
    counters().enter(tag, size);
    keep(tag, at, at);
    counters()
        .set(Counters.BRANCHES, Counters.mix(counters().get(Counters.BRANCHES) + tag + 1), this);
  }

  /** Moves the end of the token that was logged last, and passes it on. */
  public int stretch(int end) {
    Objects.requireNonNull(log).set(size - 1, tag(size - 1), startOf(size - 1), end);
    return end;
  }

  @Override
  public int size() {
    return size;
  }

  /** Forgets the tokens logged since a mark, and returns {@code at} for the next try. */
  @Override
  public int back(int mark, int at) {
    if (size > mark) {
      if (counters != null) {
        counters.undo(mark, this);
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

  @Override
  public final int firstOf(int fromTag, int toTag, int fromIndex) {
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

  @Override
  public void endOptions() {
    if (log != null && optionsEnd == 0) {
      keep(NO_VALUE, 0, 0);
      optionsEnd = size;
    }
  }

  /** Says whether the options that are read next stand before the first word of a command. */
  public void beforeCommand(boolean before) {
    beforeCommand = before;
  }

  @Override
  public final boolean optionsEnded() {
    return optionsEnd != 0;
  }

  /** Returns the tag of the option whose value comes next and forgets it, or fails if none does. */
  public int takeOption() {
    int tag = pendingOption - 1;
    pendingOption = 0;
    if (tag < 0) {
      nextOption = null;
    }
    return tag;
  }

  @Override
  public int tag(int index) {
    return Objects.requireNonNull(log).get(index, 0);
  }

  @Override
  public int startOf(int index) {
    return Objects.requireNonNull(log).get(index, 1);
  }

  @Override
  public int endOf(int index) {
    return Objects.requireNonNull(log).get(index, 2);
  }
}
