package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Complains about types that no text could be, and about calls that would never end. */
final class TreeChecks {
  private final Tree tree;
  private final BiConsumer<Tree.Subtype, Diagnosis> complain;

  TreeChecks(Tree tree, BiConsumer<Tree.Subtype, Diagnosis> complain) {
    this.tree = tree;
    this.complain = complain;
  }

  void check() {
    Set<ClassName> empty = typesWhere(true);
    for (Tree.NodeType type : tree.types()) {
      for (Tree.Subtype subtype : type.subtypes()) {
        Diagnosis fault = fault(type, subtype, empty);
        if (fault != null) {
          complain.accept(subtype, fault);
          return;
        }
      }
    }
    Set<ClassName> finite = typesWhere(false);
    tree.types().stream()
        .filter(type -> !finite.contains(type.name()))
        .findFirst()
        .ifPresent(
            type ->
                complain.accept(
                    type.subtypes().get(0),
                    SlotFault.SPEC_HOLDS_ITSELF.message(type.name().simpleName())));
  }

  private @Nullable Diagnosis fault(
      Tree.NodeType type, Tree.Subtype subtype, Set<ClassName> empty) {
    List<Part> own =
        subtype.parts().subList(subtype.opensWithOperand() ? 1 : 0, subtype.parts().size());
    if (!subtype.opensWithOperand() && opensWith(own, type.name(), empty, new HashSet<>())) {
      return SlotFault.LEFT_RECURSION.message(subtype.name(), type.name().simpleName());
    }
    boolean repeatsNothing =
        Part.flatten(own)
            .anyMatch(
                part ->
                    part instanceof Part.Repeat repeat
                        && !repeat.count().commas()
                        && repeat.count().separatorWords().isEmpty()
                        && canDoWith(repeat.body(), empty, true));
    return repeatsNothing || (type.isGrammar() && canDoWith(own, empty, true))
        ? SlotFault.NODE_OF_NOTHING.message(subtype.name())
        : null;
  }

  /** Returns the types that can match nothing, or else those that can match any text of an end. */
  private Set<ClassName> typesWhere(boolean noText) {
    Set<ClassName> found = new HashSet<>();
    for (int pass = 0; pass < tree.types().size(); pass++) {
      for (Tree.NodeType type : tree.types()) {
        if (type.subtypes().stream()
            .anyMatch(subtype -> canDoWith(subtype.parts(), found, noText))) {
          found.add(type.name());
        }
      }
    }
    return found;
  }

  /** Returns whether some parts can match with calls of only some types and, if asked, no text. */
  private static boolean canDoWith(List<Part> parts, Set<ClassName> types, boolean noText) {
    return parts.stream().allMatch(part -> canDoWith(part, types, noText));
  }

  private static boolean canDoWith(Part part, Set<ClassName> types, boolean noText) {
    NodeCall call = NodeCall.of(part);
    if (call != null) {
      return types.contains(call.type());
    } else if (Openers.of(List.of(part)).nullable()) {
      return true;
    } else if (part instanceof Part.AnyOrder) {
      return part.sequences().stream().allMatch(inner -> canDoWith(inner, types, noText));
    } else if (part.sequences().isEmpty()) {
      return !noText
          || (part instanceof Part.Slot slot
              && slot.union().tokens().stream().anyMatch(Union.Token::mayBeEmpty));
    }
    return part.sequences().stream().anyMatch(inner -> canDoWith(inner, types, noText));
  }

  /** Returns whether some parts can call a type before they have read any text. */
  private boolean opensWith(
      List<Part> parts, ClassName goal, Set<ClassName> empty, Set<ClassName> seen) {
    for (Part part : parts) {
      NodeCall call = NodeCall.of(part);
      List<List<Part>> inside =
          call == null
              ? part.sequences()
              : seen.add(call.type()) ? operandsOf(call.type()) : List.of();
      if ((call != null && call.type().equals(goal))
          || inside.stream().anyMatch(inner -> opensWith(inner, goal, empty, seen))) {
        return true;
      } else if (!canDoWith(part, empty, true)) {
        return false;
      }
    }
    return false;
  }

  private List<List<Part>> operandsOf(ClassName name) {
    return tree.types().stream()
        .filter(type -> type.name().equals(name))
        .flatMap(type -> type.operands().stream())
        .map(Tree.Subtype::parts)
        .toList();
  }
}
