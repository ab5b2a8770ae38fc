package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Data;
import org.jspecify.annotations.Nullable;

/**
 * Where a value belongs, by the keys that the rules use.
 *
 * @param step a key, or an index if it is an element
 * @param depth how many maps and lists it is in
 */
record Place(@Nullable Place parent, @Nullable Object step, boolean isElement, int depth) {
  static final Place ROOT = new Place(null, "", false, 0);

  Place entry(@Nullable Object key) {
    return new Place(this, key, false, depth + 1);
  }

  Place element(int index) {
    return new Place(this, index, true, depth + 1);
  }

  String path() {
    String path = "";
    for (Place at = this; at.parent != null; at = at.parent) {
      path = Finding.join(at.isElement ? "[" + at.step + "]" : Data.step(at.step), path);
    }
    return path;
  }
}
