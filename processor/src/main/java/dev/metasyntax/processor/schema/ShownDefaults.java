package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.validator.model.Argument;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows the default of a key. */
final class ShownDefaults {
  private ShownDefaults() {}

  /**
   * Adds to a key's schema the default that the first of its rules gives it, unless it is a secret.
   */
  static Map<String, Object> added(Map<String, Object> schema, List<Reach> rules) {
    if (rules.stream().anyMatch(reach -> reach.hasArrived() && reach.rule().secret())) {
      schema.put("writeOnly", true);
      return schema;
    }
    for (Reach reach : rules) {
      Argument fallback = reach.hasArrived() ? reach.rule().fallback() : null;
      Object json = fallback == null ? null : jsonOf(fallback);
      if (json != null) {
        schema.putIfAbsent("default", json);
      } else if (fallback != null) {
        String said = "The default is " + fallback.shown() + ".";
        schema.merge("description", said, (earlier, more) -> earlier + "\n" + more);
      }
    }
    return schema;
  }

  private static @Nullable Object jsonOf(Argument fallback) {
    if (fallback instanceof Argument.ReadList list) {
      return list.items().stream().map(Argument.Read::shown).toList();
    } else if (fallback instanceof Argument.Literal literal) {
      Object json = Json.of(literal.value());
      // A date or a duration is shown as it was written.
      return json != null || literal.value() instanceof List<?> || literal.value() instanceof Number
          ? json
          : literal.shown();
    }
    return fallback instanceof Argument.Read || fallback instanceof Argument.Parsed
        ? fallback.shown()
        : null;
  }
}
