package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.scan.Copies;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The expression that copies a component as deep as its declared type allows. */
final class Copying {
  private static final Map<String, String> METHODS =
      Map.of(
          "java.util.List", "list",
          "java.util.Collection", "list",
          "java.lang.Iterable", "list",
          "java.util.Set", "set",
          "java.util.SortedSet", "sortedSet",
          "java.util.NavigableSet", "sortedSet",
          "java.util.Map", "map",
          "java.util.SortedMap", "sortedMap",
          "java.util.NavigableMap", "sortedMap",
          "java.util.Optional", "optional");

  /** The constructor's parameters, which no lambda's parameter may hide. */
  private final List<String> taken;

  Copying(RecordType record) {
    this.taken = record.components().stream().map(Component::name).toList();
  }

  CodeBlock of(Component component) {
    CodeBlock name = CodeBlock.of("$L", component.name());
    return Objects.requireNonNullElse(of(component.type(), name, component.name(), 1), name);
  }

  /** Returns the copy for a parser's record, which has no rules to refuse a null. */
  CodeBlock required(Component component) {
    TypeName type = component.type();
    if (type.isPrimitive() || component.nullable() != null) {
      return of(component);
    }
    String name = component.name();
    // To infer the type would take javac most of its time on a record. But a component named java
    // may force a static import, which cannot be given one.
    CodeBlock present =
        taken.contains("java")
            ? CodeBlock.of("$1T.requireNonNull($2L, $2S)", Objects.class, name)
            : CodeBlock.of("$1T.<$2T>requireNonNull($3L, $3S)", Objects.class, type, name);
    if (is(type, List.class) || is(type, Collection.class)) {
      return CodeBlock.of("$T.copyOf($L)", List.class, present);
    }
    TypeName held = Holder.held(type);
    if (!is(held, Set.class) && !is(held, Map.class)) {
      return present;
    }
    // Optional.map would need a lambda, which slows the first parse.
    return held.equals(type)
        ? Objects.requireNonNull(of(type, present, name, 1))
        : CodeBlock.of(
            "$T.ofNullable($L)",
            Optional.class,
            of(held, CodeBlock.of("$L.orElse(null)", present), name, 1));
  }

  private static boolean is(TypeName type, Class<?> raw) {
    return type instanceof ParameterizedTypeName generic
        && generic.rawType().equals(ClassName.get(raw));
  }

  /** Returns null if values of the type need no copy, or allow none. */
  private @Nullable CodeBlock of(TypeName type, CodeBlock value, String path, int depth) {
    if (type.equals(ClassName.OBJECT)) {
      return CodeBlock.of("$T.deep($L, $S)", Copies.class, value, path);
    }
    String each = Code.fresh(new HashSet<>(taken), "each" + "Inner".repeat(depth - 1));
    if (type instanceof ArrayTypeName array) {
      CodeBlock inner = of(array.componentType(), CodeBlock.of("$L", each), path, depth + 1);
      return inner == null
          ? CodeBlock.of("$1L == null ? null : $1L.clone()", value)
          : CodeBlock.of("$T.array($L, $L -> $L)", Copies.class, value, each, inner);
    }
    if (type.toString().matches("java\\.util\\.Optional(Int|Long|Double)")) {
      return CodeBlock.of("$1L == null ? $2T.empty() : $1L", value, type);
    }
    if (!(type instanceof ParameterizedTypeName generic)
        || !METHODS.containsKey(generic.rawType().canonicalName())) {
      return null;
    }
    String method = METHODS.get(generic.rawType().canonicalName());
    List<TypeName> bounds = generic.typeArguments().stream().map(Copying::upperBound).toList();
    if (method.startsWith("sorted") && generic.typeArguments().get(0) instanceof WildcardTypeName) {
      // Its comparator is for a type that has no name.
      return CodeBlock.of("$T.$L($L, null)", Copies.class, method, value);
    }
    CodeBlock inner = of(bounds.get(bounds.size() - 1), CodeBlock.of("$L", each), path, depth + 1);
    return CodeBlock.of(
        "$T.<$L>$L($L, $L)",
        Copies.class,
        bounds.stream().map(bound -> CodeBlock.of("$T", bound)).collect(CodeBlock.joining(", ")),
        method,
        value,
        inner == null ? CodeBlock.of("null") : CodeBlock.of("$L -> $L", each, inner));
  }

  private static TypeName upperBound(TypeName argument) {
    return argument instanceof WildcardTypeName wildcard ? wildcard.upperBounds().get(0) : argument;
  }
}
