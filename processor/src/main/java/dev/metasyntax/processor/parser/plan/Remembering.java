package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The pass that places the memos which keep a matcher's time linear. A spec with few ways through
 * it gets none, which keeps the usual case free of cost.
 */
final class Remembering {
  /**
   * An instruction may be tried this many times at one position before that is worth preventing.
   */
  private static final int MOST_TRIES = 16;

  private int memos;

  /** Returns a memo that is used from the start of a match. */
  Memo newMemo() {
    return new Memo(memos++, false);
  }

  /** Returns a number for the runtime's {@code Stop.lastBefore}. */
  int newNumber(MatchProgram program) {
    return program.isValue() || program.isNode() ? ~memos++ : memos++;
  }

  void run(MatchProgram program) {
    List<Instruction> instructions = program.callersFirst();
    Map<Instruction, Integer> tries = new HashMap<>(Map.of(program.start(), 1));
    Set<Instruction> onEntry = new HashSet<>();
    // What can be reached at any number of positions: always, or once a token has tried other ends.
    Set<Instruction> anywhere = new HashSet<>();
    Set<Instruction> afterGiveBack = new HashSet<>();
    if (program.ending() == Instruction.Ending.PARTIAL) {
      anywhere.add(program.start());
    }
    List<Instruction.Deferred> cycles = program.all(Instruction.Deferred.class);
    program.straightLoops().forEach(loop -> cycles.remove(loop.again()));
    for (Instruction cycle : cycles) {
      // Each cycle is passed once at a position.
      onEntry.add(cycle);
      anywhere.addAll(cycle.successors());
      cycle.successors().forEach(next -> tries.merge(next, 1, Integer::sum));
    }
    for (Instruction instruction : instructions) {
      int count = tries.getOrDefault(instruction, 0);
      if (count > MOST_TRIES && !(instruction instanceof Instruction.End)) {
        onEntry.add(instruction);
        count = 1;
      }
      if (anywhere.contains(instruction)
          || (instruction instanceof Instruction.Loop loop && !loop.array)) {
        anywhere.addAll(instruction.successors());
      }
      if (afterGiveBack.contains(instruction) || givesBack(instruction)) {
        afterGiveBack.addAll(instruction.successors());
      }
      for (Instruction next : instruction.successors()) {
        tries.merge(next, count, Integer::sum);
      }
    }
    for (Instruction instruction : program.instructions()) {
      instruction.entryMemo = onEntry.contains(instruction) ? newMemo() : null;
      boolean always =
          anywhere.contains(instruction)
              || (program.isNode() && instruction instanceof Instruction.Loop)
              || (givesBack(instruction) && instruction.defers);
      if (instruction instanceof Instruction.Link link
          && converges(link)
          && (always || afterGiveBack.contains(link))) {
        link.exitMemo = new Memo(memos++, !always);
      }
    }
  }

  private static boolean givesBack(Instruction instruction) {
    return instruction instanceof Instruction.Token read && read.giveBack != GiveBack.NOTHING;
  }

  /** Returns whether reads from many starts can end in one place, as those of a long word do. */
  private static boolean converges(Instruction instruction) {
    if (instruction instanceof Instruction.Token read) {
      return read.token.reader() instanceof Reader.Custom
          || read.token.reader() instanceof Reader.Recursive
          || read.token.reader().has(BuiltInType.Trait.CONVERGES);
    }
    return instruction instanceof Instruction.Loop;
  }
}
