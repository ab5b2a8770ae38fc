package dev.metasyntax;

import dev.metasyntax.scan.value.FlatLayer;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;

/**
 * Gives properties and the environment as layers for {@link Validator#from(java.util.List)}. Their
 * keys cannot nest, so they are always read as by {@link TypedAs#relaxedKeys()}. Their values are
 * text, which members of other types take with {@link TypedAs#coerce()}.
 */
public final class ConfigLayer {
  private ConfigLayer() {}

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
    return new FlatLayer(start, entries);
  }
}
