package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Data;
import java.util.ArrayDeque;
import java.util.Deque;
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
    // Without recursion, since it is called where the stack is deepest.
    Deque<Location> steps = new ArrayDeque<>();
    for (Location at = this; at.parent != null; at = at.parent) {
      steps.addFirst(at);
    }
    StringBuilder path = new StringBuilder();
    for (Location at : steps) {
      if (at.isElement) {
        path.append('[').append(at.step).append(']');
      } else {
        String key = Data.step(at.step);
        path.append(path.length() == 0 || key.isEmpty() || key.startsWith("[") ? "" : ".")
            .append(key);
      }
    }
    return path.toString();
  }

  boolean isInList() {
    return isElement || (parent != null && parent.isInList());
  }
}
