package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.errors.Refusal;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Fills the map of a member, and refuses a key that a line gives twice. */
public final class MapEntries {
  /** The tag of an entry whose key is taken. No token has it. */
  private static final int TAKEN_KEY = Integer.MAX_VALUE - 1;

  private MapEntries() {}

  /** Adds the entry that was opened at an index of the log to a map, unless its key is taken. */
  public static <K, V> void put(Map<K, V> map, K key, V value, int index) {
    if (map.putIfAbsent(key, value) != null) {
      throw takenKey(key, index);
    }
  }

  /**
   * Adds the entry at a position to a map while the match goes on. A key that is taken is only
   * logged, since the line may yet match another way.
   */
  public static <K, V> void offer(Map<K, V> map, K key, V value, int at, Scan scan) {
    if (map.putIfAbsent(key, value) != null) {
      scan.keep(TAKEN_KEY, at, scan.hold(key, at));
    }
  }

  /** Refuses a match in which {@link #offer} has met a key twice. */
  public static void requireUniqueKeys(Scan scan) {
    int index = scan.firstOf(TAKEN_KEY, TAKEN_KEY + 1, 0);
    if (index >= 0) {
      throw takenKey(scan.valueOf(index), index);
    }
  }

  private static RuntimeException takenKey(Object key, int index) {
    return Refusal.of(
        index, null, Message.of("input.duplicate-key", Echo.word(String.valueOf(key))));
  }

  /** Adds a value to those of its key. */
  public static <K, V> void collect(Map<K, List<V>> map, K key, V value) {
    List<V> values = map.get(key);
    if (values == null) {
      values = new ArrayList<>();
      map.put(key, values);
    }
    values.add(value);
  }

  /** Makes the lists of a map immutable, once all values are collected. */
  public static <K, V> void freezeLists(Map<K, List<V>> map) {
    for (Map.Entry<K, List<V>> entry : map.entrySet()) {
      entry.setValue(List.copyOf(entry.getValue()));
    }
  }
}
