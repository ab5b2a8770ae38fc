package dev.metasyntax.processor.schema;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cuts the references that a validator would follow without end.
 *
 * <p>{@code Not(Expr inner)} takes the bare value of its one component, so an {@code Expr} is a
 * number, or a map, or an {@code Expr}. That last choice adds nothing, and becomes {@code false}.
 * Where the way back leads through other definitions, these are written out in place first.
 */
final class ReferenceLoops {
  /** The keywords whose schemas judge the same value, and not a part of it. */
  private static final List<String> SAME_VALUE = List.of("anyOf", "allOf");

  private final Map<String, Object> definitions;

  private ReferenceLoops(Map<String, Object> definitions) {
    this.definitions = definitions;
  }

  /** Takes the definitions by the pointers to them. */
  static void cut(Map<String, Object> definitions) {
    ReferenceLoops loops = new ReferenceLoops(definitions);
    for (String own : List.copyOf(definitions.keySet())) {
      definitions.put(own, loops.expanded(own, List.of()));
    }
  }

  /** Returns a definition, given those whose expansion has led to it. */
  private Object expanded(String pointer, List<String> outer) {
    List<String> open = Stream.concat(outer.stream(), Stream.of(pointer)).toList();
    return withoutLoops(definitions.getOrDefault(pointer, true), open);
  }

  private Object withoutLoops(Object schema, List<String> open) {
    if (!(schema instanceof Map<?, ?> keywords)) {
      return schema;
    }
    Map<String, Object> copy = Json.object();
    keywords.forEach((keyword, value) -> copy.put((String) keyword, value));
    for (String keyword : SAME_VALUE) {
      if (copy.get(keyword) instanceof List<?> parts) {
        copy.put(keyword, parts.stream().map(part -> withoutLoops(part, open)).toList());
      }
    }
    if (!(copy.get("$ref") instanceof String target)
        || !leadsTo(copy, open.get(0), new HashSet<>())) {
      return copy;
    }
    copy.remove("$ref");
    return open.contains(target) ? false : Map.of("allOf", List.of(copy, expanded(target, open)));
  }

  private boolean leadsTo(Object schema, String pointer, Set<String> seen) {
    if (!(schema instanceof Map<?, ?> keywords)) {
      return false;
    }
    List<Object> next = new ArrayList<>();
    if (keywords.get("$ref") instanceof String target && seen.add(target)) {
      next.add(definitions.getOrDefault(target, true));
    }
    for (String keyword : SAME_VALUE) {
      next.addAll(keywords.get(keyword) instanceof List<?> parts ? parts : List.of());
    }
    return seen.contains(pointer) || next.stream().anyMatch(part -> leadsTo(part, pointer, seen));
  }
}
