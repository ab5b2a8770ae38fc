package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Binds {@code required}, {@code size} and slots, whose meaning depends on the declared type. */
record ValueChecks(SpecSite spec, TypeFacts types, TypeName valueType) {
  /** The map of a record may be empty, since its defaults fill it. */
  Condition required() {
    return isRecord()
        ? new Condition.Join(true, isThere(), Message.of(BuiltInCheck.REQUIRED.code()))
        : new Condition.BuiltIn(BuiltInCheck.REQUIRED, null);
  }

  private boolean isRecord() {
    return types.kinds(valueType).equals(Set.of(Kind.OBJECT)) && !types.isOpen(valueType);
  }

  private static List<Condition> isThere() {
    return List.of(
        new Condition.BuiltIn(BuiltInCheck.DEFINED, null),
        new Condition.Not(new Condition.BuiltIn(BuiltInCheck.NIL, null)));
  }

  @Nullable Condition size(RuleNode.Call call, List<Argument> arguments) {
    List<Integer> bounds = new ArrayList<>();
    for (Argument argument : arguments) {
      if (argument instanceof Argument.Literal literal
          && literal.value() instanceof Long bound
          && bound >= 0
          && bound <= Integer.MAX_VALUE) {
        bounds.add(bound.intValue());
      }
    }
    if (bounds.size() != arguments.size()
        || bounds.isEmpty()
        || bounds.size() > 2
        || bounds.get(0) > bounds.get(bounds.size() - 1)) {
      spec.error(
          call.span(),
          RuleFault.CHECK_ARGUMENT_TYPE.message(
              "size", "one size, or the least and then the greatest, as in size(1, 30)"));
      return null;
    }
    return new Condition.Size(bounds.get(0), bounds.get(bounds.size() - 1));
  }

  /**
   * Returns the condition of a slot: that the value, once its text is read, is of the slot's kind.
   */
  Condition slot(SlotParser slot) {
    Set<Kind> kinds = types.kinds(slot.type());
    BuiltInCheck check =
        Kind.numbers().containsAll(kinds)
            ? BuiltInCheck.NUMBER
            : kinds.size() > 1 || isRecord()
                ? null
                : switch (kinds.iterator().next()) {
                  case STRING -> BuiltInCheck.STRING;
                  case BOOLEAN -> BuiltInCheck.BOOLEAN;
                  case ARRAY, ARGS -> BuiltInCheck.ARRAY;
                  case DATE -> BuiltInCheck.DATE;
                  case OBJECT -> BuiltInCheck.OBJECT;
                  default -> null;
                };
    Condition fits =
        check != null
            ? new Condition.BuiltIn(check, null)
            : slot.type() instanceof ClassName type && type.packageName().startsWith("java.")
                ? new Condition.Instance(type, kinds)
                : Condition.Join.of(true, isThere());
    return new Condition.Slot(slot, fits);
  }
}
