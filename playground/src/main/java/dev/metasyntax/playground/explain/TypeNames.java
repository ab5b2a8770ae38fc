package dev.metasyntax.playground.explain;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** Writes Java types by their simple names, and remembers the classes that it has named. */
final class TypeNames {
  private final Set<Class<?>> named = new LinkedHashSet<>();

  String of(Type type) {
    if (type instanceof ParameterizedType generic) {
      return of(generic.getRawType())
          + Arrays.stream(generic.getActualTypeArguments())
              .map(this::of)
              .collect(Collectors.joining(", ", "<", ">"));
    } else if (type instanceof Class<?> plain) {
      named.add(plain);
      return plain.getSimpleName();
    }
    return type.getTypeName();
  }

  Set<Class<?>> named() {
    return named;
  }
}
