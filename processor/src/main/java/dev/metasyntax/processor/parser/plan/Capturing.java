package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.List;
import java.util.Map;

/** The pass that decides which tokens are kept, and whether in arguments or in the scan's log. */
final class Capturing {
  /** Beyond this, the lists of parameters are slower and harder to read than a log. */
  private static final int MOST_PASSED = 12;

  /** How many rounds a repeat usually has beyond its first. */
  private static final int MORE_ROUNDS = 5;

  private static final int LARGEST_FIRST_LOG = 32;

  private Capturing() {}

  static void run(MatchProgram program) {
    for (Instruction.Token read : program.all(Instruction.Token.class)) {
      // In a cycle, a token that tries another end finds itself in the log.
      read.captured =
          !read.slot.is(Part.Slot.Trait.DROPPED)
              || (read.giveBack != GiveBack.NOTHING && read.defers);
    }
  }

  /**
   * Returns whether there are so few values that methods can pass them on. Each must be a token
   * that comes at most once, or the collection of a loop.
   */
  static boolean passes(
      MatchProgram program, List<Part> parts, Map<Instruction.Rounds, StraightLoop> loops) {
    List<Part.Value> collections =
        loops.values().stream().map(StraightLoop::value).distinct().toList();
    List<Part.Slot> collected = Part.slots(List.copyOf(collections));
    return Part.options(parts).isEmpty()
        && Tree.calledBy(parts).isEmpty()
        && collections.containsAll(Part.nests(parts))
        && program.instructions().stream().noneMatch(one -> needsLog(one, program, loops))
        && collections.size()
                + Part.slots(parts).stream()
                    .filter(slot -> !slot.is(Part.Slot.Trait.DROPPED) && !collected.contains(slot))
                    .mapToInt(slot -> slot.union().tokens().size())
                    .sum()
            <= MOST_PASSED;
  }

  private static boolean needsLog(
      Instruction instruction, MatchProgram program, Map<Instruction.Rounds, StraightLoop> loops) {
    if (instruction instanceof Instruction.Token read) {
      return read.token.converter() != null;
    } else if (instruction instanceof Instruction.Rounds rounds) {
      // What is not outermost is a || whose parts come once, or lies in a cycle that is.
      return rounds.outermost ? !loops.containsKey(rounds) : program.isNode();
    }
    return instruction instanceof Instruction.Loop;
  }

  /** Returns how many entries the log has where tokens are passed on: those of the tallies. */
  static int talliesSize(List<Part> parts) {
    return Math.max(
        1,
        Part.flatten(parts)
            .filter(Part.AnyOrder.class::isInstance)
            .mapToInt(Capturing::entries)
            .sum());
  }

  /** Returns how many entries the log of a usual line has. */
  static int logSize(List<Part> parts) {
    return Math.max(
        1, Math.min(LARGEST_FIRST_LOG, Part.flatten(parts).mapToInt(Capturing::entries).sum()));
  }

  private static int entries(Part part) {
    if (part instanceof Part.Value value) {
      return value.holder() == Holder.LIST ? 3 : 1;
    } else if (part instanceof Part.AnyOrder order) {
      return order.clauses().size() + 1;
    } else if (part instanceof Part.Repeat repeat) {
      return MORE_ROUNDS
          * (int) Part.flatten(repeat.body()).filter(Part.Value.class::isInstance).count();
    }
    return part instanceof Part.Option ? 1 : 0;
  }
}
