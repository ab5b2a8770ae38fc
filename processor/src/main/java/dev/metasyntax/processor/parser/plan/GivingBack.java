package dev.metasyntax.processor.parser.plan;

import java.util.List;

/** The pass that decides which tokens try other ends, and which instructions use the backlog. */
final class GivingBack {
  private GivingBack() {}

  static void run(Program program) {
    for (Instruction.Token read : program.all(Instruction.Token.class)) {
      read.giveBack =
          read.reading().stops().isPassable() && !read.probe
              ? GiveBack.LATER_STOP
              : GiveBack.NOTHING;
    }
    List<Instruction> instructions = program.callersFirst();
    for (int i = instructions.size() - 1; i >= 0; i--) {
      instructions.get(i).defers = defers(instructions.get(i));
    }
  }

  private static boolean defers(Instruction instruction) {
    if (instruction instanceof Instruction.Deferred) {
      return !(instruction instanceof Instruction.Pick pick && pick.bounded);
    }
    return !(instruction instanceof Instruction.Rounds rounds && rounds.outermost)
        && instruction.successors().stream().anyMatch(Instruction::defers);
  }
}
