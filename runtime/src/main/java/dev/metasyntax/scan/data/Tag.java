package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Data;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The key that says which subtype of a sealed interface a map stands for. */
public final class Tag {
  final String key;
  final List<String> names;

  /** Takes the names of the subtypes as constants are typed, such as {@code bank-transfer}. */
  public Tag(String key, String... names) {
    this.key = key;
    this.names = List.of(names);
  }

  /** Returns the name of the subtype that a map stands for, or the empty string. */
  public String in(@Nullable Object data) {
    int index = indexOf(Data.get(data, key));
    return index < 0 ? "" : names.get(index);
  }

  /** Returns the key. */
  public String key() {
    return key;
  }

  /** Returns what the key's value is expected to be. */
  public Message expected() {
    return Message.of("rule.one-of", names);
  }

  /** Matches in any case, with - for _ or, as in the name of the class, with neither. */
  int indexOf(@Nullable Object value) {
    String text =
        value instanceof Enum<?> constant
            ? constant.name()
            : value instanceof CharSequence ? value.toString() : "";
    String dashed = text.replace('_', '-');
    int unseparated = -1;
    for (int i = 0; i < names.size(); i++) {
      if (names.get(i).equalsIgnoreCase(dashed)) {
        return i;
      } else if (names.get(i).replace("-", "").equalsIgnoreCase(text)) {
        unseparated = i;
      }
    }
    return unseparated;
  }
}
