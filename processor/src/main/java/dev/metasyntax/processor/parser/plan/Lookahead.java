package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Copies the first instructions of a matcher, and keeps only the ways that start with certain
 * keywords. For {@code <names...> [limit <n>]}, that gives the way which the repeat tries after
 * each word: the one through {@code limit}, and not the one that leaves it out.
 */
final class Lookahead {
  /**
   * How a step was reached.
   *
   * @param opened whether something that could be left out has been entered
   * @param spaced whether a gap has been passed, or none is needed
   */
  private record Visit(Instruction step, boolean opened, boolean spaced) {}

  private enum Goal {
    PUNCTUATION,
    KEYWORDS,
    STOPS
  }

  private final Goal goal;
  private final Map<Visit, Optional<Instruction>> done = new HashMap<>();

  private Lookahead(Goal goal) {
    this.goal = goal;
  }

  /** Returns the ways that start with punctuation and no gap, if there are any. */
  static @Nullable Instruction toPunctuation(Instruction start) {
    return new Lookahead(Goal.PUNCTUATION).narrow(new Visit(start, true, true));
  }

  /** Returns the ways that start with a keyword or a literal. */
  static @Nullable Instruction toKeywords(Instruction start) {
    return new Lookahead(Goal.KEYWORDS).narrow(new Visit(start, true, true));
  }

  /** Returns those whose keyword opens something optional, or a loop: a repeat stops for them. */
  static @Nullable Instruction toStops(Instruction start, boolean needsGap) {
    return new Lookahead(Goal.STOPS).narrow(new Visit(start, false, !needsGap));
  }

  private @Nullable Instruction narrow(Visit visit) {
    Optional<Instruction> known = done.get(visit);
    if (known == null) {
      known = Optional.ofNullable(copy(visit));
      done.put(visit, known);
    }
    return known.orElse(null);
  }

  private @Nullable Instruction copy(Visit visit) {
    Instruction step = visit.step;
    if (step instanceof Instruction.Choice choice) {
      List<Instruction.Way> ways = new ArrayList<>();
      for (Instruction.Way way : choice.ways) {
        Instruction kept =
            narrow(new Visit(way.first(), visit.opened || way.opens(), visit.spaced));
        if (kept != null && ways.stream().noneMatch(other -> other.first() == kept)) {
          ways.add(new Instruction.Way(kept, way.opens(), way.lenient()));
        }
      }
      return ways.isEmpty() ? null : ways.equals(choice.ways) ? choice : Alternatives.choice(ways);
    }
    if (step instanceof Instruction.Between link) {
      boolean gap = link instanceof Instruction.Gap;
      Instruction kept =
          Instruction.Gap.isRequired(link) && goal == Goal.PUNCTUATION
              ? null
              : narrow(
                  new Visit(
                      link.next,
                      visit.opened || link instanceof Instruction.Rounds,
                      visit.spaced || gap));
      return kept == null ? null : kept == link.next ? link : link.before(kept);
    }
    if (goal == Goal.PUNCTUATION) {
      return punctuation(step);
    }
    if (visit.spaced && !visit.opened && step instanceof Instruction.Token read && isPassed(read)) {
      Instruction kept = narrow(new Visit(read.next, false, true));
      return kept == null
          ? null
          : new Instruction.Token(read.slot, read.token, null, new Instruction.Gap(kept));
    }
    return visit.spaced && (visit.opened || step instanceof Instruction.Deferred)
        ? keyword(step)
        : null;
  }

  /**
   * A required word between a repeat and an optional does not hide that optional, as in {@code
   * <from...> <to> [limit <n>]}.
   */
  private static boolean isPassed(Instruction.Token read) {
    return read.spaced
        && !read.token.spansWords()
        && (read.token.reader() instanceof Reader.BuiltIn
            || read.token.reader() instanceof Reader.Custom);
  }

  private @Nullable Instruction keyword(Instruction step) {
    if (step instanceof Instruction.Again again && again.openers.typed()) {
      Openers words = new Openers(again.openers.words(), false, false);
      return words.words().isEmpty()
          ? null
          : new Instruction.Again(
              words, () -> Objects.requireNonNullElse(toKeywords(again.round()), again.round()));
    }
    if (step instanceof Instruction.Token read) {
      return isFixed(read.token) || (goal == Goal.KEYWORDS && LooseSpaces.isLooseCall(read.slot))
          ? step
          : null;
    }
    if (step instanceof Instruction.Loop loop) {
      return loop.element.tokens().stream().allMatch(this::isFixed) ? step : null;
    }
    return step instanceof Instruction.Keyword || step instanceof Instruction.Deferred
        ? step
        : null;
  }

  /** A word such as {@code null} says too little for a repeat to stop. */
  private boolean isFixed(Union.Token token) {
    return token.reader() instanceof Reader.Placeholder
        || (token.reader() instanceof Reader.Literals
            && !(goal == Goal.STOPS && token.isAbsence()));
  }

  private static @Nullable Instruction punctuation(Instruction step) {
    if (step instanceof Instruction.Token read
        && read.token.reader() instanceof Reader.Literals literals) {
      List<String> words = read.only == null ? literals.words() : List.of(read.only);
      List<Instruction.Way> ways =
          words.stream()
              .filter(Openers::isPunctuation)
              .map(
                  word ->
                      new Instruction.Way(
                          new Instruction.Token(read.slot, read.token, word, read.following),
                          false,
                          false))
              .toList();
      return ways.size() == words.size() ? step : ways.isEmpty() ? null : Alternatives.choice(ways);
    }
    if (step instanceof Instruction.Loop loop) {
      return Openers.of(List.of(loop.slot)).mayBePunctuation() ? step : null;
    }
    boolean fits =
        step instanceof Instruction.Comma
            || (step instanceof Instruction.Keyword word && Openers.isPunctuation(word.text))
            || (step instanceof Instruction.Again again && again.openers.isPunctuation());
    return fits ? step : null;
  }
}
