package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.scan.text.Chars;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The pass that finds the repeats for which it is of no use to give back a round. In {@code
 * <path... by '/'>[?<query>]}, a {@code /} would then stand where only a {@code ?} or the end can.
 * In {@code <path... by '/'>/<file>} it is of use, so that repeat keeps its backlog.
 */
final class StraightLoops {
  /** A round is written as one method. */
  private static final int LONGEST_ROUND = 24;

  private StraightLoops() {}

  /** Returns the loops of a spec's words, by the instruction that enters each. */
  static Map<Instruction.Rounds, StraightLoop> find(MatchProgram program, List<Part> parts) {
    Map<Instruction.Rounds, StraightLoop> loops = new LinkedHashMap<>();
    // Otherwise a loop could start at any number of positions, and would need its memos.
    if (program.ending() != Instruction.Ending.INPUT
        || program.all(Instruction.Token.class).stream()
            .anyMatch(read -> read.giveBack != GiveBack.NOTHING)) {
      return loops;
    }
    for (Instruction.Rounds entry : program.all(Instruction.Rounds.class)) {
      StraightLoop loop = entry.outermost ? loopAt(entry, parts) : null;
      if (loop != null) {
        loops.put(entry, loop);
      }
    }
    return loops;
  }

  /** Decides that some loops are read straight on. */
  static void adopt(Map<Instruction.Rounds, StraightLoop> loops) {
    loops.forEach(
        (entry, loop) -> {
          entry.straight = loop;
          loop.inside().forEach(instruction -> instruction.defers = false);
        });
  }

  private static @Nullable StraightLoop loopAt(Instruction.Rounds entry, List<Part> parts) {
    List<Instruction.Link> round = new ArrayList<>();
    List<Instruction.Link> separator = new ArrayList<>();
    if (!(follow(entry.next, round) instanceof Instruction.Choice choice)
        || !(follow(choice.successors().get(0), separator) instanceof Instruction.Again again)
        || again.round() != entry.next
        || round.size() > LONGEST_ROUND
        || Stream.concat(round.stream(), separator.stream()).noneMatch(StraightLoops::advances)) {
      return null;
    }
    Part.Value value = valueOf(round, parts);
    if (value == null || hashesUsersType(value)) {
      return null;
    }
    StraightLoop loop = new StraightLoop(value, round, separator, choice, again);
    Follower another = Follower.first(choice.successors().get(0)).get(0);
    return loop.exits().stream()
            .allMatch(
                exit ->
                    !exit.defers
                        && Follower.first(exit).stream().allMatch(out -> exclude(another, out)))
        ? loop
        : null;
  }

  /** Adds the instructions up to the next choice of any kind to a list, and returns that choice. */
  private static Instruction follow(Instruction start, List<Instruction.Link> run) {
    Instruction next = start;
    while (next instanceof Instruction.Gap
        || next instanceof Instruction.Mark
        || next instanceof Instruction.Keyword
        || (next instanceof Instruction.Token read && !read.probe)) {
      run.add((Instruction.Link) next);
      next = ((Instruction.Link) next).next;
    }
    return next;
  }

  private static boolean advances(Instruction instruction) {
    return instruction instanceof Instruction.Token read
        ? read.only == null && !read.token.mayBeEmpty()
        : instruction instanceof Instruction.Keyword keyword && keyword.text != null;
  }

  /**
   * Returns the one value of a round, if it may be built before the line has matched: no code of
   * the user's must be able to tell.
   */
  private static Part.@Nullable Value valueOf(List<Instruction.Link> round, List<Part> parts) {
    List<Integer> marks = new ArrayList<>();
    List<Part.Slot> slots = new ArrayList<>();
    for (Instruction.Link link : round) {
      if (link instanceof Instruction.Mark mark) {
        marks.add(mark.tag);
      } else if (link instanceof Instruction.Token read && !read.slot.is(Part.Slot.Trait.DROPPED)) {
        slots.add(read.slot);
      }
    }
    if (marks.isEmpty()) {
      return slots.size() == 1 && slots.get(0).holder() == Holder.LIST ? slots.get(0) : null;
    }
    for (Part.Nest nest : Part.nests(parts)) {
      Part.Case one = nest.cases().get(0);
      if (marks.equals(List.of(one.tag()))
          && nest.holder() == Holder.LIST
          && !nest.isText()
          && (one.result() == null || !one.result().checked())
          && Part.values(one.parts()).size() == slots.size()
          && Part.values(one.parts()).containsAll(slots)) {
        return nest;
      }
    }
    return null;
  }

  /** A set or a map would call the {@code hashCode} of a record or of what a converter has made. */
  private static boolean hashesUsersType(Part.Value value) {
    ResultRecord record = value instanceof Part.Nest nest ? nest.cases().get(0).result() : null;
    return (value.isSet() || value.isMap())
        && ((record != null && record.usersOwn())
            || Part.slots(List.of(value)).stream()
                .flatMap(slot -> slot.union().tokens().stream())
                .anyMatch(
                    token -> token.reader() instanceof Reader.Custom || token.wrapper() != null));
  }

  /** Returns whether a way out cannot match where another round has. */
  private static boolean exclude(Follower another, Follower out) {
    if (out.isEnd()) {
      return true;
    }
    String signs = initials(another);
    if (signs == null) {
      return false;
    }
    String others = initials(out);
    return (out.spaced() && !another.loose())
        || (others != null && others.chars().noneMatch(c -> signs.indexOf(c) >= 0));
  }

  /** Returns the first char of each text that a follower can be, folded; null if not known. */
  private static @Nullable String initials(Follower follower) {
    StringBuilder initials = new StringBuilder();
    for (String word : follower.words()) {
      if (word == null || word.isEmpty() || !Chars.isPlain(word.charAt(0))) {
        return null;
      }
      initials.append(Chars.fold(word.charAt(0)));
    }
    return initials.isEmpty() ? null : initials.toString();
  }
}
