package dev.metasyntax.scan.value;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An unmodifiable layer whose keys are whole paths, such as {@code db.host} or {@code DB_HOST}. */
public final class FlatLayer extends AbstractMap<String, Object> {
  private final String prefix;
  private final Map<String, Object> entries;

  /** Wraps entries from whose keys a prefix has been cut. */
  public FlatLayer(String prefix, Map<String, Object> entries) {
    this.prefix = prefix;
    this.entries = Collections.unmodifiableMap(entries);
  }

  /** Returns what the user wrote ahead of each key. */
  public String prefix() {
    return prefix;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return key instanceof String ? entries.get(key) : null;
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return get(key) != null;
  }

  @Override
  public Set<Entry<String, Object>> entrySet() {
    return entries.entrySet();
  }
}
