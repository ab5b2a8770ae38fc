package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.metasyntax.processor.common.model.PositionalCall;
import dev.metasyntax.scan.DeclaredOrder;
import java.util.List;

/** Makes a parser or a validator refuse to load once its calls would swap values. */
public final class OrderGuard {
  private OrderGuard() {}

  /** Returns a generated type that checks some calls. Records make none, and stay as they are. */
  public static TypeSpec add(ClassName name, TypeSpec type, List<PositionalCall> calls) {
    if (calls.isEmpty() || type.kind() != TypeSpec.Kind.CLASS) {
      return type;
    }
    CodeBlock.Builder checks = CodeBlock.builder();
    for (PositionalCall call : calls) {
      CodeBlock names =
          call.names().stream()
              .map(each -> CodeBlock.of("$S", each))
              .collect(CodeBlock.joining(", "));
      if (call.method() == null) {
        checks.addStatement(
            "$T.ofComponents($T.class, $T.class, $L)",
            DeclaredOrder.class,
            name,
            call.target(),
            names);
      } else {
        checks.addStatement(
            "$T.ofParameters($T.class, $T.class, $S, $L)",
            DeclaredOrder.class,
            name,
            call.target(),
            call.method(),
            names);
      }
    }
    return type.toBuilder().addStaticBlock(checks.build()).build();
  }
}
