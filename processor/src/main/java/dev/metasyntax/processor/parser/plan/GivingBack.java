package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.Union;
import java.util.List;
import java.util.function.IntPredicate;

/** The pass that decides which tokens try other ends, and which instructions use the backlog. */
final class GivingBack {
  private GivingBack() {}

  static void run(MatchProgram program, Remembering remembering) {
    for (Instruction.Token read : program.all(Instruction.Token.class)) {
      List<Follower> followers = Follower.of(read);
      List<Stops.Keyword> keywords =
          read.probe || read.only != null ? List.of() : earlierEnds(read.token, followers);
      if (!keywords.isEmpty()) {
        Stops stops = read.reading().stops();
        boolean othersFollow =
            followers.stream()
                .anyMatch(next -> next.words().isEmpty() || (next.startsWord() && stops.atSpace()));
        read.giveBack =
            read.token.isClass() ? GiveBack.EARLIER_KEYWORD : GiveBack.LAST_KEYWORD_FIRST;
        read.retreat =
            new Retreat(
                new Stops(false, false, keywords, stops.escapable(), othersFollow),
                remembering.newNumber(program));
      } else if (read.reading().stops().isPassable() && !read.probe && read.only == null) {
        read.giveBack = GiveBack.LATER_STOP;
      }
    }
    List<Instruction> instructions = program.callersFirst();
    for (int i = instructions.size() - 1; i >= 0; i--) {
      instructions.get(i).defers = defers(instructions.get(i));
    }
  }

  /** Returns the keywords to which a token gives back: those that it can hold. */
  static List<Stops.Keyword> earlierEnds(Union.Token token, List<Follower> followers) {
    TextShape shape = token.reader().shape();
    IntPredicate members = shape == null ? null : shape.holds();
    if (shape == null
        || !(shape.untilLast() || (members != null && shape.width().min() < shape.width().max()))) {
      return List.of();
    }
    return Delimiters.keywords(followers, members == null ? token.spansWords() : members.test(' '))
        .stream()
        .filter(keyword -> members == null || keyword.spaceBefore() || holds(members, keyword))
        .map(
            keyword ->
                new Stops.Keyword(
                    keyword.text(),
                    keyword.spaceBefore(),
                    keyword.spaceAfter(),
                    keyword.anyCase(),
                    true))
        .distinct()
        .toList();
  }

  private static boolean holds(IntPredicate members, Stops.Keyword keyword) {
    int first = keyword.text() == null ? -1 : keyword.text().codePointAt(0);
    return first < 0
        || members.test(first)
        || (keyword.anyCase()
            && (members.test(Character.toUpperCase(first))
                || members.test(Character.toLowerCase(first))));
  }

  private static boolean defers(Instruction instruction) {
    if (instruction instanceof Instruction.Deferred) {
      return !(instruction instanceof Instruction.Pick pick && pick.bounded);
    }
    return !(instruction instanceof Instruction.Rounds rounds && rounds.outermost)
        && instruction.successors().stream().anyMatch(Instruction::defers);
  }
}
