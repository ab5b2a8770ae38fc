package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.Associativity;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds which subtypes of a grammar are operators, and tells their operands how tightly to bind.
 */
final class OperatorBinder {
  private final ClassName type;
  private final boolean isGrammar;
  private final TreeSet<Integer> precedences = new TreeSet<>();

  /** For each precedence, the first infix operator that has it. */
  private final Map<Integer, TreeBinder.Draft> firstInfix = new HashMap<>();

  OperatorBinder(ClassName type, boolean isGrammar) {
    this.type = type;
    this.isGrammar = isGrammar;
  }

  List<Tree.Subtype> bind(List<TreeBinder.Draft> drafts) {
    drafts.forEach(this::check);
    return InnerOperands.bound(type, drafts.stream().map(this::subtype).toList());
  }

  private void check(TreeBinder.Draft draft) {
    Integer precedence = precedence(draft);
    boolean operator = opens(draft) || ends(draft);
    if (operator && precedence == null) {
      draft
          .complain()
          .accept(SlotFault.OPERATOR_NEEDS_PRECEDENCE.message(name(draft), type.simpleName()));
    } else if (isGrammar
        && !operator
        && (precedence != null || draft.annotation().value("associativity") != null)) {
      draft.complain().accept(SlotFault.PRECEDENCE_OF_NO_OPERATOR.message(name(draft)));
    } else if (operator && precedence != null) {
      precedences.add(precedence);
      TreeBinder.Draft first =
          opens(draft) && ends(draft) ? firstInfix.putIfAbsent(precedence, draft) : null;
      if (first != null && associativity(first) != associativity(draft)) {
        draft
            .complain()
            .accept(SlotFault.MIXED_ASSOCIATIVITY.message(name(first), name(draft), precedence));
      }
    }
  }

  private Tree.Subtype subtype(TreeBinder.Draft draft) {
    Part.Case bound = draft.bound();
    ResultRecord result = Objects.requireNonNull(bound.result());
    Integer precedence = precedence(draft);
    if (precedence == null || !(opens(draft) || ends(draft))) {
      return new Tree.Subtype(bound.tag(), bound.parts(), result, bound.doc(), 0, true);
    }
    int level = precedences.headSet(precedence, true).size();
    Associativity grouping = associativity(firstInfix.getOrDefault(precedence, draft));
    List<Part> parts = new ArrayList<>(bound.parts());
    if (opens(draft)) {
      parts.set(0, operand(type, parts.get(0), NodeCall.Role.LEFT, 0));
    }
    if (ends(draft)) {
      boolean right = grouping == Associativity.RIGHT;
      NodeCall.Role role =
          right || !opens(draft) ? NodeCall.Role.RIGHT : NodeCall.Role.RIGHT_IN_CHAIN;
      parts.set(
          parts.size() - 1,
          operand(type, parts.get(parts.size() - 1), role, right ? level : level + 1));
    }
    boolean chains =
        !opens(draft) || (ends(draft) ? grouping : associativity(draft)) != Associativity.NONE;
    return new Tree.Subtype(bound.tag(), parts, result, bound.doc(), level, chains);
  }

  /** Returns a slot that calls a type, with another role and level. */
  static Part operand(ClassName type, Part part, NodeCall.Role role, int level) {
    Part.Slot slot = (Part.Slot) part;
    return new NodeCall(type, role, level, null)
        .slot(
            slot.union().fromTag(),
            slot.component(),
            slot.holder(),
            slot.is(Part.Slot.Trait.LOOSE));
  }

  private boolean opens(TreeBinder.Draft draft) {
    return isOperand(draft, 0);
  }

  private boolean ends(TreeBinder.Draft draft) {
    return isOperand(draft, draft.bound().parts().size() - 1);
  }

  /** An operand alone is no operator: it is left recursion, which is reported as that. */
  private boolean isOperand(TreeBinder.Draft draft, int index) {
    List<Part> parts = draft.bound().parts();
    NodeCall call = isGrammar && parts.size() > 1 ? NodeCall.of(parts.get(index)) : null;
    return call != null && call.type().equals(type);
  }

  private static @Nullable Integer precedence(TreeBinder.Draft draft) {
    return draft.annotation().value("precedence") == null
        ? null
        : draft.annotation().get("precedence", Integer.class, 0);
  }

  private static Associativity associativity(TreeBinder.Draft draft) {
    AnnotationValue value = draft.annotation().value("associativity");
    return value != null && value.getValue() instanceof VariableElement constant
        ? Associativity.valueOf(constant.getSimpleName().toString())
        : Associativity.LEFT;
  }

  private static String name(TreeBinder.Draft draft) {
    return Objects.requireNonNull(draft.bound().result()).type().simpleName();
  }
}
