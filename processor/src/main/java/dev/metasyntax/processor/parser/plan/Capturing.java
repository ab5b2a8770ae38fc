package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.List;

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

  /** Returns whether there are so few tokens, each at most once, that methods can pass them on. */
  static boolean passes(MatchProgram program, List<Part> parts) {
    return Part.options(parts).isEmpty()
        && Tree.calledBy(parts).isEmpty()
        && Part.nests(parts).isEmpty()
        && program.all(Instruction.Token.class).stream()
            .allMatch(read -> read.token.converter() == null)
        && program.instructions().stream()
            .noneMatch(
                one -> one instanceof Instruction.Loop || one instanceof Instruction.Deferred)
        && Part.slots(parts).stream()
                .filter(slot -> !slot.is(Part.Slot.Trait.DROPPED))
                .mapToInt(slot -> slot.union().tokens().size())
                .sum()
            <= MOST_PASSED;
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
