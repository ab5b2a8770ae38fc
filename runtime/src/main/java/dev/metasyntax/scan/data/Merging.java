package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Wording;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays one map over another, key by key. It copies what it changes, and nothing else. */
public final class Merging {
  /** The result for each upper and lower map so far, since YAML's anchors share maps. */
  private final IdentityHashMap<Object, IdentityHashMap<Object, Map<?, ?>>> done =
      new IdentityHashMap<>(4);

  private Merging() {}

  /** Merges two maps that stand at a path; throws {@code ValidationException} at a limit. */
  public static Map<?, ?> of(Map<?, ?> under, Map<?, ?> over, String path) {
    return new Merging().merge(under, over, path, 0);
  }

  private Map<?, ?> merge(Map<?, ?> under, Map<?, ?> over, String path, int depth) {
    IdentityHashMap<Object, Map<?, ?>> results = done.get(over);
    if (results == null) {
      results = new IdentityHashMap<>(2);
      done.put(over, results);
    }
    Map<?, ?> known = results.get(under);
    if (known != null) {
      return known;
    }
    if (depth == Wording.DEEPEST) {
      throw Finding.endless(path, false).refusal();
    }
    Map<Object, @Nullable Object> merged = copy(under);
    for (Map.Entry<?, ?> entry : over.entrySet()) {
      Object key = key(entry);
      Object value = entry.getValue();
      if (value instanceof Map<?, ?> upper && merged.get(key) instanceof Map<?, ?> lower) {
        value = merge(lower, upper, Finding.join(path, Data.step(key)), depth + 1);
      }
      merged.put(key, value);
    }
    results.put(under, merged);
    return merged;
  }

  /** Copies the entries of a map; any other value has none. */
  public static Map<Object, @Nullable Object> copy(@Nullable Object map) {
    Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
    for (Map.Entry<?, ?> entry : Data.entries(map)) {
      copy.put(key(entry), entry.getValue());
    }
    return copy;
  }

  /** Returns an entry's key, and refuses a collection, whose hash code might never end. */
  public static Object key(Map.Entry<?, ?> entry) {
    Object key = entry.getKey();
    if (Data.isContainer(key)) {
      throw new Finding("", Violation.TYPE, Message.of("rule.plain-keys")).refusal();
    }
    return key;
  }
}
