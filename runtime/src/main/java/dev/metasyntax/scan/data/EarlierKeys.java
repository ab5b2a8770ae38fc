package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a variable, which has only capitals and {@code _}, reach an entry of a map that an earlier
 * layer gave: {@code LIMITS_MY_API} is the entry {@code my-api}, if there is one.
 */
final class EarlierKeys {
  private final Map<@Nullable Object, Given> entries;

  /** The keys of the layers below {@link #layer}, by their relaxed spelling. */
  private Map<String, List<String>> bySpelling = Map.of();

  private int layer;

  /** Looks into the entries of a map, as layer after layer is added to them. */
  EarlierKeys(Map<@Nullable Object, Given> entries) {
    this.entries = entries;
  }

  /** Returns the entry that a flat key names. */
  KeyFinder.EntryStep entryOf(Given given, Schema.MapOf map, IntakeFaults faults) {
    String key = String.valueOf(given.key);
    if (!key.equals(key.toUpperCase(Locale.ROOT))) {
      return new KeyFinder(key).entry(map, given.rest, Set.of());
    }
    collectBelow(given.layer);
    KeyFinder.EntryStep step = new KeyFinder(key).entry(map, given.rest, bySpelling.keySet());
    List<String> alike = bySpelling.get(KeyFinder.fold(step.key()));
    if (alike == null || alike.contains(step.key())) {
      return step;
    } else if (alike.size() > 1 && faults.countKey()) {
      faults.badKey(
          given, Message.of("rule.one-entry", Data.step(alike.get(0)), Data.step(alike.get(1))));
    }
    return new KeyFinder.EntryStep(alike.get(0), step.rest());
  }

  private void collectBelow(int upper) {
    if (upper == layer) {
      return;
    }
    layer = upper;
    bySpelling = new HashMap<>();
    for (Map.Entry<@Nullable Object, Given> entry : entries.entrySet()) {
      if (entry.getKey() instanceof String key && entry.getValue().belowLayer(upper) != null) {
        bySpelling.computeIfAbsent(KeyFinder.fold(key), folded -> new ArrayList<>(1)).add(key);
      }
    }
  }
}
