package dev.metasyntax.processor.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the keys of one record, and says how each may be spelled and which must be there. */
final class Keys {
  /**
   * One member.
   *
   * @param spellings its key, and then its aliases
   */
  private record Entry(List<String> spellings, Allowed allowed, List<Reach> rules) {}

  private final ReadingMode mode;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> needed = new LinkedHashSet<>();

  Keys(ReadingMode mode) {
    this.mode = mode;
  }

  void add(String key, List<String> aliases, Allowed allowed, List<Reach> rules) {
    List<String> spellings = Stream.concat(Stream.of(key), aliases.stream()).toList();
    entries.put(key, new Entry(spellings, allowed, rules));
    if (!allowed.values().has(JsonType.ABSENT)) {
      needed.add(key);
    }
  }

  /**
   * Returns the maps with these keys.
   *
   * @param tags further keys, which are no members
   * @param complete whether these are all keys, so that {@code strict} refuses the others
   * @param demands further schemas that a map must keep
   */
  Allowed toAllowed(List<String> tags, boolean complete, List<Object> demands) {
    Map<String, Object> properties = properties();
    Map<String, Object> patterns = mode.relaxed() ? otherSpellings() : Json.object();
    Map<String, Object> keywords =
        Json.object("properties", properties, "patternProperties", patterns);
    if (complete && mode.strict()) {
      tags.forEach(tag -> properties.putIfAbsent(tag, Map.of()));
      Stream.concat(
              properties.keySet().stream()
                  .filter(key -> mode.relaxed())
                  .map(LoosePatterns::reaching),
              mode.ignoreKeys().stream().map(glob -> LoosePatterns.glob(glob, mode.relaxed())))
          .forEach(pattern -> patterns.putIfAbsent(pattern, Map.of()));
      keywords.put("additionalProperties", false);
    }
    List<String> required = new ArrayList<>();
    List<Object> all = new ArrayList<>();
    for (String key : mode.partial() ? Set.<String>of() : needed) {
      if (mode.relaxed() || spellingsOf(key).size() > 1) {
        all.add(underAnySpelling(key, null));
      } else {
        required.add(key);
      }
    }
    all.addAll(demands);
    keywords.putAll(Json.object("required", required, "allOf", all));
    keywords.values().removeIf(value -> value.equals(List.of()) || value.equals(Map.of()));
    return new Allowed(Values.of(JsonType.OBJECT, keywords), needed, List.of());
  }

  private Map<String, Object> properties() {
    Map<String, Object> properties = Json.object();
    entries.forEach(
        (key, entry) -> {
          boolean isUnchecked = needed.contains(key) && mode.partial();
          Allowed shown = entry.allowed.noting(isUnchecked ? List.of("Required.") : List.of());
          for (String spelling : entry.spellings) {
            Allowed named = spelling.equals(key) ? shown : shown.about("The same as " + key + ".");
            properties.put(spelling, ShownDefaults.added(named.toSchema(), entry.rules));
          }
        });
    return properties;
  }

  private Map<String, Object> otherSpellings() {
    Map<String, Object> patterns = Json.object();
    for (Entry entry : entries.values()) {
      for (String spelling : entry.spellings) {
        if (entries.values().stream().filter(other -> isSpelled(other, spelling)).count() == 1) {
          patterns.put(LoosePatterns.usualSpellings(spelling), entry.allowed.toSchema());
        }
      }
    }
    return patterns;
  }

  private static boolean isSpelled(Entry entry, String spelling) {
    return entry.spellings.stream().anyMatch(own -> fold(own).equals(fold(spelling)));
  }

  private static String fold(String key) {
    return key.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  private List<String> spellingsOf(String key) {
    Entry entry = entries.get(key);
    return entry == null ? List.of(key) : entry.spellings;
  }

  /** Returns a schema that holds at least if a member is not missing; null if it always may. */
  @Nullable Object mayBeThere(String key) {
    Entry entry = entries.get(key);
    return entry == null || mode.partial() || Reach.fillIn(entry.rules)
        ? null
        : underAnySpelling(key, Map.of("not", Map.of("type", "null")));
  }

  /** Returns a schema that holds only if a member is given as one of some values. */
  Object isGivenAs(String key, Values values) {
    return anyOf(spellingsOf(key).stream().map(own -> having(own, values.toSchema())).toList());
  }

  /** Returns whether a member takes true and false. */
  boolean takesTruth(String key) {
    Entry entry = entries.get(key);
    return entry == null || entry.allowed.values().has(JsonType.BOOLEAN);
  }

  private Object underAnySpelling(String key, @Nullable Object value) {
    List<Object> ways = new ArrayList<>();
    for (String spelling : spellingsOf(key)) {
      ways.add(having(spelling, value));
      if (mode.relaxed()) {
        // JSON Schema has no "some key matches", so this says that not all keys fail to.
        Object unlike = Map.of("not", Map.of("pattern", LoosePatterns.reaching(spelling)));
        ways.add(Map.of("not", Map.of("propertyNames", unlike)));
      }
    }
    return anyOf(ways);
  }

  private static Object having(String key, @Nullable Object value) {
    Map<String, Object> schema = Json.object("required", List.of(key));
    if (value != null) {
      schema.put("properties", Map.of(key, value));
    }
    return schema;
  }

  static Object anyOf(List<Object> schemas) {
    return schemas.size() == 1 ? schemas.get(0) : Map.of("anyOf", schemas);
  }
}
