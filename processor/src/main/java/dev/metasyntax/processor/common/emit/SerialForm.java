package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.scan.serial.StoredRecord;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The method that lets a record with optionals or paths through Java serialization. */
final class SerialForm {
  private static final String METHOD = "writeReplace";

  /** The types that are not serializable, and those that can hold one of them. */
  private static final Set<String> NEED_HELP =
      Set.of(
          "java.util.Optional",
          "java.util.OptionalInt",
          "java.util.OptionalLong",
          "java.util.OptionalDouble",
          "java.nio.charset.Charset",
          "java.nio.file.Path",
          "java.lang.Comparable",
          "java.lang.Object");

  private SerialForm() {}

  /** Returns the method, unless the record can do without or an accessor has taken its name. */
  static Optional<MethodSpec> writeReplace(RecordType record) {
    List<Component> components = record.components();
    if (components.stream().noneMatch(component -> needsHelp(component.type()))
        || components.stream().anyMatch(component -> component.name().equals(METHOD))) {
      return Optional.empty();
    }
    CodeBlock values =
        components.stream()
            .map(component -> CodeBlock.of("$L", component.name()))
            .collect(CodeBlock.joining(",$W"));
    return Optional.of(
        MethodSpec.methodBuilder(METHOD)
            .addModifiers(Modifier.PRIVATE)
            .returns(Object.class)
            .addStatement(
                "return $T.of(this, new $T[] {$L})", StoredRecord.class, Object.class, values)
            .build());
  }

  private static boolean needsHelp(TypeName type) {
    if (type instanceof ParameterizedTypeName generic) {
      return needsHelp(generic.rawType())
          || generic.typeArguments().stream().anyMatch(SerialForm::needsHelp);
    }
    if (type instanceof WildcardTypeName wildcard) {
      return needsHelp(wildcard.upperBounds().get(0));
    }
    return type instanceof ArrayTypeName array
        ? needsHelp(array.componentType())
        : type instanceof ClassName name && NEED_HELP.contains(name.canonicalName());
  }
}
