package dev.metasyntax.scan.value;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A layer that violations can name. */
public final class NamedLayer extends AbstractMap<String, @Nullable Object> {
  /** In place of a name: each entry is a variable, and is named for itself. */
  public static final String VARIABLES = "";

  private final String name;
  private final Map<String, ?> map;

  /** Names a map, which is not copied. */
  public NamedLayer(String name, Map<String, ?> map) {
    this.name = name;
    this.map = map instanceof NamedLayer named ? named.map : map;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns the layer itself. */
  public Map<String, ?> map() {
    return map;
  }

  @Override
  public @Nullable Object get(@Nullable Object key) {
    return map.get(key);
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return map.containsKey(key);
  }

  @Override
  public Set<Entry<String, @Nullable Object>> entrySet() {
    return Collections.<String, @Nullable Object>unmodifiableMap(map).entrySet();
  }
}
