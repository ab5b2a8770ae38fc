package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Makes the instructions for some parts, back to front, so that each knows what follows it. */
public final class Lowering {
  private final Instruction.End end;

  /** The way to the end from a token. */
  private Instruction stop;

  private final boolean anyCase;
  private final Cycles cycles;
  private final BadValues badValues;

  /** The keywords that are all of an optional, as {@code ;} is in {@code [<';'>]}. */
  private final Set<Part> optionalKeywords = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Set<Instruction> optionalSigns = new HashSet<>();

  /** How many named groups lie round the part being built. */
  private int named;

  private Lowering(Instruction.Ending ending, Settings settings, List<Part> parts) {
    this.badValues = new BadValues(parts);
    this.end = new Instruction.End(ending);
    this.stop = end;
    this.anyCase = settings.ignoreCase();
    this.cycles = new Cycles(ending == Instruction.Ending.VALUE);
  }

  /** Returns the program for a spec's words, before any pass. Options are read in its gaps. */
  public static MatchProgram of(List<Part> parts, Settings settings) {
    boolean trailingGap = !settings.partial() || !Part.options(parts).isEmpty();
    return new Lowering(
            settings.partial() ? Instruction.Ending.PARTIAL : Instruction.Ending.INPUT,
            settings,
            parts)
        .program(parts, trailingGap);
  }

  /** Returns the program for an option's value, before any pass. */
  public static MatchProgram ofValue(Part.Option option, Settings settings) {
    return new Lowering(Instruction.Ending.VALUE, settings, option.value())
        .program(option.value(), true);
  }

  /** Returns the program for a node of a grammar, without regard to the other nodes. */
  public static MatchProgram ofNode(List<Part> parts, Settings settings) {
    return new Lowering(Instruction.Ending.NODE, settings, parts).node(parts, true);
  }

  /** Returns the program for a subtype, whose parts are given as they are to be read. */
  static MatchProgram ofNode(
      List<Part> parts, Tree.NodeType type, Tree.Subtype subtype, Settings settings) {
    Lowering lowering = new Lowering(Instruction.Ending.NODE, settings, parts);
    lowering.badValues.addNode(type, subtype);
    return lowering.node(parts, type.endsAtWordEdges());
  }

  private MatchProgram node(List<Part> parts, boolean endsAtWordEdge) {
    if (endsAtWordEdge && (parts.isEmpty() || NodeCall.of(parts.get(parts.size() - 1)) == null)) {
      stop = new Instruction.Gap(end, true);
    }
    return program(parts, false);
  }

  private MatchProgram program(List<Part> parts, boolean trailingGap) {
    MatchProgram program =
        new MatchProgram(
            sequence(parts, trailingGap ? gap(last()) : last()).afterGap(), end.ending);
    for (Instruction.Token read : program.all(Instruction.Token.class)) {
      read.cuts = read.probe || (isOneToken(read.slot) && !badValues.of(read.slot).isEmpty());
    }
    return program;
  }

  private Continuation last() {
    return new Continuation(stop, end, true, null, null);
  }

  private Continuation sequence(List<Part> parts, Continuation rest) {
    Continuation entry = rest;
    boolean loose = LooseSpaces.holdFor(parts);
    for (int i = parts.size() - 1; i >= 0; i--) {
      boolean afterFixed = i > 0 && LooseSpaces.isFixed(parts.get(i - 1));
      entry =
          parts.get(i) instanceof Part.Gap && loose
              ? LooseSpaces.gap(gap(entry), entry, afterFixed)
              : part(parts.get(i), entry);
    }
    return entry;
  }

