package dev.metasyntax.scan;

import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.value.Data;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map with a few keys changed or added, which costs less than a copy of it. */
final class Overlay extends AbstractMap<Object, @Nullable Object> {
  private final Map<?, ?> under;
  private final Map<Object, @Nullable Object> changes = new LinkedHashMap<>(8);

  Overlay(Map<?, ?> under) {
    this.under = under;
  }

  void change(Object key, @Nullable Object value) {
    changes.put(key, value);
  }

  private @Nullable Object find(@Nullable Object key) {
    Object changed = changes.getOrDefault(key, Data.ABSENT);
    return changed == Data.ABSENT ? Data.get(under, key) : changed;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    Object value = find(key);
    return value == Data.ABSENT ? null : value;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return find(key) != Data.ABSENT;
  }

  @Override
  public Set<Entry<Object, @Nullable Object>> entrySet() {
    // A list, since the hash code of an entry whose value holds itself would never end.
    List<Entry<Object, @Nullable Object>> entries = new ArrayList<>();
    Map<Object, @Nullable Object> added = new LinkedHashMap<>(changes);
    for (Entry<?, ?> entry : under.entrySet()) {
      Object key = entry.getKey();
      boolean changed = !Data.isContainer(key) && added.containsKey(key);
      entries.add(new SimpleImmutableEntry<>(key, changed ? added.remove(key) : entry.getValue()));
    }
    entries.addAll(added.entrySet());
    return new AbstractSet<>() {
      @Override
      public Iterator<Entry<Object, @Nullable Object>> iterator() {
        return entries.iterator();
      }

      @Override
      public int size() {
        return entries.size();
      }
    };
  }
}
