package dev.metasyntax.processor.parser.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the alternatives at one place of a spec, and joins them into one entry. */
final class Alternatives {
  private final Map<Instruction, Instruction.Way> afterToken = new LinkedHashMap<>();
  private final Map<Instruction, Instruction.Way> afterGap = new LinkedHashMap<>();
  private boolean mayEnd;
  private @Nullable Instruction absent;
  private @Nullable Instruction tight;

  /** Adds a way; it opens if what it enters could be left out. */
  Alternatives add(Continuation entry, boolean opens) {
    put(entry.afterToken(), entry.afterGap(), opens, false);
    mayEnd |= entry.mayEnd();
    absent = either(absent, entry.absent());
    tight = either(tight, entry.tight());
    return this;
  }

  /** Adds a {@linkplain Instruction.Way#lenient lenient way}, where there is one. */
  Alternatives lenient(@Nullable Instruction glued, @Nullable Instruction spaced, boolean opens) {
    put(glued, spaced, opens, true);
    return this;
  }

  /** Adds a way that only a token can lead to, and no gap. */
  Alternatives glued(Instruction step) {
    put(step, null, true, false);
    return this;
  }

  /** Adds the way that leaves an optional out. */
  Alternatives skip(Continuation rest) {
    absent = either(absent, either(Lookahead.toPunctuation(rest.afterToken()), rest.tight()));
    add(rest, false);
    // Between tabs, a cell of spaces is as empty as one of nothing.
    if (rest.afterToken() instanceof Instruction.Keyword next
        && next.text != null
        && next.text.startsWith("\t")) {
      Instruction padded = new Instruction.Gap(next, true);
      put(padded, padded, false, true);
    }
    return this;
  }

  private void put(
      @Nullable Instruction glued, @Nullable Instruction spaced, boolean opens, boolean lenient) {
    put(afterToken, glued, opens, lenient);
    put(afterGap, spaced, opens, lenient);
  }

  private static void put(
      Map<Instruction, Instruction.Way> ways,
      @Nullable Instruction step,
      boolean opens,
      boolean lenient) {
    if (step != null) {
      ways.merge(
          step,
          new Instruction.Way(step, opens, lenient),
          (one, other) ->
              new Instruction.Way(step, one.opens() || opens, one.lenient() && lenient));
    }
  }

  Continuation join() {
    List<Instruction.Way> spacedWays = List.copyOf(afterGap.values());
    List<Instruction.Way> gluedWays = List.copyOf(afterToken.values());
    Instruction spaced = choice(spacedWays);
    if (gluedWays.equals(spacedWays)) {
      return new Continuation(spaced, spaced, mayEnd, absent, tight);
    }
    if (gluedWays.size() > 1
        && gluedWays.stream().allMatch(way -> Instruction.Gap.isRequired(way.first()))) {
      // One gap serves them all.
      List<Instruction.Way> beyond =
          gluedWays.stream()
              .map(
                  way ->
                      new Instruction.Way(
                          ((Instruction.Gap) way.first()).next, way.opens(), way.lenient()))
              .toList();
      return new Continuation(
          new Instruction.Gap(beyond.equals(spacedWays) ? spaced : choice(beyond)),
          spaced,
          mayEnd,
          absent,
          tight);
    }
    return new Continuation(choice(gluedWays), spaced, mayEnd, absent, tight);
  }

  static Instruction choice(List<Instruction.Way> ways) {
    return ways.size() == 1 ? ways.get(0).first() : new Instruction.Choice(ways);
  }

  /** Returns a step that tries those of two that exist. */
  static @Nullable Instruction either(@Nullable Instruction one, @Nullable Instruction other) {
    if (one == null || other == null || one == other) {
      return one == null ? other : one;
    }
    return new Instruction.Choice(
        List.of(new Instruction.Way(one, false, false), new Instruction.Way(other, false, false)));
  }
}
