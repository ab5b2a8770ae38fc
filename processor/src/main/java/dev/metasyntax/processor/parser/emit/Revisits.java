package dev.metasyntax.processor.parser.emit;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Step;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides where a matcher must remember what it has tried, for its time to stay linear. A spec with
 * few ways through it needs no memory, which keeps the usual case free of cost.
 */
final class Revisits {
  /** A step may be tried this many times at one position before that is worth preventing. */
  private static final int MOST_TRIES = 16;

  private final Set<Step> onEntry = new HashSet<>();
  private final Set<Step> onExit = new HashSet<>();
  private final Set<Step> lazy = new HashSet<>();

  /** With many starts, as in a partial match, a step can be reached at any number of positions. */
  Revisits(Step start, boolean manyStarts) {
    List<Step> steps = start.inOrder();
    Map<Step, Integer> tries = new HashMap<>(Map.of(start, 1));
    Set<Step> anywhere = new HashSet<>(manyStarts ? Set.of(start) : Set.of());
    Set<Step> afterRest = new HashSet<>();
    for (Step step : steps) {
      if (step instanceof Step.Deferred) {
        // Each cycle is passed once at a position.
        onEntry.add(step);
        anywhere.addAll(step.successors());
        step.successors().forEach(next -> tries.merge(next, 1, Integer::sum));
      }
    }
    for (Step step : steps) {
      int count = tries.getOrDefault(step, 0);
      if (count > MOST_TRIES && !(step instanceof Step.End)) {
        onEntry.add(step);
        count = 1;
      }
      if ((anywhere.contains(step) || afterRest.contains(step)) && converges(step)) {
        onExit.add(step);
        if (!anywhere.contains(step)) {
          lazy.add(step);
        }
      }
      if (anywhere.contains(step) || (step instanceof Step.Loop loop && !loop.array)) {
        anywhere.addAll(step.successors());
      }
      if (afterRest.contains(step) || Follower.passesKeywords(step)) {
        afterRest.addAll(step.successors());
      }
      for (Step next : step.successors()) {
        tries.merge(next, count, Integer::sum);
      }
    }
  }

  /** Returns whether reads from many starts can end in one place, as those of a long word do. */
  private static boolean converges(Step step) {
    if (step instanceof Step.Read read) {
      return read.token.reader() instanceof Reader.Custom
          || read.token.reader().has(BuiltInType.Trait.CONVERGES);
    }
    return step instanceof Step.Loop;
  }

  /** Returns whether a step must check that it has not started here before. */
  boolean guardsEntry(Step step) {
    return onEntry.contains(step);
  }

  /** Returns whether a step must check that a token of its own has not ended here before. */
  boolean guardsExit(Step step) {
    return onExit.contains(step);
  }

  /** Returns whether that matters only once a {@code rest} has passed over a keyword. */
  boolean isLazy(Step step) {
    return lazy.contains(step);
  }

  /** Returns whether any step remembers anything. */
  boolean remembers() {
    return !onEntry.isEmpty() || !onExit.isEmpty();
  }
}
