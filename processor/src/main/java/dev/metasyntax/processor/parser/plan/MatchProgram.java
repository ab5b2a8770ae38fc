package dev.metasyntax.processor.parser.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** The instructions that match the words of a spec, or the value of one option. */
public final class MatchProgram {
  private final List<Instruction> instructions;
  private final Instruction.Ending ending;

  MatchProgram(Instruction start, Instruction.Ending ending) {
    this.instructions = finishingOrder(List.of(start), true);
    this.ending = ending;
  }

  /** Returns the first instruction. */
  public Instruction start() {
    return instructions.get(0);
  }

  /** Returns all instructions, in the order of the spec. */
  public List<Instruction> instructions() {
    return instructions;
  }

  /** Returns the instructions of one kind. */
  public <T extends Instruction> List<T> all(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (Instruction instruction : instructions) {
      if (kind.isInstance(instruction)) {
        found.add(kind.cast(instruction));
      }
    }
    return found;
  }

  /** Returns all instructions, each after those that call it directly. */
  public List<Instruction> callersFirst() {
    return finishingOrder(instructions, false);
  }

  /** Returns the repeats that are read by a plain loop. */
  public List<StraightLoop> straightLoops() {
    return instructions.stream()
        .map(StraightLoop::enteredBy)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** Returns whether any instruction leads back to an earlier one. */
  public boolean hasCycle() {
    return !all(Instruction.Deferred.class).isEmpty();
  }

  /** Returns what must hold where it ends. */
  public Instruction.Ending ending() {
    return ending;
  }

  /** Returns whether it matches the value of an option. */
  public boolean isValue() {
    return ending == Instruction.Ending.VALUE;
  }

  /** Returns whether it matches a node of a tree. */
  public boolean isNode() {
    return ending == Instruction.Ending.NODE;
  }

  /** Returns whether any of its instructions remembers anything. */
  public boolean remembers() {
    return !memos().isEmpty()
        || all(Instruction.Token.class).stream().anyMatch(read -> read.retreat != null);
  }

  /** Returns all its memos. */
  public List<Memo> memos() {
    List<Memo> memos = new ArrayList<>();
    for (Instruction instruction : instructions) {
      if (instruction.entryMemo != null) {
        memos.add(instruction.entryMemo);
      }
      if (instruction instanceof Instruction.Link link && link.exitMemo != null) {
        memos.add(link.exitMemo);
      }
    }
    return memos;
  }

  /** A depth-first search without recursion, since a spec may have a thousand words. */
  private static List<Instruction> finishingOrder(List<Instruction> roots, boolean throughCycles) {
    List<Instruction> finished = new ArrayList<>();
    Set<Instruction> seen = new HashSet<>();
    Deque<Instruction> path = new ArrayDeque<>();
    for (Instruction root : roots) {
      if (seen.add(root)) {
        path.push(root);
      }
      while (!path.isEmpty()) {
        List<Instruction> successors =
            throughCycles || !(path.peek() instanceof Instruction.Deferred)
                ? path.peek().successors()
                : List.of();
        int i = successors.size() - 1;
        while (i >= 0 && !seen.add(successors.get(i))) {
          i--;
        }
        if (i >= 0) {
          path.push(successors.get(i));
        } else {
          finished.add(path.pop());
        }
      }
    }
    Collections.reverse(finished);
    return Collections.unmodifiableList(finished);
  }
}
