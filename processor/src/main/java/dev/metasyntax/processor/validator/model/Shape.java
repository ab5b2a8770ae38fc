package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a type expects of a map: which keys, and how the text under each is read. */
public sealed interface Shape {
  /** The shapes that the runtime has a constant for, under the same names. */
  enum Stock implements Shape {
    ANY,
    STRING,
    BOOLEAN
  }

  /**
   * A type that a slot reads.
   *
   * @param asMap the shape of a record that may be given as a map too
   */
  record Text(Reader reader, TypeName type, @Nullable Shape asMap, @Nullable Converted converted)
      implements Shape {}

  /**
   * How a {@link Text} becomes its type, such as {@code ZoneId}, if its reader does not yield that.
   *
   * @param from the shape of what the converter takes
   */
  record Converted(Shape from, Converter converter) {}

  /** An enum. */
  record Constants(TypeName type) implements Shape {}

  /** A collection or an array. */
  record ListOf(Shape element) implements Shape {}

  /** A map. */
  record MapOf(Shape key, Shape value) implements Shape {}

  /**
   * The members of a record or a class, by their keys.
   *
   * @param aliases the further spellings of some of the keys
   */
  record Keys(Map<String, Shape> members, Map<String, List<String>> aliases) implements Shape {}

  /**
   * A type with a spec, which reads its text.
   *
   * @param other the shape of what is no text
   */
  record Parsed(ClassName parser, String name, Shape other) implements Shape {}

  /**
   * A sealed type without a tag. A subtype of one key also takes the value of that key alone.
   *
   * @param validator the sealed type's own, if it has rules
   */
  record Union(ClassName type, List<Case> subtypes, @Nullable ClassName validator)
      implements Shape {}

  /** One subtype of a {@link Union}. */
  record Case(ClassName type, Shape shape, Conversion conversion) {}

  /**
   * A record or a sealed type without rules, whose shape is listed apart since it may hold itself.
   */
  record Named(ClassName record) implements Shape {}

  /** A type whose own validator knows its shape. */
  record Validated(ClassName validator) implements Shape {}

  /** A sealed interface, with a shape for each name of its tag. */
  record Tagged(Tagging tagging, List<Shape> subtypes) implements Shape {}
}
