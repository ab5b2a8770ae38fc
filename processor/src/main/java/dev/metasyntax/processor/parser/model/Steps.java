package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Builds the steps of a matcher from parts, back to front. */
public final class Steps {
  private final Step.End end;
  private final boolean anyCase;
  private final Cycles cycles;

  /** How many named groups lie round the part being built. */
  private int named;

  private Steps(Step.Ending ending, Settings settings) {
    this.end = new Step.End(ending);
    this.anyCase = settings.ignoreCase();
    this.cycles = new Cycles(ending == Step.Ending.VALUE);
  }

  /** Returns the first step of a spec's words. Options are read in the gaps. */
  public static Step of(List<Part> parts, Settings settings) {
    Steps steps = new Steps(settings.partial() ? Step.Ending.PARTIAL : Step.Ending.INPUT, settings);
    boolean trailingGap = !settings.partial() || !Part.options(parts).isEmpty();
    return steps.sequence(parts, trailingGap ? steps.gap(steps.last()) : steps.last()).afterGap();
  }

  /** Returns the first step of an option's value. */
  public static Step ofValue(Part.Option option, Settings settings) {
    Steps steps = new Steps(Step.Ending.VALUE, settings);
    return steps.sequence(option.value(), steps.gap(steps.last())).afterGap();
  }

  private Entry last() {
    return new Entry(end, end, true, null, null);
  }

  private Entry sequence(List<Part> parts, Entry rest) {
    Entry entry = rest;
    for (int i = parts.size() - 1; i >= 0; i--) {
      entry = part(parts.get(i), entry);
    }
    return entry;
  }

  private Entry part(Part part, Entry rest) {
    if (part instanceof Part.Gap) {
      return gap(rest);
    } else if (part instanceof Part.Space) {
      return rest.startsWithGap()
          ? rest
          : new Ways().add(rest, false).lenient(new Step.Gap(rest.afterGap()), null, false).join();
    } else if (part instanceof Part.Keyword keyword) {
      return token(
              new Ways(),
              next -> List.of(new Step.Word(keyword.text(), keyword.anyCase(), next)),
              false,
              rest)
          .join();
    } else if (part instanceof Part.Placeholder) {
      return token(new Ways(), next -> List.of(new Step.Word(null, anyCase, next)), false, rest)
          .join();
    } else if (part instanceof Part.Slot slot) {
      return slot(slot, rest);
    } else if (part instanceof Part.Group group) {
      return group(group, rest);
    } else if (part instanceof Part.Nest nest) {
      return nest(nest, rest);
    } else if (part instanceof Part.Repeat repeat) {
      Entry rounds =
          cycles.repeat(
              repeat.count(),
              Openers.of(repeat.body()),
              true,
              next -> sequence(repeat.body(), next),
              rest);
      return mayBeNone(repeat.count())
          ? stopsFirst(rest).add(rounds, true).skip(rest).join()
          : rounds;
    }
    return part instanceof Part.AnyOrder order
        ? cycles.anyOrder(order, this::sequence, rest)
        : rest;
  }

  private Entry nest(Part.Nest nest, Entry rest) {
    int outside = named;
    // A nested spec reads as it does alone.
    named = nest.origin() == Part.Nest.Origin.SPEC ? 0 : named + 1;
    Ways ways = new Ways();
    for (Part.Case one : nest.cases()) {
      Entry entry =
          sequence(one.parts(), rest).behind(next -> new Step.Mark(one.tag(), false, next));
      ways.add(entry, false);
      if (nest.origin() == Part.Nest.Origin.SPEC && !Openers.of(one.parts()).nullable()) {
        // Its start is like that of a line: a first optional that is left out leaves no space.
        ways.lenient(entry.afterGap(), null, false);
      }
    }
    named = outside;
    return ways.join();
  }

  private static boolean mayBeNone(Count count) {
    return count.least() == 0 && count.given() == null;
  }

  private Entry gap(Entry rest) {
    Entry spaced = rest.behindGap();
    boolean mayStop = !rest.startsWithGap() && rest.mayEnd() && end.ending == Step.Ending.PARTIAL;
    return mayStop
        ? new Entry(
            Objects.requireNonNull(Ways.either(spaced.afterToken(), end)),
            spaced.afterGap(),
            true,
            null,
            spaced.tight())
        : spaced;
  }

  /**
   * Adds the readings of a token: first as the spec has it, then with punctuation drawn up to it.
   */
  private static Ways token(
      Ways ways, Function<Step, List<Step>> readings, boolean opens, Entry rest) {
    readings.apply(rest.afterToken()).forEach(step -> ways.add(Entry.of(step), opens));
    if (rest.tight() != null) {
      readings.apply(rest.tight()).forEach(step -> ways.lenient(step, step, opens));
    }
    return ways;
  }

