package dev.metasyntax.processor.common.model;

import com.palantir.javapoet.ClassName;
import java.util.List;
import java.util.Set;

/**
 * An annotated type, and the names of what is generated for it.
 *
 * @param isPublic whether the type can be seen from every package
 * @param hidden the simple names of its member types, which hide imports in a type that extends it
 * @param comments the doc comments that its parser keeps for other jars, each after its key
 */
public record Names(ClassName source, boolean isPublic, Set<String> hidden, List<String> comments) {
  /** Names a type that has no comments to keep. */
  public Names(ClassName source, boolean isPublic, Set<String> hidden) {
    this(source, isPublic, hidden, List.of());
  }

  /** Returns the name of a generated type: {@code Outer.Price} gives {@code Outer_PriceParser}. */
  public static ClassName generated(ClassName source, String suffix) {
    return ClassName.get(source.packageName(), String.join("_", source.simpleNames()) + suffix);
  }

  /** Returns the name of the generated record. */
  public ClassName record() {
    return generated(source, "Record");
  }

  /** Returns the name of the generated parser. */
  public ClassName parser() {
    return generated(source, "Parser");
  }

  /** Returns the name of the generated validator. */
  public ClassName validator() {
    return generated(source, "Validator");
  }

  /** Returns the name of the generated sealed type of commands. */
  public ClassName command() {
    return generated(source, "Command");
  }
}