  private Continuation part(Part part, Continuation rest) {
    if (part instanceof Part.Gap) {
      return gap(rest);
    } else if (part instanceof Part.Space) {
      return rest.startsWithGap()
          ? rest
          : new Alternatives()
              .add(rest, false)
              .lenient(new Instruction.Gap(rest.afterGap()), null, false)
              .join();
    } else if (part instanceof Part.Keyword keyword) {
      return keyword(keyword, rest);
    } else if (part instanceof Part.Placeholder) {
      return token(
              new Alternatives(),
              next -> List.of(new Instruction.Keyword(null, anyCase, next)),
              false,
              rest)
          .join();
    } else if (part instanceof Part.Slot slot) {
      return NodeCall.of(slot) == null ? slot(slot, rest) : call(slot, rest);
    } else if (part instanceof Part.Group group) {
      return group(group, rest);
    } else if (part instanceof Part.Nest nest) {
      return nest.isMixIn() ? rest : nest(nest, rest);
    } else if (part instanceof Part.Repeat repeat) {
      Continuation rounds =
          cycles.repeat(
              repeat.count(), repeat.body(), true, next -> sequence(repeat.body(), next), rest);
      return mayBeNone(repeat.count())
          ? stopsFirst(rest).add(rounds, true).skip(rest).join()
          : rounds;
    }
    return part instanceof Part.AnyOrder order
        ? cycles.anyOrder(order, this::sequence, rest)
        : rest;
  }

  private Continuation keyword(Part.Keyword keyword, Continuation rest) {
    Function<Instruction, List<Instruction>> reading =
        next -> {
          Instruction read = new Instruction.Keyword(keyword.text(), keyword.anyCase(), next);
          if (optionalKeywords.contains(keyword)) {
            optionalSigns.add(read);
          }
          return List.of(read);
        };
    List<String> words = List.of(keyword.text());
    Continuation after = cycles.after(words, rest);
    return keyword.isLooseSign()
        ? LooseSpaces.before(
            words,
            token(new Alternatives(), reading, false, LooseSpaces.after(words, after)).join())
        : token(new Alternatives(), reading, false, after).join();
  }

