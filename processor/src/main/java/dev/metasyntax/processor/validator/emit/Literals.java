package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.emit.Code;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the values that are known at compile time as expressions. */
final class Literals {
  private Literals() {}

  static CodeBlock of(@Nullable Object value) {
    if (value == null) {
      return CodeBlock.of("null");
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      return CodeBlock.of(
          "$T.$L",
          Double.class,
          number.isNaN() ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
    } else if (value instanceof Message message) {
      return CodeBlock.of(
          "$T.of($L)",
          Message.class,
          Stream.concat(Stream.of(message.code()), message.arguments().stream())
              .map(Literals::of)
              .collect(CodeBlock.joining(", ")));
    } else if (value instanceof List<?> items) {
      return list(items);
    } else if (value instanceof Pattern || value instanceof BigDecimal) {
      return CodeBlock.of(
          value instanceof Pattern ? "$T.compile($S)" : "new $T($S)", value.getClass(), value);
    } else if (value instanceof Temporal || value instanceof Duration) {
      return CodeBlock.of("$T.parse($S)", value.getClass(), value);
    }
    return Code.literal(value);
  }

  private static CodeBlock list(List<?> items) {
    CodeBlock list = items.stream().map(Literals::of).collect(CodeBlock.joining(", "));
    if (items.stream().anyMatch(Objects::isNull)) {
      return CodeBlock.of(
          "$T.unmodifiableList($T.asList(new $T[] {$L}))",
          Collections.class,
          Arrays.class,
          Object.class,
          list);
    }
    // Inferring the type of a long list, or of lists in lists, would take javac too long.
    boolean plain = items.size() <= 10 && items.stream().noneMatch(List.class::isInstance);
    return CodeBlock.of(
        "$T.$Lof($L)", List.class, plain ? "" : CodeBlock.of("<$T>", Object.class), list);
  }
}
