package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Order;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SettingSource} has for one key, as the texts that would be typed.
 *
 * @param place how an error names it
 */
record Setting(Message place, Form form, List<String> values) {
  /** How a setting was given. */
  enum Form {
    /** One value, or a collection of them. */
    VALUES,
    /** A map of values, each of which is written as {@code key=value}. */
    PAIRS,
    /** A map that holds maps or collections, or a key with an {@code =}. */
    NESTED_MAP,
    /** A collection that holds maps or collections. */
    NESTED_LIST;

    boolean isMap() {
      return this == PAIRS || this == NESTED_MAP;
    }
  }

  static Setting of(Message place, Object value) {
    List<String> texts = new ArrayList<>();
    if (value instanceof Map<?, ?> pairs) {
      for (Map.Entry<?, ?> pair : pairs.entrySet()) {
        if (holdsMany(pair.getValue()) || String.valueOf(pair.getKey()).contains("=")) {
          return new Setting(place, Form.NESTED_MAP, List.of());
        } else if (pair.getValue() != null) {
          texts.add(pair.getKey() + "=" + text(pair.getValue()));
        }
      }
      return new Setting(place, Form.PAIRS, texts);
    }
    for (Object item : holdsMany(value) ? Data.elements(value) : List.of(value)) {
      if (holdsMany(item)) {
        return new Setting(place, Form.NESTED_LIST, List.of());
      } else if (item != null) {
        texts.add(text(item));
      }
    }
    return new Setting(place, Form.VALUES, texts);
  }

  private static boolean holdsMany(@Nullable Object value) {
    return value instanceof Map<?, ?> || (Checks.isArray(value) && !(value instanceof char[]));
  }

  private static String text(Object value) {
    Instant instant = value instanceof Date date ? Order.instant(date) : null;
    if (instant != null) {
      // SnakeYAML has made this of ISO text, and a day alone is its midnight in UTC.
      return instant.toString().replace("T00:00:00Z", "");
    }
    return value instanceof char[] chars ? new String(chars) : value.toString();
  }

  boolean fits(Entry option) {
    return form == Form.VALUES || (form == Form.PAIRS && takesPairs(option));
  }

  static boolean takesPairs(Entry option) {
    return option.is(Entry.Trait.PAIR);
  }
}