  private Continuation nest(Part.Nest nest, Continuation rest) {
    int outside = named;
    // A nested spec reads as it does alone.
    named = nest.origin() == Part.Nest.Origin.SPEC ? 0 : named + 1;
    Alternatives ways = new Alternatives();
    for (Part.Case one : nest.cases()) {
      Continuation entry =
          sequence(one.parts(), nest.isText() ? rest.closing(one.tag() + 1) : rest)
              .behind(next -> new Instruction.Mark(one.tag(), false, next));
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

  private Continuation gap(Continuation rest) {
    Continuation spaced = rest.behindGap();
    boolean mayStop =
        !rest.startsWithGap()
            && rest.mayEnd()
            && (end.ending == Instruction.Ending.PARTIAL || end.ending == Instruction.Ending.NODE);
    return mayStop
        ? new Continuation(
            Objects.requireNonNull(Alternatives.either(spaced.afterToken(), stop)),
            spaced.afterGap(),
            true,
            null,
            spaced.tight())
        : spaced;
  }

  /**
   * Adds the readings of a token: first as the spec has it, then with punctuation drawn up to it.
   */
  private static Alternatives token(
      Alternatives ways,
      Function<Instruction, List<Instruction>> readings,
      boolean opens,
      Continuation rest) {
    readings.apply(rest.afterToken()).forEach(step -> ways.add(Continuation.of(step), opens));
    if (rest.tight() != null) {
      readings.apply(rest.tight()).forEach(step -> ways.lenient(step, step, opens));
    }
    return ways;
  }

  /** A call has one outcome, so it is made once for all ways on. */
  private Continuation call(Part.Slot slot, Continuation rest) {
    // In "1)", it is the end that was expected after the tree, and not a space.
    Instruction next =
        rest.startsWithGap() && rest.afterGap() == end && end.ending == Instruction.Ending.INPUT
            ? new Instruction.Gap(end, true)
            : Objects.requireNonNull(Alternatives.either(rest.afterToken(), rest.tight()));
    return Continuation.of(new Instruction.Token(slot, slot.union().tokens().get(0), null, next));
  }

  private Continuation slot(Part.Slot slot, Continuation rest) {
    Count count = slot.count();
    boolean optional = slot.optional() || (count != null && mayBeNone(count));
    Alternatives ways = optional ? before(slot, rest) : new Alternatives();
    if (count == null && LooseSpaces.isSign(slot)) {
      List<String> words = Part.words(List.of(slot));
      Continuation after = LooseSpaces.after(words, cycles.after(words, rest));
      ways.add(
          LooseSpaces.before(
              words, token(new Alternatives(), next -> readings(slot, next), false, after).join()),
          optional);
    } else if (count == null) {
      Continuation after =
          slot.isTyped() ? delimited(slot, rest) : cycles.after(Part.words(List.of(slot)), rest);
      signFirst(ways, slot, next -> readings(slot, next), optional, after);
      emptyWord(ways, slot, rest);
    } else if (count.isCounted()
        || count.separator() != null
        // What follows is not complete inside a cycle, so that is asked first.
        || cycles.isInside()
        || givesBack(slot, rest)
        || end.ending == Instruction.Ending.VALUE) {
      UnaryOperator<Continuation> word =
          after ->
              token(new Alternatives(), next -> readings(slot, next), false, delimited(slot, after))
                  .join();
      ways.add(cycles.repeat(count, List.of(slot.once()), false, word, rest), optional);
    } else {
      signFirst(
          ways,
          slot,
          next ->
              List.of(
                  new Instruction.Loop(
                      slot, slot.union(), false, Lookahead.toStops(next, true), next)),
          optional,
          rest);
    }
    if (!isOneToken(slot)) {
      for (Union.Token token : badValues.of(slot)) {
        Instruction.Token probe = new Instruction.Token(slot, token, null, rest.afterToken());
        probe.probe = true;
        ways.lenient(probe, probe, false);
      }
    }
    return (optional ? ways.skip(rest) : ways).join();
  }

  /** Like an optional that is left out, an empty token takes a space with it. */
  private static void emptyWord(Alternatives ways, Part.Slot slot, Continuation rest) {
    Union.Token token =
        slot.union().tokens().stream().filter(Union.Token::mayBeEmpty).findFirst().orElse(null);
    if (token != null
        && !slot.optional()
        && slot.union().soleArray() == null
        && rest.startsWithGap()
        && !rest.mayEnd()) {
      ways.lenient(null, new Instruction.Token(slot, token, "", rest.afterGap()), false);
    }
  }

  /** A loop gives back only whole words. */
  private static boolean givesBack(Part.Slot slot, Continuation rest) {
    return slot.union().tokens().stream()
        .anyMatch(
            token ->
                token.reader().shape() != null
                    && !GivingBack.earlierEnds(token, Follower.first(rest.afterToken())).isEmpty());
  }

  /** Any other slot may read a word in a second way, so it needs a probe for a bad value. */
  private static boolean isOneToken(Part.Slot slot) {
    return !slot.repeats() && slot.union().tokens().size() == 1 && slot.union().soleArray() == null;
  }

  /**
   * Adds the readings of a slot. In {@code <house> [like <p>][';']}, the word {@code north;} is
   * first read without its {@code ;}: the other reading would match too, and swallow it.
   */
  private void signFirst(
      Alternatives ways,
      Part.Slot slot,
      Function<Instruction, List<Instruction>> readings,
      boolean opens,
      Continuation rest) {
    Instruction tight = rest.tight();
    if (tight != null
        && slot.isFormless()
        && Follower.first(tight).stream().anyMatch(next -> isOptionalSign(next.instruction()))) {
      Instruction either =
          new Alternatives()
              .add(Continuation.of(rest.afterToken()), false)
              .lenient(tight, tight, false)
              .join()
              .afterToken();
      readings.apply(either).forEach(read -> ways.lenient(read, read, opens));
    }
    token(ways, readings, opens, rest);
  }

  private boolean isOptionalSign(Instruction instruction) {
    return (optionalSigns.contains(instruction)
            || (instruction instanceof Instruction.Token read && read.slot.optional()))
        && Follower.of((Instruction.Link) instruction).stream().allMatch(Follower::startsWord);
  }

  /**
   * In a round or a named group, punctuation that can be drawn up to a word always ends it.
   * Elsewhere the word is first tried with the punctuation as its last char.
   */
  private Continuation delimited(Part.Slot slot, Continuation rest) {

    return (cycles.isInside() || named > 0) && slot.isTyped() && rest.tight() != null
        ? Continuation.of(
            Objects.requireNonNull(Alternatives.either(rest.afterToken(), rest.tight())))
        : rest;
  }

  /** Starts the ways of an optional with those in which a later keyword is not its first word. */
  private Alternatives before(Part part, Continuation rest) {
    if (part instanceof Part.Group group
        && !group.optional()
        && group.branches().size() == 1
        && group.branches().get(0).parts().size() == 1) {
      return before(group.branches().get(0).parts().get(0), rest);
    }
    if (part instanceof Part.Repeat || (part instanceof Part.Slot slot && slot.repeats())) {
      return stopsFirst(rest);
    }
    Alternatives ways = new Alternatives();
    if (part instanceof Part.Slot slot
        && slot.union().tokens().get(0).spansWords()
        && (cycles.isInside()
            || Delimiters.keywords(Follower.first(rest.afterToken()), true).stream()
                .anyMatch(Stops.Keyword::passable))) {
      ways.lenient(
          Lookahead.toKeywords(rest.afterToken()), Lookahead.toKeywords(rest.afterGap()), false);
    }
    return ways;
  }

  private static Alternatives stopsFirst(Continuation rest) {
    return new Alternatives()
        .lenient(
            Lookahead.toStops(rest.afterToken(), true),
            Lookahead.toStops(rest.afterGap(), false),
            false);
  }

  private static List<Instruction> readings(Part.Slot slot, Instruction next) {
    List<Instruction> readings = new ArrayList<>();
    for (Union.Alternative alternative : slot.union().alternatives()) {
      if (alternative instanceof Union.Array array) {
        readings.add(new Instruction.Loop(slot, array.element(), true, null, next));
      } else {
        readings.addAll(reads(slot, (Union.Token) alternative, next));
      }
    }
    return readings;
  }

  /** Literals are one token, unless one is the start of another and the order decides. */
  private static List<Instruction> reads(Part.Slot slot, Union.Token token, Instruction next) {
    if (token.reader() instanceof Reader.Literals literals
        && !literals.loose()
        && overlap(literals.words(), next instanceof Instruction.Gap)) {
      return literals.words().stream()
          .sorted(
              Comparator.comparing(
                  (String word) -> slot.is(Part.Slot.Trait.LOOSE) ? -word.length() : 0))
          .<Instruction>map(w -> new Instruction.Token(slot, token, w, next))
          .toList();
    }
    return List.of(new Instruction.Token(slot, token, null, next));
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

  private Continuation group(Part.Group group, Continuation rest) {
    List<Part.Branch> branches =
        group.branches().stream().filter(branch -> Part.hasWords(branch.parts())).toList();
    boolean optional = group.optional() || branches.size() < group.branches().size();
    boolean sole = optional && branches.size() == 1 && branches.get(0).parts().size() == 1;
    if (sole) {
      optionalKeywords.add(branches.get(0).parts().get(0));
    }
    Alternatives ways = sole ? before(branches.get(0).parts().get(0), rest) : new Alternatives();
    for (Part.Branch branch : branches) {
      Continuation entry = sequence(branch.parts(), rest);
      ways.add(
          branch.marked()
              ? entry
                  .behind(next -> new Instruction.Mark(branch.fromTag(), true, next))
                  .unfinished()
              : entry,
          optional);
    }
    return (optional ? ways.skip(rest) : ways).join();
  }
}
