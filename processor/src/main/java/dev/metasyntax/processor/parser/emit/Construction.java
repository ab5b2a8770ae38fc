package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.emit.ConverterCode;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.ResultRecord;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The variables of one method that builds a record, and the call that ends it. */
final class Construction {
  private final Tables tables;
  private final TokenValues values;
  private final Set<String> taken =
      new HashSet<>(Set.of("s", "scan", "i", "start", "end", "placeholder", "built"));
  private final Map<String, CodeBlock> arguments = new LinkedHashMap<>();

  Construction(Tables tables, Collection<String> reserved) {
    this.tables = tables;
    this.values = new TokenValues(tables);
    taken.addAll(reserved);
  }

  String fresh(String name) {
    return Code.fresh(taken, name);
  }

  /** Returns the variable of a component, which is its argument unless another is given. */
  String local(Component component) {
    String name = fresh(Spelling.decapitalize(component.name()));
    pass(component, CodeBlock.of("$L", name));
    return name;
  }

  void pass(Component component, CodeBlock argument) {
    arguments.put(component.name(), argument);
  }

  /** Returns what a value that is no collection holds if it is left out. */
  CodeBlock initial(Part.Value value) {
    if (value instanceof Part.Slot slot && !slot.fallback().isEmpty()) {
      return values.fallback(slot);
    }
    return value instanceof Part.Slot slot && slot.isFlag()
        ? CodeBlock.of("false")
        : absent(value.component(), value.holder());
  }

  static CodeBlock absent(Component component, Holder holder) {
    return holder.isOptional()
        ? CodeBlock.of("$T.empty()", holder.optionalClass())
        : CodeBlock.of(Code.zero(component.type()));
  }

  /** Returns the arguments in the order of the spec. */
  CodeBlock inSpecOrder() {
    return CodeBlock.join(arguments.values(), ", ");
  }

  CodeBlock create(ResultRecord result) {
    return result.isItself()
        ? inSpecOrder()
        : CodeBlock.of("new $T($L)", result.type(), argumentsOf(result));
  }

  private CodeBlock argumentsOf(ResultRecord result) {
    // A group that is called without a command has no part for its member.
    return result.arguments().stream()
        .map(
            name ->
                arguments.containsKey(name)
                    ? arguments.get(name)
                    : CodeBlock.of("$T.empty()", Optional.class))
        .collect(CodeBlock.joining(",$W"));
  }

  /** Returns the record of a whole spec. */
  void finish(MethodSpec.Builder method, ResultRecord result) {
    if (tables.isShared()) {
      method.addStatement("return $L($L)", InheritedNames.NEW_COMMAND, argumentsOf(result));
    } else if (result.validator() == null || result.context() != null) {
      method.addStatement("return $L", validated(result));
    } else {
      method
          .addStatement("$T built = $L", result.type(), create(result))
          .addStatement("$T.require(built)", result.validator())
          .addStatement("return built");
    }
  }

  private CodeBlock validated(ResultRecord result) {
    ClassName validator = result.validator();
    if (validator == null) {
      return create(result);
    }
    return CodeBlock.of(
        result.context() == null ? "valid($L, $L)" : "$L.validIn(this.context, $L)",
        instanceOf(validator),
        create(result));
  }

  /** Returns a nested record; if it is refused, the error points at the token {@code open}. */
  void finishNested(MethodSpec.Builder method, ResultRecord result) {
    CodeBlock built = validated(result);
    ClassName family = result.familyValidator();
    if (family != null) {
      built = CodeBlock.of("($T) valid($L, $L)", result.type(), instanceOf(family), built);
    }
    if (result.checked()) {
      method
          .beginControlFlow("try")
          .addStatement("return $L", built)
          .nextControlFlow("catch ($L e)", Code.REFUSALS)
          .addStatement("throw refusedAt(open, e)")
          .endControlFlow();
    } else {
      method.addStatement("return $L", built);
    }
  }

  private String instanceOf(ClassName validator) {
    return ConverterCode.instanceOf(validator, tables::constant);
  }
}
