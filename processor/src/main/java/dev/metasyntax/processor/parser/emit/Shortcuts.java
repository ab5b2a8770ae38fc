package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code parse} and {@code exec} for a spec that needs nothing but its matcher. The
 * inherited ones do the same, but the JIT compiler compiles them once for all parsers.
 */
final class Shortcuts {
  private Shortcuts() {}

  static List<MethodSpec> of(ClassName value) {
    return List.of(
        start("parse", value)
            .addStatement("$T value = match(s, 0, PLAIN)", Object.class)
            .beginControlFlow("if (value != null)")
            .addStatement("return ($T) value", value)
            .endControlFlow()
            .endControlFlow()
            .addStatement("return super.parse(input)")
            .build(),
        start("exec", ParameterizedTypeName.get(ClassName.get(Optional.class), value))
            .addStatement("return $T.ofNullable(($T) match(s, 0, PLAIN))", Optional.class, value)
            .endControlFlow()
            .addStatement("return super.exec(input)")
            .build());
  }

  private static MethodSpec.Builder start(String name, TypeName result) {
    return Code.override(name, Modifier.PUBLIC)
        .returns(result)
        .addParameter(CharSequence.class, "input")
        .beginControlFlow("if (input instanceof $T s && isUsual(s))", String.class);
  }
}
