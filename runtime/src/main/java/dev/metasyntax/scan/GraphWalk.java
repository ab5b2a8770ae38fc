package dev.metasyntax.scan;

import dev.metasyntax.scan.data.CheckedValues;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The way of one report through a value of a type that holds itself. It checks a shared object
 * once, ends where a cycle closes, and keeps the stack shallow.
 */
final class GraphWalk {
  /** Ends a walk through getters that make a new object at each call. */
  private static final int MOST_OBJECTS = 4_000_000;

  private static final int LONGEST_PATH = 1000;

  /**
   * A check that waits until the stack has unwound.
   *
   * @param index where its stand-in is among the findings, which learns the path as checks return
   */
  private record Postponed(Object check, Object value, int index, String path) {}

  private final Report report;

  /** Outside a cycle, a faulty object is forgotten, and so reported on each path to it. */
  private final CheckedValues met;

  private final List<Postponed> postponed = new ArrayList<>(0);
  private boolean hasCycle;
  private int objects;

  int depth;

  GraphWalk(Report report, CheckedValues met) {
    this.report = report;
    this.met = met;
  }

  /** Returns how many of the report's findings only stand in for a postponed check. */
  int standIns() {
    return postponed.size();
  }

  /** Takes a validator or a check as one object, so that a level of nesting costs one frame. */
  @SuppressWarnings("unchecked") // The report passes nothing else.
  boolean visit(Object check, Object value) {
    Object key = check instanceof RuleValidator<?> ? check.getClass() : check;
    IdentityHashMap<Object, Boolean> own = met.of(key);
    Boolean sound = own.get(value);
    if (sound != null) {
      hasCycle |= !sound;
      return true;
    } else if (depth >= Wording.DEEPEST) {
      return postpone(check, value);
    }
    int mark = report.size();
    int waiting = postponed.size();
    own.put(value, false);
    objects++;
    depth++;
    boolean goOn =
        check instanceof RuleValidator<?> validator
            ? validator.checkEither(value, report)
            : ((BiPredicate<Object, Report>) check).test(value, report);
    depth--;
    boolean isDone = postponed.size() == waiting;
    if (goOn && isDone && report.size() == mark) {
      own.put(value, true);
    } else if (!goOn || (isDone && !hasCycle)) {
      own.remove(value);
    }
    return (depth == 0 && !postponed.isEmpty()) ? resume(goOn) : goOn;
  }

  /** A long chain of objects is ordinary. Maps come from outside, and have a limit. */
  private boolean postpone(Object check, Object value) {
    if (value instanceof Map<?, ?> || objects > MOST_OBJECTS) {
      report.add(Finding.endless("", false));
      return false;
    }
    postponed.add(new Postponed(check, value, report.size(), ""));
    if (!report.isQuiet()) {
      report.findings().add(Finding.endless("", false));
    }
    return true;
  }

  /** Runs the postponed checks, and those that they postpone in turn. */
  private boolean resume(boolean wanted) {
    Deque<Postponed> queue = new ArrayDeque<>();
    moveTo(queue);

    boolean goOn = wanted;
    depth = 1;
    while (goOn && !queue.isEmpty()) {
      Postponed next = queue.removeFirst();
      int mark = report.size();
      goOn = visit(next.check, next.value);
      report.prefix(mark, next.path);
      moveTo(queue);
    }
    depth = 0;
    return goOn;
  }

  /** Takes the stand-ins out of the findings, now that they have their paths. */
  private void moveTo(Deque<Postponed> queue) {
    for (int i = 0; i < postponed.size(); i++) {
      Postponed next = postponed.get(i);
      String path = report.isQuiet() ? "" : report.findings().remove(next.index - i).path();
      String end = Echo.tail(path, path.length(), LONGEST_PATH);
      queue.add(new Postponed(next.check, next.value, next.index, end));
    }
    postponed.clear();
  }
}
