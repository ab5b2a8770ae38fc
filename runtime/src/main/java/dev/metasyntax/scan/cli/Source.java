package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Values for options that were not typed: those of the environment, or of a map. */
final class Source {
  /**
   * What a source has for one key.
   *
   * @param place how an error names it
   */
  record Setting(Message place, List<String> values) {}

  /** The start of the variables; null for a map. */
  private final @Nullable String prefix;

  private final Map<String, Setting> settings = new HashMap<>();

  /** The keys that the map has in another spelling too. */
  private final List<Message> twins = new ArrayList<>();

  private Source(@Nullable String prefix) {
    this.prefix = prefix;
  }

  static Source ofVariables(String prefix, Map<String, String> variables) {
    Source source = new Source(prefix);
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (variable.getKey().startsWith(prefix) && !variable.getValue().isEmpty()) {
        Message place = Message.of("cli.variable", variable.getKey());
        source.settings.put(variable.getKey(), new Setting(place, List.of(variable.getValue())));
      }
    }
    return source;
  }

  static Source ofMap(String name, Map<?, ?> map) {
    Map<Object, Object> all = new LinkedHashMap<>(map);
    if (map instanceof Properties properties) {
      for (String key : properties.stringPropertyNames()) {
        all.putIfAbsent(key, properties.getProperty(key));
      }
    }
    Source source = new Source(null);
    source.add(Echo.head(name, 0, name.length(), 200), "", all, 0);
    return source;
  }

  /**
   * A map in a map is both the section of a command and the pairs of a {@code key=value} option.
   */
  private void add(String name, String section, Map<?, ?> map, int depth) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = section + entry.getKey();
      Object value = entry.getValue();
      if (value == null) {
        continue;
      }
      Message place = Message.of("cli.key", Echo.word(key), name);
      if (settings.put(normal(key), new Setting(place, texts(value))) != null) {
        twins.add(place);
      }
      // The bound stops a map that holds itself.
      if (value instanceof Map<?, ?> inner && depth < 8) {
        add(name, key + ".", inner, depth + 1);
      }
    }
  }

  private static List<String> texts(Object value) {
    List<String> texts = new ArrayList<>();
    if (value instanceof Map<?, ?> pairs) {
      for (Map.Entry<?, ?> pair : pairs.entrySet()) {
        if (pair.getValue() != null && !(pair.getValue() instanceof Map)) {
          texts.add(pair.getKey() + "=" + pair.getValue());
        }
      }
    } else if (value instanceof Collection<?> || value instanceof Object[]) {
      for (Object item : value instanceof Collection<?> many ? many.toArray() : (Object[]) value) {
        if (item != null) {
          texts.add(item.toString());
        }
      }
    } else {
      texts.add(value.toString());
    }
    return texts;
  }

  private static String normal(String key) {
    StringBuilder normal = new StringBuilder();
    for (String step : key.split("\\.", -1)) {
      normal.append('.').append(Labels.bare(step));
    }
    return normal.toString();
  }

  /**
   * Returns what there is for an option; that for its command before that for its group or for all.
   *
   * @param command the words that name the command
   */
  @Nullable Setting find(Page page, Entry option, List<String> command) throws Mistake {
    String key = page.keyOf(option);
    Setting setting =
        key.isEmpty()
            ? null
            : prefix != null ? settings.get(Page.variable(prefix, key)) : findKey(key, command);
    if (setting != null && option.is(Entry.Trait.SPREAD)) {
      throw new Mistake(Message.of("cli.not-settable", option.name())).in(setting.place());
    } else if (setting != null && twins.contains(setting.place())) {
      throw new Mistake(Message.of("cli.spelt-twice", option.name())).in(setting.place());
    }
    return setting;
  }

  private @Nullable Setting findKey(String key, List<String> command) {
    Setting setting = null;
    for (int words = command.size(); words >= 0 && setting == null; words--) {
      String section = words == 0 ? "" : String.join(".", command.subList(0, words)) + ".";
      setting = settings.get(normal(section + key));
    }
    return setting;
  }
}
