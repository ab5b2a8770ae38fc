package dev.metasyntax.processor.parser.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The pass that keeps hopeless ways off the backlog. In {@code <path... by '/'>[?<query>]}, the
 * repeat can be left only before a {@code ?}, whitespace or the end. After the {@code a} of {@code
 * a/b}, the way out is therefore not noted, and the backlog does not grow with the rounds.
 */
final class Predicting {
  private Predicting() {}

  static void run(MatchProgram program) {
    for (Instruction.Choice choice : program.all(Instruction.Choice.class)) {
      // The ways after the first that defers are those that are put off.
      List<Instruction> later =
          choice.successors().stream().dropWhile(way -> !way.defers).skip(1).toList();
      choice.laterSigns = later.isEmpty() ? null : firstChars(later);
    }
  }

  /** Returns the chars that some ways can start with, besides whitespace; null if not known. */
  private static @Nullable String firstChars(List<Instruction> ways) {
    Set<Character> chars = new TreeSet<>();
    Set<Instruction> seen = new HashSet<>(ways);
    for (Deque<Instruction> open = new ArrayDeque<>(ways); !open.isEmpty(); ) {
      Instruction next = open.pop();
      if (next instanceof Instruction.Keyword keyword) {
        if (keyword.text == null || keyword.text.isEmpty() || keyword.text.charAt(0) >= 0x80) {
          return null;
        }
        char first = keyword.text.charAt(0);
        chars.add(keyword.anyCase ? Character.toLowerCase(first) : first);
        chars.add(keyword.anyCase ? Character.toUpperCase(first) : first);
      } else if (!needsSpaceOrEnd(next)) {
        if (!mayReadNothing(next)) {
          return null;
        }
        next.successors().stream().filter(seen::add).forEach(open::push);
      }
    }
    return chars.stream().map(String::valueOf).collect(Collectors.joining());
  }

  private static boolean needsSpaceOrEnd(Instruction instruction) {
    return Instruction.Gap.isRequired(instruction)
        || (instruction instanceof Instruction.End end && end.ending == Instruction.Ending.INPUT);
  }

  private static boolean mayReadNothing(Instruction instruction) {
    return instruction instanceof Instruction.Choice
        || (instruction instanceof Instruction.Between between
            && between.spacing.options() == Spacing.OptionsHere.NONE);
  }
}
