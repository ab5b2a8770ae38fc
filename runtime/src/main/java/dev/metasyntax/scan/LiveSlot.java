package dev.metasyntax.scan;

import dev.metasyntax.Suggester;
import java.io.Serializable;
import java.util.Objects;

/**
 * A slot whose suggestions come from the running program, in the form that is serialized.
 *
 * @param path the slot's name, after the words of its command if it is about one
 */
record LiveSlot(String path, Suggester suggester) implements Serializable {

  LiveSlot {
    Objects.requireNonNull(suggester, "suggester");
    if (path.isBlank()) {
      throw new IllegalArgumentException("the slot's name is blank");
    }
  }
}
