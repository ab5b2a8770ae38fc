package dev.metasyntax.processor.schema;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A set of JSON values: the types that it has, and for each the keywords that narrow it.
 *
 * <p>{@code integer&gt(0)|string} is {@code NUMBER: {type: integer, exclusiveMinimum: 0}, STRING:
 * {}}. With the types apart, a rule can bound the numbers of a member and leave its text alone. The
 * types keep their order, since an editor completes a key as its first type.
 */
record Values(Map<JsonType, Map<String, Object>> byType) {
  static final Values ANY = of(JsonType.values());
  static final Values NONE = of();
  static final Values MISSING = of(JsonType.NULL, JsonType.ABSENT);
  static final Values PRESENT = ANY.without(JsonType::isMissing);

  /** These would also judge values of other types, so their type needs a branch of its own. */
  private static final Set<String> GENERAL = Set.of("enum", "$ref", "not", "anyOf", "allOf");

  static Values of(JsonType... types) {
    Map<JsonType, Map<String, Object>> byType = new LinkedHashMap<>();
    Stream.of(types).forEach(type -> byType.put(type, Map.of()));
    return new Values(byType);
  }

  static Values of(JsonType type, Map<String, Object> keywords) {
    return new Values(Map.of(type, keywords));
  }

  /** Returns all values, except those of one type that some keywords refuse. */
  static Values narrowing(JsonType type, Object... keywords) {
    return ANY.without(type::equals).or(of(type, Json.object(keywords)));
  }

  boolean has(JsonType type) {
    return byType.containsKey(type);
  }

  Map<String, Object> keywords(JsonType type) {
    return byType.getOrDefault(type, Map.of());
  }

  Values without(Predicate<JsonType> dropped) {
    Map<JsonType, Map<String, Object>> kept = copy();
    kept.keySet().removeIf(dropped);
    return new Values(kept);
  }

  /** Returns the values of some types alone. */
  Values only(Predicate<JsonType> kept) {
    return without(kept.negate());
  }

  /** Returns the same types, all with the same keywords. */
  Values all(Map<String, Object> keywords) {
    Map<JsonType, Map<String, Object>> same = copy();
    same.replaceAll((type, own) -> keywords);
    return new Values(same);
  }

  /** Returns more values: those that only some keywords of one type have refused. */
  Values ignoring(JsonType type, String... keywords) {
    Map<JsonType, Map<String, Object>> wider = copy();
    wider.computeIfPresent(type, (same, all) -> new LinkedHashMap<>(all));
    if (has(type)) {
      wider.getOrDefault(type, Map.of()).keySet().removeAll(List.of(keywords));
    }
    return new Values(wider);
  }

  Values and(Values other) {
    Map<JsonType, Map<String, Object>> both = only(other::has).copy();
    both.replaceAll((type, keywords) -> both(keywords, other.keywords(type)));
    return new Values(both);
  }

  Values or(Values other) {
    Map<JsonType, Map<String, Object>> either = copy();
    other.byType.forEach((type, keywords) -> either.merge(type, keywords, Values::either));
    return new Values(either);
  }

  private Map<JsonType, Map<String, Object>> copy() {
    return new LinkedHashMap<>(byType);
  }

  private static Map<String, Object> both(Map<String, Object> some, Map<String, Object> more) {
    Map<String, Object> all = new LinkedHashMap<>(some);
    more.forEach(
        (keyword, value) -> {
          Object earlier = all.putIfAbsent(keyword, value);
          if (earlier == null || earlier.equals(value)) {
            return;
          }
          if (earlier instanceof Number a
              && value instanceof Number b
              && !keyword.equals("multipleOf")) {
            boolean isLower = keyword.startsWith("min") || keyword.endsWith("Minimum");
            all.put(keyword, exact(b).compareTo(exact(a)) > 0 == isLower ? b : a);
          } else {
            boolean isList = keyword.equals("allOf");
            all.merge("allOf", isList ? value : List.of(Map.of(keyword, value)), Values::joined);
          }
        });
    return all;
  }

  private static Map<String, Object> either(Map<String, Object> one, Map<String, Object> other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return other.isEmpty() ? other : one;
    }
    Object choices = joined(choices(one), choices(other));
    Set<String> justEnum = Set.of("enum");
    return one.keySet().equals(justEnum) && other.keySet().equals(justEnum)
        ? Map.of(
            "enum",
            joined(one.getOrDefault("enum", List.of()), other.getOrDefault("enum", List.of())))
        : Map.of("anyOf", choices);
  }

  private static Object choices(Map<String, Object> keywords) {
    return keywords.size() == 1
        ? keywords.getOrDefault("anyOf", List.of(keywords))
        : List.of(keywords);
  }

  private static Object joined(Object some, Object more) {
    return Stream.concat(((List<?>) some).stream(), ((List<?>) more).stream()).distinct().toList();
  }

  static BigDecimal exact(Number number) {
    return new BigDecimal(number.toString());
  }

  /** Returns the schema of the values that are there. */
  Map<String, Object> toSchema() {
    // Each branch has its types and keywords; the one under the empty key takes all simple types.
    Map<Map<String, Object>, Map<JsonType, Map<String, Object>>> branches = new LinkedHashMap<>();
    without(JsonType.ABSENT::equals)
        .byType
        .forEach(
            (type, keywords) -> {
              boolean simple = Collections.disjoint(keywords.keySet(), GENERAL);
              branches
                  .computeIfAbsent(simple ? Map.of() : keywords, key -> new LinkedHashMap<>())
                  .put(type, keywords);
            });
    List<Map<String, Object>> schemas = branches.values().stream().map(Values::branch).toList();
    return switch (schemas.size()) {
      case 0 -> Json.object("not", Map.of());
      case 1 -> schemas.get(0);
      default -> Json.object("anyOf", schemas);
    };
  }

  private static Map<String, Object> branch(Map<JsonType, Map<String, Object>> types) {
    List<Object> names = new ArrayList<>();
    Map<String, Object> keywords = new LinkedHashMap<>();
    types.forEach(
        (type, own) -> {
          names.add(own.getOrDefault("type", type.keyword()));
          keywords.putAll(own);
        });
    keywords.remove("type");
    boolean isEveryType = names.size() == JsonType.values().length - 1 && names.contains("number");
    Map<String, Object> schema =
        isEveryType ? Json.object() : Json.object("type", names.size() == 1 ? names.get(0) : names);
    schema.putAll(keywords);
    return schema;
  }
}
