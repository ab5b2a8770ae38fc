package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The code for the list, the set or the map of a value that comes many times. */
final class CollectionCode {
  private CollectionCode() {}

  /** Returns the type of the variable that gathers the elements. */
  static TypeName typeOf(Part.Value value) {
    if (value instanceof Part.Nest nest && nest.isMap()) {
      TypeName[] arguments =
          Part.values(nest.cases().get(0).parts()).stream()
              .map(inner -> inner.component().type())
              .toArray(TypeName[]::new);
      if (nest.collects()) {
        arguments[1] = ParameterizedTypeName.get(ClassName.get(List.class), arguments[1]);
      }
      return ParameterizedTypeName.get(ClassName.get(Map.class), arguments);
    }
    return ParameterizedTypeName.get(
        ClassName.get(value.isSet() ? Set.class : List.class),
        value instanceof Part.Nest nest ? nest.type() : ((Part.Slot) value).values().elementType());
  }

  /** Returns a new collection, which keeps the order of the input. */
  static CodeBlock create(Part.Value value) {
    return CodeBlock.of(
        "new $T<>()",
        value.isMap()
            ? LinkedHashMap.class
            : value.isSet() ? LinkedHashSet.class : ArrayList.class);
  }

  /**
   * Returns what a record is given for the collection in a variable.
   *
   * @param freezes whether it must be made immutable, since no generated constructor does it
   */
  static CodeBlock finished(Part.Value value, String name, boolean freezes, TokenValues values) {
    CodeBlock all =
        !freezes
            ? CodeBlock.of("$L", name)
            : value.isSet() || value.isMap()
                ? CodeBlock.of(
                    "$T.unmodifiable$L($L)", Collections.class, value.isMap() ? "Map" : "Set", name)
                : CodeBlock.of("$T.copyOf($L)", List.class, name);
    return value instanceof Part.Slot slot && !slot.fallback().isEmpty()
        ? CodeBlock.of("$L.isEmpty() ? $L : $L", name, values.fallback(slot), all)
        : all;
  }
}
