package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a validator takes maps in, and builds values from them.
 *
 * @param shape null for the parameters of a command, which never come from a map
 * @param records the shapes that {@link Shape.Named} refers to, inner ones first
 * @param built the record that {@code from} builds, if it builds one
 * @param tagging the tag by which it builds a subtype instead, if it has one
 * @param subtypes how each of those is built
 * @param constructions how the records without a validator of their own are built
 * @param compared the components of the records that are in a set, or must be unique
 */
public record MapInput(
    Set<Flag> flags,
    @Nullable Shape shape,
    Map<ClassName, Shape> records,
    @Nullable ClassName built,
    @Nullable Tagging tagging,
    List<Conversion> subtypes,
    List<Conversion.Construction> constructions,
    List<String> ignoreKeys,
    Map<ClassName, List<String>> compared) {
  /** The flags of the runtime's {@code RuleValidator}, under the same names. */
  public enum Flag {
    COERCE,
    RELAXED_KEYS,
    STRICT,
    BUILDS_FIRST,
    READS,
    INHERITS
  }
}
