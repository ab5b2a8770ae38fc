package dev.metasyntax.processor.schema;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Collects the keys of one record, and says how each may be spelled and which must be there. */
final class Keys {
  private final Mode mode;
  private final Map<String, Allowed> members = new LinkedHashMap<>();
  private final Map<String, Object> properties = Json.object();
  private final Set<String> needed = new LinkedHashSet<>();

  Keys(Mode mode) {
    this.mode = mode;
  }

  void add(String key, Allowed allowed, List<Reach> rules) {
    boolean isNeeded = !allowed.values().has(JsonType.ABSENT);
    if (isNeeded) {
      needed.add(key);
    }
    members.put(key, allowed);
    Allowed shown = isNeeded && mode.partial() ? allowed.noting(List.of("Required.")) : allowed;
    properties.put(key, ShownDefaults.added(shown.toSchema(), rules));
  }

  /**
   * Returns the maps with these keys.
   *
   * @param tags further keys, which are no members
   * @param complete whether these are all keys, so that {@code strict} refuses the others
   */
  Allowed toAllowed(List<String> tags, boolean complete) {
    boolean closed = complete && mode.strict();
    Map<String, Object> patterns = mode.relaxed() ? otherSpellings() : Json.object();
    if (closed) {
      tags.forEach(tag -> properties.putIfAbsent(tag, Map.of()));
    }
    if (closed && mode.relaxed()) {
      properties.keySet().forEach(key -> patterns.put(LoosePatterns.reaching(key), Map.of()));
    }
    Map<String, Object> keywords = Json.object("properties", properties);
    if (!patterns.isEmpty()) {
      keywords.put("patternProperties", patterns);
    }
    if (closed) {
      keywords.put("additionalProperties", false);
    }
    if (!needed.isEmpty() && !mode.relaxed()) {
      keywords.put("required", List.copyOf(needed));
    } else if (!needed.isEmpty() && !mode.partial()) {
      keywords.put("allOf", needed.stream().map(Keys::underAnySpelling).toList());
    }
    return new Allowed(Values.of(JsonType.OBJECT, keywords), needed, List.of());
  }

  private Map<String, Object> otherSpellings() {
    Map<String, Object> patterns = Json.object();
    members.forEach(
        (key, allowed) -> {
          if (members.keySet().stream().filter(other -> fold(other).equals(fold(key))).count()
              == 1) {
            patterns.put(LoosePatterns.usualSpellings(key), allowed.toSchema());
          }
        });
    return patterns;
  }

  private static String fold(String key) {
    return key.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  /** JSON Schema has no "some key matches", so this says that not all keys fail to. */
  private static Object underAnySpelling(String key) {
    Object noKey =
        Map.of("propertyNames", Map.of("not", Map.of("pattern", LoosePatterns.reaching(key))));
    return Map.of("anyOf", List.of(Map.of("required", List.of(key)), Map.of("not", noKey)));
  }
}
