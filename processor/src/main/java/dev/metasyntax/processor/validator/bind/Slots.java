package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Has the slots of rules bound as small specs, each once, and checks that they stand where text
 * can.
 */
final class Slots {
  private record Use(Span span, @Nullable TypeName type) {}

  private final RuleText text;
  private final Specs specs;
  private final Map<Use, Optional<SlotParser>> bound = new HashMap<>();

  /** The slot of each path, without the subtypes on it, since a map is read by its keys alone. */
  private final Map<String, Use> byPath = new HashMap<>();

  Slots(RuleText text, Specs specs) {
    this.text = text;
    this.specs = specs;
  }

  /** Returns the parser for a member of some type, or of the slot's own; null after a complaint. */
  @Nullable SlotParser bind(RuleNode rule, RuleNode.Slot slot, @Nullable TypeName type) {
    Span span = slot.span();
    String name = rule.pathSpan().in(text.spec.text());
    return bound
        .computeIfAbsent(
            new Use(span, type),
            use ->
                Optional.ofNullable(
                    specs.slot(text.spec, span, text.at(span).vocabulary(), name, type)))
        .orElse(null);
  }

  /** The same for a path that is bound. */
  @Nullable SlotParser bind(RuleNode rule, RuleNode.Slot slot, Paths.Bound path, boolean derived) {
    TypeName declared = Holder.held(path.type());
    TypeName type = derived || declared.equals(ClassName.OBJECT) ? null : declared;
    SlotParser parser = bind(rule, slot, type);
    if (parser == null || parser.keepsText()) {
      return parser;
    }
    String shown = PathStep.show(path.steps());
    Use use = new Use(slot.span(), type);
    if (!path.steps().stream().allMatch(PathStep::isDeclared)) {
      text.spec.error(slot.span(), RuleFault.SLOT_WITHOUT_MEMBER.message(shown));
      return null;
    } else if (!byPath.computeIfAbsent(shown, key -> use).equals(use)) {
      text.spec.error(slot.span(), RuleFault.SLOT_GIVEN_TWICE.message(shown));
      return null;
    }
    return parser;
  }
}
