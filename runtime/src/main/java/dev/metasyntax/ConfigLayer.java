package dev.metasyntax;

import dev.metasyntax.scan.value.FlatLayer;
import dev.metasyntax.scan.value.NamedLayer;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.TreeMap;

/**
 * Makes layers for {@link Validator#from(java.util.List)}. The keys of properties and of the
 * environment cannot nest, so they are always read as by {@link TypedAs#relaxedKeys()}. Their
 * values are text, which members of other types take with {@link TypedAs#coerce()}.
 */
public final class ConfigLayer {
  private ConfigLayer() {}

  /**
   * Gives a layer a name, such as that of its file. A violation then says which layer its value
   * came from, in its message and through {@link Verdict#layerOf}. The keys are read as they would
   * be without the name.
   *
   * @throws IllegalArgumentException if the name is blank
   */
  public static Map<String, Object> named(String name, Map<String, ?> layer) {
    if (name.isBlank()) {
      throw new IllegalArgumentException("the name of a layer is blank");
    }
    return new NamedLayer(name, Objects.requireNonNull(layer, "layer"));
  }

  /** Returns a copy of some properties and of their defaults. */
  public static Map<String, Object> of(Properties properties) {
    Map<String, Object> entries = new TreeMap<>();
    for (String name : properties.stringPropertyNames()) {
      entries.put(name, properties.getProperty(name));
    }
    // A value that is no string is missing from the names above.
    for (Map.Entry<?, ?> entry : properties.entrySet()) {
      entries.put(entry.getKey().toString(), entry.getValue());
    }
    return new FlatLayer("", entries);
  }

  /**
   * Returns the environment variables under a prefix: with {@code "APP"} or {@code "APP_"}, {@code
   * APP_DB_HOST} gives {@code db.host}. Violations name a variable in full.
   */
  public static Map<String, Object> environment(String prefix) {
    return environment(prefix, System.getenv());
  }

  /** The same for given variables, as in a test. */
  public static Map<String, Object> environment(String prefix, Map<String, String> variables) {
    String start = prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
    Map<String, Object> entries = new TreeMap<>();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (variable.getKey().startsWith(start)) {
        entries.put(variable.getKey().substring(start.length()), variable.getValue());
      }
    }
    return new NamedLayer(NamedLayer.VARIABLES, new FlatLayer(start, entries));
  }
}