  private Entry slot(Part.Slot slot, Entry rest) {
    Count count = slot.count();
    boolean optional = slot.optional() || (count != null && mayBeNone(count));
    Ways ways = optional ? before(slot, rest) : new Ways();
    if (count == null) {
      token(ways, next -> readings(slot, next), optional, delimited(slot, rest));
    } else if (count.isCounted() || cycles.isInside() || end.ending == Step.Ending.VALUE) {
      UnaryOperator<Entry> word =
          after ->
              token(new Ways(), next -> readings(slot, next), false, delimited(slot, after)).join();
      ways.add(cycles.repeat(count, Openers.of(List.of(slot.once())), false, word, rest), optional);
    } else {
      token(
          ways,
          next ->
              List.of(
                  new Step.Loop(slot, slot.union(), false, Narrowing.toStops(next, true), next)),
          optional,
          rest);
    }
    return (optional ? ways.skip(rest) : ways).join();
  }

  /**
   * In a round or a named group, punctuation that can be drawn up to a word always ends it.
   * Elsewhere the reading of 1.0.0 comes first.
   */
  private Entry delimited(Part.Slot slot, Entry rest) {
    boolean typed =
        slot.union().tokens().stream()
            .noneMatch(
                token ->
                    token.reader() instanceof Reader.Literals
                        || token.reader() instanceof Reader.Placeholder);
    return (cycles.isInside() || named > 0) && typed && rest.tight() != null
        ? Entry.of(Objects.requireNonNull(Ways.either(rest.afterToken(), rest.tight())))
        : rest;
  }

  /** Starts the ways of an optional with those in which a later keyword is not its first word. */
  private Ways before(Part part, Entry rest) {
    if (part instanceof Part.Group group
        && !group.optional()
        && group.branches().size() == 1
        && group.branches().get(0).parts().size() == 1) {
      return before(group.branches().get(0).parts().get(0), rest);
    }
    if (part instanceof Part.Repeat || (part instanceof Part.Slot slot && slot.repeats())) {
      return stopsFirst(rest);
    }
    Ways ways = new Ways();
    if (part instanceof Part.Slot slot
        && slot.union().tokens().get(0).is(BuiltInType.REST)
        && (cycles.isInside()
            || Follower.passesKeywords(
                new Step.Read(slot, slot.union().tokens().get(0), null, rest.afterToken())))) {
      ways.lenient(
          Narrowing.toKeywords(rest.afterToken()), Narrowing.toKeywords(rest.afterGap()), false);
    }
    return ways;
  }

  private static Ways stopsFirst(Entry rest) {
    return new Ways()
        .lenient(
            Narrowing.toStops(rest.afterToken(), true),
            Narrowing.toStops(rest.afterGap(), false),
            false);
  }

  private static List<Step> readings(Part.Slot slot, Step next) {
    List<Step> readings = new ArrayList<>();
    for (Union.Alternative alternative : slot.union().alternatives()) {
      if (alternative instanceof Union.Array array) {
        readings.add(new Step.Loop(slot, array.element(), true, null, next));
      } else {
        readings.addAll(reads(slot, (Union.Token) alternative, next));
      }
    }
    return readings;
  }

  /** Literals are one token, unless one is the start of another and the order decides. */
  private static List<Step> reads(Part.Slot slot, Union.Token token, Step next) {
    if (token.reader() instanceof Reader.Literals literals
        && !literals.loose()
        && overlap(literals.words(), next instanceof Step.Gap)) {
      return literals.words().stream().<Step>map(w -> new Step.Read(slot, token, w, next)).toList();
    }
    return List.of(new Step.Read(slot, token, null, next));
  }

  private static boolean overlap(List<String> words, boolean wholeWords) {
    for (String longer : words) {
      for (String word : words) {
        if (word.length() < longer.length()
            && longer.regionMatches(true, 0, word, 0, word.length())
            && !(wholeWords && Character.isLetterOrDigit(longer.charAt(word.length())))) {
          return true;
        }
      }
    }
    return false;
  }

  private Entry group(Part.Group group, Entry rest) {
    List<Part.Branch> branches =
        group.branches().stream().filter(branch -> Part.hasWords(branch.parts())).toList();
    boolean optional = group.optional() || branches.size() < group.branches().size();
    boolean sole = optional && branches.size() == 1 && branches.get(0).parts().size() == 1;
    Ways ways = sole ? before(branches.get(0).parts().get(0), rest) : new Ways();
    for (Part.Branch branch : branches) {
      Entry entry = sequence(branch.parts(), rest);
      ways.add(
          branch.marked()
              ? entry.behind(next -> new Step.Mark(branch.fromTag(), true, next)).unfinished()
              : entry,
          optional);
    }
    return (optional ? ways.skip(rest) : ways).join();
  }
}
