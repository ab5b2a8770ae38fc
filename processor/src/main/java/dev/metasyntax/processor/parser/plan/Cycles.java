package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.parser.model.Clause;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Builds the steps of repeats and of {@code ||}, which lead back to their own start. */
final class Cycles {
  /** So many rounds are sooner tried than the words that are left are counted. */
  private static final int FEW_ROUNDS = 8;

  private final boolean inValue;

  /** For what follows a round, what follows it if it ends in punctuation. */
  private final IdentityHashMap<Continuation, Continuation> afterPunctuation =
      new IdentityHashMap<>();

  private int depth;

  /** How many of the cycles being built put their ways off. */
  private int deferring;

  /** In the value of an option, every loop ends before the next option. */
  Cycles(boolean inValue) {
    this.inValue = inValue;
  }

  /** Returns whether the steps being built lie in a cycle, which is not complete yet. */
  boolean isInside() {
    return depth > 0;
  }

  /**
   * Builds a repeat. After each round it tries a keyword that it stops for, then another round,
   * then all that follows.
   *
   * @param mayGlue whether a round that opens with punctuation needs no space before it
   * @param round builds a round, given what follows it
   */
  Continuation repeat(
      Count count,
      List<Part> body,
      boolean mayGlue,
      UnaryOperator<Continuation> round,
      Continuation rest) {
    if (count.separator() != null) {
      return separated(count, body, round, rest);
    }
    Openers openers = Openers.of(body);
    Continuation exit = count.isCounted() ? rest.behind(new TallyOp.Enough(count)) : rest;
    // A round is built last, since it needs the steps that lead back to it.
    List<Continuation> built = new ArrayList<>();
    Alternatives ways = new Alternatives();
    if (!count.isExact() && !count.commas()) {
      ways.lenient(
          Lookahead.toStops(exit.afterToken(), false),
          Lookahead.toStops(exit.afterGap(), false),
          false);
    }
    Continuation another =
        another(
            count, Continuation.of(new Instruction.Again(openers, () -> built.get(0).afterGap())));
    ways.add(
        count.commas()
            ? Continuation.of(new Instruction.Comma(another.afterGap()))
            : beforeOptions(another).behindGap(),
        true);
    if (mayGlue && !count.commas() && openers.mayBePunctuation()) {
      Openers signs =
          new Openers(
              openers.words().stream().filter(word -> Openers.isPunctuation(word.text())).toList(),
              false,
              false);
      Instruction glued =
          new Instruction.Again(
              signs,
              () ->
                  Objects.requireNonNullElse(
                      Lookahead.toPunctuation(built.get(0).afterToken()), built.get(0).afterGap()));
      ways.glued(another(count, Continuation.of(glued)).afterToken());
    }
    if (!count.commas() && body.size() == 1 && LooseSpaces.isLooseCall(body.get(0))) {
      // As in (a(b)).
      ways.glued(new Instruction.Gap(another.afterGap(), true));
    }
    Continuation afterRound = ways.add(exit, false).join();
    boolean endsText = mayGlue && Part.slots(body).stream().anyMatch(Part.Slot::isFormless);
    if (endsText && !count.commas() && !openers.isPunctuation()) {
      afterPunctuation.put(
          afterRound, new Alternatives().add(afterRound, false).glued(another.afterGap()).join());
    }

    built.add(inside(true, () -> round.apply(afterRound)).unfinished());

    boolean wordEach =
        !count.commas()
            && !(mayGlue && openers.mayBePunctuation())
            && !(endsText && !Part.words(body).isEmpty())
            && (count.given() != null || count.least() > FEW_ROUNDS);
    Continuation first = enter(another(count, built.get(0)), true);
    if (wordEach) {
      first = first.behind(new TallyOp.Fits(count, leastWords(body)));
    }
    return counted(count, first, exit);
  }

