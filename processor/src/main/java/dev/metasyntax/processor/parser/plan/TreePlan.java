package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Settings;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The matchers of a type that holds itself: one program for each subtype, and the order in which
 * the signs of operators are tried.
 *
 * @param plan has each subtype's program among its values, under the subtype's tag
 * @param passing by tag, the parts as planned of each subtype whose tokens are passed on, and not
 *     logged
 * @param framesPerCall how many methods at most lie between a call and the next
 * @param punctuation the chars but letters and digits that a keyword in or after the tree starts
 *     with
 */
public record TreePlan(
    Tree tree, Plan plan, Map<Integer, List<Part>> passing, int framesPerCall, String punctuation) {
  /**
   * The methods of a call that are no instruction's: the call, the fold, the longest match, a list.
   */
  private static final int FRAMES_OF_A_CALL = 7;

  /** One way in which an operator can start; the text is empty if it has no sign. */
  public record Sign(String text, boolean anyCase, Tree.Subtype operator) {}

  /** Plans a tree that a spec with some plan calls. */
  public static TreePlan of(Tree tree, Plan caller, Settings settings) {
    Map<Integer, MatchProgram> programs = new LinkedHashMap<>();
    Map<Integer, MatchProgram> listing = new HashMap<>();
    Map<Integer, List<Part>> passing = new HashMap<>();
    for (Tree.NodeType type : tree.types()) {
      for (Tree.Subtype subtype : type.subtypes()) {
        MatchProgram program = Lowering.ofNode(subtype.parts(), type, subtype, settings);
        programs.put(subtype.tag(), program);
        List<Part> listed = NodeLists.asCall(subtype.parts());
        List<Part> parts = listed == null ? subtype.parts() : listed;
        MatchProgram direct =
            listed == null ? program : Lowering.ofNode(parts, type, subtype, settings);
        // A refusal is traced to its word through the log.
        if (!subtype.result().checked() && Capturing.passes(direct, parts, Map.of())) {
          passing.put(subtype.tag(), parts);
          listing.put(subtype.tag(), direct);
        }
      }
    }
    List<Follower> follows = follows(tree, programs, caller);
    // Only now, since a list that is one call hides that its separator follows a node.
    programs.putAll(listing);
    programs
        .values()
        .forEach(
            program -> program.all(Instruction.End.class).forEach(end -> end.follows = follows));
    Plan plan = Planner.planNodes(tree, programs, settings);
    for (Tree.NodeType type : tree.types()) {
      type.operands()
          .forEach(
              subtype ->
                  describe(type, subtype, Objects.requireNonNull(programs.get(subtype.tag()))));
    }
    programs.values().forEach(program -> Closers.run(program, tree));
    String signs = punctuationOf(tree, follows);
    tree.types().stream()
        .filter(TreePlan::takesText)
        .flatMap(type -> type.subtypes().stream())
        .forEach(
            subtype -> keepWordsWhole(Objects.requireNonNull(programs.get(subtype.tag())), signs));
    int longest = programs.values().stream().mapToInt(TreePlan::longestPath).max().orElse(0);
    return new TreePlan(tree, plan, passing, FRAMES_OF_A_CALL + longest, signs);
  }

  /** Returns the program of a subtype. */
  public MatchProgram program(Tree.Subtype subtype) {
    return Objects.requireNonNull(plan.values().get(subtype.tag()));
  }

  /** Returns whether some subtype reads a list of a type's nodes by one call. */
  public boolean lists(Tree.NodeType type) {
    return passing.values().stream()
        .flatMap(List::stream)
        .map(NodeCall::of)
        .anyMatch(
            call -> call != null && call.listing() != null && call.type().equals(type.name()));
  }

  /** Returns whether a tree has an operator with no sign. */
  public static boolean joinsNeighbours(Tree tree) {
    return tree.types().stream()
        .flatMap(type -> signs(type).stream())
        .anyMatch(sign -> sign.text.isEmpty());
  }

  /** Returns the signs of a type's operators: the longer first, and those of no text last. */
  public static List<Sign> signs(Tree.NodeType type) {
    List<Sign> signs = new ArrayList<>();
    for (Tree.Subtype operator : type.operators()) {
      Openers openers = Openers.of(operator.parts().subList(1, operator.parts().size()));
      openers.words().forEach(word -> signs.add(new Sign(word.text(), word.anyCase(), operator)));
      if (openers.typed()) {
        signs.add(new Sign("", false, operator));
      }
    }
    // Of "is" and "is not", the one with more keywords is the longer.
    signs.sort(
        Comparator.comparing((Sign sign) -> sign.text.length())
            .thenComparing(
                sign ->
                    sign.operator.parts().stream()
                        .skip(1)
                        .takeWhile(part -> NodeCall.of(part) == null)
                        .count())
            .reversed());
    return signs;
  }

  /**
   * Returns the keywords that can come after some node. A word at the end of a node stops at them,
   * so that {@code (a or b)} has no term {@code b)}.
   */
  private static List<Follower> follows(
      Tree tree, Map<Integer, MatchProgram> programs, Plan caller) {
    List<Follower> follows = new ArrayList<>();
    Stream.concat(programs.values().stream(), caller.programs().stream())
        .flatMap(program -> program.all(Instruction.Token.class).stream())
        .filter(
            read ->
                read.token.reader() instanceof NodeCall call
                    && (call.tree() == null || tree.equals(call.tree())))
        .forEach(call -> follows.addAll(Follower.of(call)));
    for (Tree.NodeType type : tree.types()) {
      for (char bracket : type.brackets().toCharArray()) {
        Instruction keyword =
            new Instruction.Keyword(
                String.valueOf(bracket), false, new Instruction.End(Instruction.Ending.VALUE));
        follows.add(new Follower(keyword, false, true, false));
      }
    }
    if (follows.stream()
        .anyMatch(
            next -> !next.spaced() && next.mayBe(token -> token.reader() instanceof NodeCall))) {
      // Where nodes stand side by side, a bracket starts the next. The dash of "e-mail" does not.
      programs.values().stream()
          .flatMap(program -> Follower.first(program.start()).stream())
          .filter(
              first ->
                  first.words().stream()
                      .anyMatch(word -> word != null && word.matches("[(\\[{].*")))
          .forEach(follows::add);
    }
    follows.removeIf(next -> next.words().isEmpty());
    return follows;
  }

  /**
   * An operand's first token is missed under the operand's name, and none of its words is a sign.
   */
  private static void describe(Tree.NodeType type, Tree.Subtype subtype, MatchProgram program) {
    Set<Instruction> first =
        Follower.first(program.start()).stream()
            .map(Follower::instruction)
            .collect(Collectors.toSet());
    List<String> reserved = subtype.level() == 0 ? type.reservedWords() : List.of();
    for (Instruction instruction : program.instructions()) {
      UnaryOperator<Reading> described =
          reading -> {
            Reader reader = reading.token().reader();
            boolean isText =
                reader.has(BuiltInType.Trait.VERBATIM) || reader instanceof Reader.Custom;
            String opens =
                first.contains(instruction) && type.subtypes().size() > 1 ? subtype.name() : null;
            return reading.inNode(
                new Reading.InNode(opens, isText ? reserved : List.of(), null, type.anyCase()));
          };
      if (instruction instanceof Instruction.Token read) {
        read.reading = described.apply(read.reading());
      } else if (instruction instanceof Instruction.Loop loop) {
        loop.readings = loop.readings.stream().map(described).toList();
      }
    }
  }

  /** Returns whether an operand can be a word with punctuation in it. */
  private static boolean takesText(Tree.NodeType type) {
    return type.operands().stream()
        .anyMatch(
            subtype ->
                subtype.parts().get(0) instanceof Part.Slot slot
                    && slot.union().tokens().stream().anyMatch(TreePlan::holdsDashes));
  }

  private static boolean holdsDashes(Union.Token token) {
    TextShape shape = token.reader().shape();
    IntPredicate members = shape == null ? null : shape.holds();
    return members == null
        ? token.reader().has(BuiltInType.Trait.ANY_WORD)
        : members.test('-') && (members.test('a') || members.test('A'));
  }

  private static String punctuationOf(Tree tree, List<Follower> follows) {
    StringBuilder signs = new StringBuilder();
    Stream.concat(
            Part.words(tree.parts()).stream(),
            follows.stream().flatMap(next -> next.words().stream()))
        .filter(word -> word != null && !word.isEmpty())
        .mapToInt(word -> word.codePointAt(0))
        .filter(first -> !Character.isLetterOrDigit(first))
        .distinct()
        .forEach(signs::appendCodePoint);
    return signs.toString();
  }

  private static void keepWordsWhole(MatchProgram program, String signs) {
    for (Instruction.Take take : program.all(Instruction.Take.class)) {
      if (take.loose
          && !Follower.fixedWords(take).isEmpty()
          && Follower.of(take).stream()
              .allMatch(next -> next.mayBe(token -> token.reader() instanceof NodeCall))) {
        take.signsBeforeText = signs;
      }
    }
  }

  private static int longestPath(MatchProgram program) {
    Map<Instruction, Integer> lengths = new HashMap<>();
    for (Instruction instruction : program.callersFirst()) {
      int length = lengths.merge(instruction, 1, Math::max);
      instruction.successors().forEach(next -> lengths.merge(next, length + 1, Math::max));
    }
    return Collections.max(lengths.values());
  }

  /**
   * Returns the pairs, beyond the usual ones, whose opener an error may name. The angles of {@code
   * List<a>} are such a pair, unless some node has one without the other, as {@code a < b} does.
   */
  public String brackets() {
    String own =
        tree.types().stream().map(Tree.NodeType::brackets).distinct().collect(Collectors.joining());
    List<String> keywords =
        tree.subtypes().stream()
            .map(one -> String.join("", Part.words(one.parts())).replaceAll("[^<>]", ""))
            .toList();
    boolean angles =
        keywords.contains("<>")
            && keywords.stream().allMatch(found -> found.isEmpty() || found.equals("<>"))
            && Part.slots(tree.parts()).stream()
                .noneMatch(slot -> Part.words(List.of(slot)).contains("<"));
    return angles ? own + "<>" : own;
  }
}
