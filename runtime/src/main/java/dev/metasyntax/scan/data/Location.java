package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Data;
import org.jspecify.annotations.Nullable;

/**
 * Where a value belongs, by the keys that the rules use.
 *
 * @param step a key, or an index if it is an element
 * @param depth how many maps and lists it is in
 */
record Location(
    @Nullable Location parent, @Nullable Object step, boolean isElement, int depth, Mode mode) {
  static Location root(Mode mode) {
    return new Location(null, "", false, 0, mode);
  }

  /** Returns the same place, as the inside of a type with some attributes sees it. */
  Location under(Mode inner) {
    Mode both = mode.and(inner);
    return both == mode ? this : new Location(parent, step, isElement, depth, both);
  }

  Location entry(@Nullable Object key) {
    return new Location(this, key, false, depth + 1, mode);
  }

  Location element(int index) {
    return new Location(this, index, true, depth + 1, mode);
  }

  String path() {
    return appendTo(new StringBuilder()).toString();
  }

  private StringBuilder appendTo(StringBuilder path) {
    if (parent == null) {
      return path;
    }
    String own = isElement ? "[" + step + "]" : Data.step(step);
    boolean dotted = parent.appendTo(path).length() > 0 && !own.isEmpty() && !own.startsWith("[");
    return path.append(dotted ? "." : "").append(own);
  }

  boolean isInList() {
    return isElement || (parent != null && parent.isInList());
  }
}
