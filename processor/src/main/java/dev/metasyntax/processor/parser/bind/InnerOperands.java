package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps an inner operand from reading the sign that parts it from the next one. In {@code <x>
 * between <low> and <high>}, the low bound would take {@code and <high>} if {@code and} is also an
 * operator, so it takes only those that bind tighter. So does an item of a list, for its separator.
 */
final class InnerOperands {
  private final ClassName type;

  /** For the sign of each plain infix operator, the level just above that operator's. */
  private final Map<String, Integer> levelAbove = new HashMap<>();

  private InnerOperands(ClassName type, List<Tree.Subtype> subtypes) {
    this.type = type;
    for (Tree.Subtype subtype : subtypes) {
      List<Part> parts = withoutSpaces(subtype.parts());
      if (subtype.opensWithOperand() && subtype.rightOperand() != null && parts.size() == 3) {
        for (Part.Keyword sign : Openers.of(parts.subList(1, 2)).words()) {
          levelAbove.merge(sign.text(), subtype.level() + 1, Math::max);
        }
      }
    }
  }

  /** Returns the subtypes of a type, whose operators are known, with such operands bounded. */
  static List<Tree.Subtype> bound(ClassName type, List<Tree.Subtype> subtypes) {
    InnerOperands operands = new InnerOperands(type, subtypes);
    return subtypes.stream()
        .map(
            one ->
                new Tree.Subtype(
                    one.tag(),
                    operands.sequence(one.parts()),
                    one.result(),
                    one.doc(),
                    one.level(),
                    one.chains()))
        .toList();
  }

  private List<Part> sequence(List<Part> parts) {
    List<Part> bounded = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      List<Part> next = withoutSpaces(parts.subList(i + 1, parts.size()));
      bounded.add(
          next.size() > 1 && next.get(0) instanceof Part.Keyword sign && isCall(next.get(1))
              ? before(sign.text(), inside(parts.get(i)))
              : inside(parts.get(i)));
    }
    return bounded;
  }

  private Part inside(Part part) {
    if (part instanceof Part.Group group) {
      return new Part.Group(
          group.optional(),
          group.branches().stream()
              .map(
                  way ->
                      new Part.Branch(
                          sequence(way.parts()), way.marked(), way.fromTag(), way.toTag()))
              .toList());
    } else if (part instanceof Part.Repeat repeat) {
      List<String> words = repeat.count().separatorWords();
      String separator = words.isEmpty() && repeat.count().commas() ? "," : String.join(" ", words);
      return new Part.Repeat(
          repeat.body().size() == 1
              ? List.of(before(separator, inside(repeat.body().get(0))))
              : sequence(repeat.body()),
          repeat.count());
    }
    return part;
  }

  private Part before(String sign, Part part) {
    NodeCall call = NodeCall.of(part);
    Integer level = levelAbove.get(sign);
    return level != null
            && call != null
            && call.type().equals(type)
            && call.role() == NodeCall.Role.INNER
        ? OperatorBinder.operand(type, part, call.role(), level)
        : part;
  }

  private boolean isCall(Part part) {
    NodeCall call = NodeCall.of(part);
    return call != null && call.type().equals(type);
  }

  private static List<Part> withoutSpaces(List<Part> parts) {
    return parts.stream()
        .filter(part -> !(part instanceof Part.Gap || part instanceof Part.Space))
        .toList();
  }
}
