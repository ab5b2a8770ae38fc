package dev.metasyntax.processor.parser.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the alternatives at one place of a spec, and joins them into one entry. */
final class Ways {
  private final Map<Step, Step.Way> afterToken = new LinkedHashMap<>();
  private final Map<Step, Step.Way> afterGap = new LinkedHashMap<>();
  private boolean mayEnd;
  private @Nullable Step absent;
  private @Nullable Step tight;

  /** Adds a way; it opens if what it enters could be left out. */
  Ways add(Entry entry, boolean opens) {
    put(entry.afterToken(), entry.afterGap(), opens, false);
    mayEnd |= entry.mayEnd();
    absent = either(absent, entry.absent());
    tight = either(tight, entry.tight());
    return this;
  }

  /** Adds a way that 1.0.0 did not have, where there is one. */
  Ways lenient(@Nullable Step glued, @Nullable Step spaced, boolean opens) {
    put(glued, spaced, opens, true);
    return this;
  }

  /** Adds a way that only a token can lead to, and no gap. */
  Ways glued(Step step) {
    put(step, null, true, false);
    return this;
  }

  /** Adds the way that leaves an optional out. */
  Ways skip(Entry rest) {
    absent = either(absent, either(Narrowing.toPunctuation(rest.afterToken()), rest.tight()));
    return add(rest, false);
  }

  private void put(@Nullable Step glued, @Nullable Step spaced, boolean opens, boolean lenient) {
    put(afterToken, glued, opens, lenient);
    put(afterGap, spaced, opens, lenient);
  }

  private static void put(
      Map<Step, Step.Way> ways, @Nullable Step step, boolean opens, boolean lenient) {
    if (step != null) {
      ways.merge(
          step,
          new Step.Way(step, opens, lenient),
          (one, other) -> new Step.Way(step, one.opens() || opens, one.lenient() && lenient));
    }
  }

  Entry join() {
    List<Step.Way> spacedWays = List.copyOf(afterGap.values());
    List<Step.Way> gluedWays = List.copyOf(afterToken.values());
    Step spaced = choice(spacedWays);
    if (gluedWays.equals(spacedWays)) {
      return new Entry(spaced, spaced, mayEnd, absent, tight);
    }
    if (gluedWays.size() > 1
        && gluedWays.stream().allMatch(way -> way.step() instanceof Step.Gap)) {
      // One gap serves them all.
      List<Step.Way> beyond =
          gluedWays.stream()
              .map(way -> new Step.Way(((Step.Gap) way.step()).next, way.opens(), way.lenient()))
              .toList();
      return new Entry(
          new Step.Gap(beyond.equals(spacedWays) ? spaced : choice(beyond)),
          spaced,
          mayEnd,
          absent,
          tight);
    }
    return new Entry(choice(gluedWays), spaced, mayEnd, absent, tight);
  }

  static Step choice(List<Step.Way> ways) {
    return ways.size() == 1 ? ways.get(0).step() : new Step.Choice(ways);
  }

  /** Returns a step that tries those of two that exist. */
  static @Nullable Step either(@Nullable Step one, @Nullable Step other) {
    if (one == null || other == null || one == other) {
      return one == null ? other : one;
    }
    return new Step.Choice(
        List.of(new Step.Way(one, false, false), new Step.Way(other, false, false)));
  }
}
