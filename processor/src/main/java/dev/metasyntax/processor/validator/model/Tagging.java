package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * How a map names one of the subtypes of a sealed interface.
 *
 * @param key the key that holds the name
 * @param names one for each of the subtypes, such as {@code bank-transfer}
 * @param indirect what is checked for the subtypes that lie below another sealed interface
 */
public record Tagging(
    ClassName owner,
    String key,
    List<String> names,
    List<TypeName> subtypes,
    List<Indirect> indirect) {
  /** Returns whether a step leads to a subtype below an interface with rules. */
  public boolean isInherited(PathStep step) {
    return indirect.stream()
        .anyMatch(below -> below.isInherited() && below.name.equals(step.key()));
  }

  /**
   * A type whose rules hold for a map that names a subtype: an interface above it, or itself.
   *
   * @param name one of the tag's names
   */
  public record Indirect(String name, TypeName subtype, TypeName checked) {
    /** Returns whether the rules are those of an interface between the owner and the subtype. */
    public boolean isInherited() {
      return !checked.equals(subtype);
    }

    /** Returns the step into a map that names the subtype. */
    public PathStep step(Tagging tagging) {
      return new PathStep(PathStep.Way.SUBTYPE, name, null, subtype, false, tagging);
    }
  }
}
