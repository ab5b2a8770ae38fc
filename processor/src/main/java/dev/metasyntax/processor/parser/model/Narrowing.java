package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Copies the first steps of a matcher, and keeps only the ways that start with certain keywords.
 */
final class Narrowing {
  /**
   * How a step was reached.
   *
   * @param opened whether something that could be left out has been entered
   * @param spaced whether a gap has been passed, or none is needed
   */
  private record Visit(Step step, boolean opened, boolean spaced) {}

  private enum Goal {
    PUNCTUATION,
    KEYWORDS,
    STOPS
  }

  private final Goal goal;
  private final Map<Visit, Optional<Step>> done = new HashMap<>();

  private Narrowing(Goal goal) {
    this.goal = goal;
  }

  /** Returns the ways that start with punctuation and no gap, if there are any. */
  static @Nullable Step toPunctuation(Step start) {
    return new Narrowing(Goal.PUNCTUATION).narrow(new Visit(start, true, true));
  }

  /** Returns the ways that start with a keyword or a literal. */
  static @Nullable Step toKeywords(Step start) {
    return new Narrowing(Goal.KEYWORDS).narrow(new Visit(start, true, true));
  }

  /** Returns those whose keyword opens something optional, or a loop: a repeat stops for them. */
  static @Nullable Step toStops(Step start, boolean needsGap) {
    return new Narrowing(Goal.STOPS).narrow(new Visit(start, false, !needsGap));
  }

  private @Nullable Step narrow(Visit visit) {
    Optional<Step> known = done.get(visit);
    if (known == null) {
      known = Optional.ofNullable(copy(visit));
      done.put(visit, known);
    }
    return known.orElse(null);
  }

  private @Nullable Step copy(Visit visit) {
    Step step = visit.step;
    if (step instanceof Step.Choice choice) {
      List<Step.Way> ways = new ArrayList<>();
      for (Step.Way way : choice.ways) {
        Step kept = narrow(new Visit(way.step(), visit.opened || way.opens(), visit.spaced));
        if (kept != null && ways.stream().noneMatch(other -> other.step() == kept)) {
          ways.add(new Step.Way(kept, way.opens(), way.lenient()));
        }
      }
      return ways.isEmpty() ? null : ways.equals(choice.ways) ? choice : Ways.choice(ways);
    }
    if (step instanceof Step.Between link) {
      boolean gap = link instanceof Step.Gap;
      Step kept =
          gap && goal == Goal.PUNCTUATION
              ? null
              : narrow(
                  new Visit(
                      link.next, visit.opened || link instanceof Step.Rounds, visit.spaced || gap));
      return kept == null ? null : kept == link.next ? link : link.before(kept);
    }
    if (goal == Goal.PUNCTUATION) {
      return punctuation(step);
    }
    if (visit.spaced && !visit.opened && step instanceof Step.Read read && isPassed(read)) {
      Step kept = narrow(new Visit(read.next, false, true));
      return kept == null ? null : new Step.Read(read.slot, read.token, null, new Step.Gap(kept));
    }
    return visit.spaced && (visit.opened || step instanceof Step.Deferred) ? keyword(step) : null;
  }

  /**
   * A required word between a repeat and an optional does not hide that optional, as in {@code
   * <from...> <to> [limit <n>]}.
   */
  private static boolean isPassed(Step.Read read) {
    return read.spaced
        && !read.token.is(BuiltInType.REST)
        && (read.token.reader() instanceof Reader.BuiltIn
            || read.token.reader() instanceof Reader.Custom);
  }

  private @Nullable Step keyword(Step step) {
    if (step instanceof Step.Again again && again.openers.typed()) {
      Openers words = new Openers(again.openers.words(), false, false);
      return words.words().isEmpty()
          ? null
          : new Step.Again(
              words, () -> Objects.requireNonNullElse(toKeywords(again.round()), again.round()));
    }
    if (step instanceof Step.Read read) {
      return isFixed(read.token) ? step : null;
    }
    if (step instanceof Step.Loop loop) {
      return loop.element.tokens().stream().allMatch(this::isFixed) ? step : null;
    }
    return step instanceof Step.Word || step instanceof Step.Deferred ? step : null;
  }

  /** A word such as {@code null} says too little for a repeat to stop. */
  private boolean isFixed(Union.Token token) {
    return token.reader() instanceof Reader.Placeholder
        || (token.reader() instanceof Reader.Literals
            && !(goal == Goal.STOPS && token.isAbsence()));
  }

  private static @Nullable Step punctuation(Step step) {
    if (step instanceof Step.Read read && read.token.reader() instanceof Reader.Literals literals) {
      List<String> words = read.only == null ? literals.words() : List.of(read.only);
      List<Step.Way> ways =
          words.stream()
              .filter(Openers::isPunctuation)
              .map(
                  word ->
                      new Step.Way(
                          new Step.Read(read.slot, read.token, word, read.following), false, false))
              .toList();
      return ways.size() == words.size() ? step : ways.isEmpty() ? null : Ways.choice(ways);
    }
    if (step instanceof Step.Loop loop) {
      return Openers.of(List.of(loop.slot)).mayBePunctuation() ? step : null;
    }
    boolean fits =
        step instanceof Step.Comma
            || (step instanceof Step.Word word && Openers.isPunctuation(word.text))
            || (step instanceof Step.Again again && again.openers.isPunctuation());
    return fits ? step : null;
  }
}