  /**
   * Builds a repeat with {@code by}. After each round it tries the separator, then all that
   * follows.
   */
  private Continuation separated(
      Count count, List<Part> body, UnaryOperator<Continuation> round, Continuation rest) {
    Continuation exit = count.isCounted() ? rest.behind(new TallyOp.Enough(count)) : rest;
    List<Continuation> built = new ArrayList<>();
    Continuation again =
        Continuation.of(new Instruction.Again(Openers.of(body), () -> built.get(0).afterGap()));
    if (!count.isPadded() && count.separatorWords().isEmpty() && takesEmptyArgument(body)) {
      again = again.behind(new TallyOp.InArgument(Part.slots(body).get(0)));
    }
    Instruction next = (count.isPadded() ? beforeOptions(again) : again).afterGap();
    List<String> words = count.separatorWords();
    for (int i = words.size() - 1; i >= 0; i--) {
      next =
          new Instruction.Keyword(
              words.get(i),
              Objects.requireNonNull(count.separator()).anyCase(),
              padded(count, next));
    }
    // A repeat that is full must not read a separator, or an error would point past it.
    Continuation another = Continuation.of(padded(count, next));
    Continuation afterRound =
        new Alternatives().add(another(count, another), true).add(exit, false).join();
    built.add(inside(true, () -> round.apply(afterRound)).unfinished());
    return counted(count, enter(another(count, built.get(0)), true), exit);
  }

  private static boolean takesEmptyArgument(List<Part> round) {
    return Part.flatten(round).noneMatch(Part.Keyword.class::isInstance)
        && Part.slots(round).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .anyMatch(
                token ->
                    !token.isClass()
                        && (token.reader().has(BuiltInType.Trait.VERBATIM)
                            || token.reader().has(BuiltInType.Trait.ANY_WORD)));
  }

  private static Instruction padded(Count count, Instruction next) {
    return count.isPadded() ? new Instruction.Gap(next, true) : next;
  }

  private static Continuation counted(Count count, Continuation first, Continuation exit) {
    Continuation all =
        count.given() != null ? new Alternatives().add(first, false).skip(exit).join() : first;
    return count.isCounted() ? all.behind(new TallyOp.Start(count)) : all;
  }

  /**
   * Returns what follows one of some keywords. The {@code ;} that ends a round of {@code
   * (<k>=<v>;)...} parts it from the next as well as a space does.
   */
  Continuation after(List<String> keywords, Continuation rest) {
    boolean signs =
        keywords.stream()
            .allMatch(
                word ->
                    Openers.isPunctuation(
                        word.substring(word.offsetByCodePoints(word.length(), -1))));
    return signs && !keywords.isEmpty() ? afterPunctuation.getOrDefault(rest, rest) : rest;
  }

  /**
   * Builds a {@code ||} as a loop over a choice; the function builds a part, given what follows it.
   */
  Continuation anyOrder(
      Part.AnyOrder order,
      BiFunction<List<Part>, Continuation, Continuation> part,
      Continuation rest) {
    boolean bounded = deferring == 0 && order.clauses().stream().noneMatch(Clause::repeats);
    Instruction.Pick pick = new Instruction.Pick(order, bounded);
    Continuation afterPart =
        new Alternatives()
            .add(beforeOptions(Continuation.of(pick)).behindGap(), true)
            .add(rest.behind(new TallyOp.Complete(order)), false)
            .join();
    for (Clause clause : order.clauses()) {
      Continuation once = inside(!bounded, () -> part.apply(clause.once(), afterPart));
      pick.clauses.add(
          new Instruction.Tally(new TallyOp.Give(order, pick.clauses.size()), once.afterGap()));
    }
    Continuation first = enter(Continuation.of(pick), !bounded);
    return order.clauses().stream().allMatch(Clause::optional)
        ? new Alternatives().add(first, true).skip(rest).join()
        : first;
  }

  /** Returns how many words a round has at least; one, unless it is a plain row. */
  private static int leastWords(List<Part> body) {
    if (body.size() == 1 && body.get(0) instanceof Part.Nest nest && nest.cases().size() == 1) {
      return leastWords(nest.cases().get(0).parts());
    }
    boolean plain =
        body.stream()
            .allMatch(
                part ->
                    part instanceof Part.Gap
                        || (part instanceof Part.Slot && !Openers.of(List.of(part)).nullable()));
    return plain ? 1 + (int) body.stream().filter(Part.Gap.class::isInstance).count() : 1;
  }

  private Continuation inside(boolean defers, Supplier<Continuation> body) {
    depth++;
    deferring += defers ? 1 : 0;
    Continuation entry = body.get();
    deferring -= defers ? 1 : 0;
    depth--;
    return entry;
  }

  private Continuation enter(Continuation cycle, boolean defers) {
    return cycle.behind(next -> new Instruction.Rounds(defers && deferring == 0, next));
  }

  private static Continuation another(Count count, Continuation round) {
    return count.isCounted() ? round.behind(new TallyOp.Another(count)) : round;
  }

  private Continuation beforeOptions(Continuation round) {
    return inValue ? round.behind(new TallyOp.NoOption()) : round;
  }
}
