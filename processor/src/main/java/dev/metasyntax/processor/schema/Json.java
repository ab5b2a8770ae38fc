package dev.metasyntax.processor.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings, numbers and booleans, and its text. */
final class Json {
  /** JSON's null, which an immutable list can hold. */
  enum Null {
    NULL
  }

  private Json() {}

  /** Returns a new object whose keys keep their order. */
  static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      object.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return object;
  }

  /** Returns the JSON of a rule's literal, or null for one that has none, such as a date. */
  static @Nullable Object of(@Nullable Object literal) {
    if (literal instanceof List<?> items) {
      List<@Nullable Object> all = new ArrayList<>();
      items.forEach(item -> all.add(of(item)));
      return all.contains(null) ? null : all;
    } else if (literal instanceof Number number) {
      return Double.isFinite(number.doubleValue()) ? number : null;
    }
    return literal == null
        ? Null.NULL
        : literal instanceof String || literal instanceof Boolean ? literal : null;
  }

  static String write(Object value) {
    return write(value, "\n") + "\n";
  }

  private static String write(Object value, String newLine) {
    String inner = newLine + "  ";
    if (value instanceof Map<?, ?> object && !object.isEmpty()) {
      return object.entrySet().stream()
          .map(entry -> quoted((String) entry.getKey()) + ": " + write(entry.getValue(), inner))
          .collect(Collectors.joining("," + inner, "{" + inner, newLine + "}"));
    } else if (value instanceof List<?> items) {
      List<String> written = items.stream().map(item -> write(item, inner)).toList();
      return items.stream().anyMatch(Map.class::isInstance)
          ? "[" + inner + String.join("," + inner, written) + newLine + "]"
          : "[" + String.join(", ", written) + "]";
    }
    return value instanceof String text
        ? quoted(text)
        : value == Null.NULL ? "null" : value.toString();
  }

  /** Writes ASCII only, so that no reader can take the file for another charset. */
  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        json.append("\\n");
      } else if (c < ' ' || c > '~') {
        json.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }
}
