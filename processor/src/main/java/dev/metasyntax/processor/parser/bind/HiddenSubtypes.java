package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the subtypes of a grammar that lose a tie to one that takes any word. After {@code
 * <text:text>}, neither {@code -<operand>} nor {@code <field:word>:<value:text>} reads more of
 * {@code -a} or {@code from:me}, and the first wins.
 */
final class HiddenSubtypes {
  private HiddenSubtypes() {}

  /** Returns the earlier subtype that hides one, if there is any. */
  static Tree.@Nullable Subtype hiding(Tree.NodeType type, Tree.Subtype subtype) {
    return isOneWord(type, subtype)
        ? type.operands().stream()
            .takeWhile(earlier -> earlier.tag() != subtype.tag())
            .filter(HiddenSubtypes::takesAnyWord)
            .findFirst()
            .orElse(null)
        : null;
  }

  /** A word ends at a bracket and at the sign of an operator, so those make no single word. */
  private static boolean isOneWord(Tree.NodeType type, Tree.Subtype subtype) {
    List<String> signs =
        Part.words(type.operators().stream().flatMap(one -> one.parts().stream()).toList());
    List<String> words = Part.words(subtype.parts());
    return !subtype.opensWithOperand()
        && !words.isEmpty()
        && Part.flatten(subtype.parts()).noneMatch(Part.Gap.class::isInstance)
        && words.stream()
            .noneMatch(word -> signs.contains(word) || word.matches(".*[()\\[\\]{}<>\\s].*"));
  }

  private static boolean takesAnyWord(Tree.Subtype subtype) {
    return subtype.parts().size() == 1
        && subtype.parts().get(0) instanceof Part.Slot slot
        && slot.union().tokens().stream()
            .anyMatch(
                token ->
                    token.converter() == null && token.reader().has(BuiltInType.Trait.ANY_WORD));
  }
}
