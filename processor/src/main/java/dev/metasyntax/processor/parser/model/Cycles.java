package dev.metasyntax.processor.parser.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Builds the steps of repeats and of {@code ||}, which lead back to their own start. */
final class Cycles {
  private final boolean inValue;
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
  Entry repeat(
      Count count, Openers openers, boolean mayGlue, UnaryOperator<Entry> round, Entry rest) {
    Entry exit = count.isCounted() ? rest.behind(new Gate.Enough(count)) : rest;
    // A round is built last, since it needs the steps that lead back to it.
    List<Entry> built = new ArrayList<>();
    Ways ways = new Ways();
    if (!count.isExact() && !count.commas()) {
      ways.lenient(
          Narrowing.toStops(exit.afterToken(), false),
          Narrowing.toStops(exit.afterGap(), false),
          false);
    }
    Entry another =
        another(count, Entry.of(new Step.Again(openers, () -> built.get(0).afterGap())));
    ways.add(
        count.commas()
            ? Entry.of(new Step.Comma(another.afterGap()))
            : beforeOptions(another).behindGap(),
        true);
    if (mayGlue && !count.commas() && openers.mayBePunctuation()) {
      Openers signs =
          new Openers(
              openers.words().stream().filter(word -> Openers.isPunctuation(word.text())).toList(),
              false,
              false);
      Step glued =
          new Step.Again(
              signs,
              () ->
                  Objects.requireNonNullElse(
                      Narrowing.toPunctuation(built.get(0).afterToken()), built.get(0).afterGap()));
      ways.glued(another(count, Entry.of(glued)).afterToken());
    }
    built.add(inside(true, () -> round.apply(ways.add(exit, false).join())).unfinished());

    Entry first = enter(another(count, built.get(0)), true);
    if (count.given() != null) {
      return new Ways().add(first, false).skip(exit).join().behind(new Gate.Start(count));
    }
    return count.isCounted() ? first.behind(new Gate.Start(count)) : first;
  }

  /**
   * Builds a {@code ||} as a loop over a choice; the function builds a part, given what follows it.
   */
  Entry anyOrder(Part.AnyOrder order, BiFunction<List<Part>, Entry, Entry> part, Entry rest) {
    boolean bounded = deferring == 0 && order.clauses().stream().noneMatch(Clause::repeats);
    Step.Pick pick = new Step.Pick(order, bounded);
    Entry afterPart =
        new Ways()
            .add(beforeOptions(Entry.of(pick)).behindGap(), true)
            .add(rest.behind(new Gate.Complete(order)), false)
            .join();
    for (Clause clause : order.clauses()) {
      Entry once = inside(!bounded, () -> part.apply(clause.once(), afterPart));
      pick.clauses.add(new Step.Guard(new Gate.Give(order, pick.clauses.size()), once.afterGap()));
    }
    Entry first = enter(Entry.of(pick), !bounded);
    return order.clauses().stream().allMatch(Clause::optional)
        ? new Ways().add(first, true).skip(rest).join()
        : first;
  }

  private Entry inside(boolean defers, Supplier<Entry> body) {
    depth++;
    deferring += defers ? 1 : 0;
    Entry entry = body.get();
    deferring -= defers ? 1 : 0;
    depth--;
    return entry;
  }

  private Entry enter(Entry cycle, boolean defers) {
    return cycle.behind(next -> new Step.Rounds(defers && deferring == 0, next));
  }

  private static Entry another(Count count, Entry round) {
    return count.isCounted() ? round.behind(new Gate.Another(count)) : round;
  }

  private Entry beforeOptions(Entry round) {
    return inValue ? round.behind(new Gate.NoOption()) : round;
  }
}
