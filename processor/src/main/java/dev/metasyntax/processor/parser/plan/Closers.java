package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The pass that keeps an operator with no sign from taking the keyword after a tree. In {@code find
 * <query> [limit <n>]}, the words {@code limit 5} would be two more terms of the query, and in
 * {@code begin <body> end} the body would take the {@code end}.
 */
final class Closers {
  private Closers() {}

  /**
   * Tells each call of a program the keywords that follow it.
   *
   * @param own the tree that the program is a node of, if it is one
   */
  static void run(MatchProgram program, @Nullable Tree own) {
    for (Instruction.Token read : program.all(Instruction.Token.class)) {
      if (read.token.reader() instanceof NodeCall call && call.role() != NodeCall.Role.LEFT) {
        Tree tree = own != null ? own : call.tree();
        // A call at the very end of a node keeps the closers of that node.
        if (tree != null
            && TreePlan.joinsNeighbours(tree)
            && !Follower.within(read).stream().allMatch(Follower::isEnd)) {
          List<Follower> next = Follower.of(read);
          List<String> words =
              next.stream()
                  .flatMap(follower -> Follower.fixedWords(follower.instruction()).stream())
                  .filter(word -> !Openers.isPunctuation(word) && !word.isBlank())
                  .distinct()
                  .toList();
          boolean anyCase =
              next.stream()
                  .map(Follower::instruction)
                  .anyMatch(one -> Follower.anyCase(one) || !Follower.constants(one).isEmpty());
          read.reading = read.reading().inNode(new Reading.InNode(null, List.of(), words, anyCase));
        }
      }
    }
  }
}
