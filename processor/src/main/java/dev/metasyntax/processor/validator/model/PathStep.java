package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One step of a rule's path.
 *
 * @param key the key in a map; for a subtype, the name that its tag gives it
 * @param read what follows the dot on a typed value; null where the value has no known type
 * @param type the declared type of what the step reaches
 * @param computed whether only a built value has it, and not the map that it is built from
 * @param tagging for a subtype, how a map is known to be of it, if it can be
 */
public record PathStep(
    Way way,
    String key,
    @Nullable String read,
    TypeName type,
    boolean computed,
    @Nullable Tagging tagging) {
  /** Where a step goes. */
  public enum Way {
    KEY,
    /** The size of a string, a collection or an array. */
    LENGTH,
    /** The size of a declared map. */
    ENTRY_COUNT,
    EACH_ELEMENT,
    EACH_VALUE,
    /** The whole object, which a rule calls {@code this}. */
    SELF,
    /** The same value, if it is of one subtype of a sealed type. */
    SUBTYPE
  }

  /** Returns a step to what a typed value stores. */
  public static PathStep of(Way way, String key, @Nullable String read, TypeName type) {
    return new PathStep(way, key, read, type, false, null);
  }

  /** Returns a step through a value of unknown type. */
  public static PathStep dynamic(Way way, String key) {
    return of(way, key, null, ClassName.OBJECT);
  }

  /** Returns the same step, to be taken in a map and not in a typed value. */
  public PathStep inMapsOnly() {
    return new PathStep(way, key, null, type, computed, tagging);
  }

  /** Returns whether it goes to each of the values in a container. */
  public boolean isEach() {
    return way == Way.EACH_ELEMENT || way == Way.EACH_VALUE;
  }

  /** Returns whether it goes to what a type declares and a map holds, and so not to a size. */
  public boolean isDeclared() {
    return read != null && !computed && (way == Way.KEY || way == Way.SUBTYPE || isEach());
  }

  /** Returns a path as a rule writes it. */
  public static String show(List<PathStep> path) {
    return show(path, Set.of());
  }

  /** The same, with a question mark after the steps at some indexes. */
  static String show(List<PathStep> path, Set<Integer> optional) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < path.size(); i++) {
      PathStep step = path.get(i);
      text.append(
          switch (step.way) {
            case EACH_ELEMENT -> "[]";
            case EACH_VALUE -> ".*";
            case SUBTYPE -> "";
            default -> (text.length() == 0 ? "" : ".") + step.key;
          });
      text.append(optional.contains(i) ? "?" : "");
    }
    return text.toString();
  }
}
