package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a value in a map becomes a Java type. */
public sealed interface Conversion {
  /** A primitive, a string, a big number, an instant, or any object as it is. */
  record Scalar(TypeName type) implements Conversion {}

  /**
   * A type that a map can only hold as it is.
   *
   * @param contents what checks the classes of its elements, which a cast would not
   */
  record Instance(TypeName type, @Nullable Conversion contents) implements Conversion {}

  /** An enum, from a constant or its name. */
  record Constant(TypeName type) implements Conversion {}

  /** An optional, or a value that may be null. */
  record Held(Holder holder, TypeName type, Conversion value) implements Conversion {}

  /** A list, a set or an array. */
  record Many(TypeName type, TypeName elementType, Conversion element) implements Conversion {
    /** Returns whether it drops repeated elements. */
    public boolean isSet() {
      return ClassName.get(Set.class)
          .equals(type instanceof ParameterizedTypeName generic ? generic.rawType() : type);
    }
  }

  /**
   * A map.
   *
   * @param orEmpty whether a missing one is an empty one
   */
  record Entries(
      TypeName keyType, Conversion key, TypeName valueType, Conversion value, boolean orEmpty)
      implements Conversion {}

  /**
   * A record, built by one of the rule set's constructions.
   *
   * @param declared itself, or the interface that it is generated for, whose instances pass too
   */
  record Built(ClassName type, ClassName declared) implements Conversion {}

  /** A type that has a validator of its own. */
  record Validated(TypeName type, ClassName validator, boolean needsCast) implements Conversion {}

  /** A record's constructor, and the key and conversion for each of its parameters. */
  record Construction(ClassName type, List<Property> properties) {}

  /** One parameter of a record's constructor. */
  record Property(String key, Component component, Conversion conversion) {}
}
