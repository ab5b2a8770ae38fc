package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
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
  record Setting(Message place, Form form, List<String> values) {}

  /** How a setting was given. */
  enum Form {
    /** One value, or a collection of them. */
    VALUES,
    /** A map of values, each of which is written as {@code key=value}. */
    PAIRS,
    /** A map that holds maps or collections. */
    NESTED_MAP,
    /** A collection that holds maps or collections. */
    NESTED_LIST;

    boolean isMap() {
      return this == PAIRS || this == NESTED_MAP;
    }
  }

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
        source.settings.put(
            variable.getKey(), new Setting(place, Form.VALUES, List.of(variable.getValue())));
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
      if (settings.put(normal(key), settingOf(place, value)) != null) {
        twins.add(place);
      }
      // The bound stops a map that holds itself.
      if (value instanceof Map<?, ?> inner && depth < 8) {
        add(name, key + ".", inner, depth + 1);
      }
    }
  }

  private static Setting settingOf(Message place, Object value) {
    List<String> texts = new ArrayList<>();
    if (value instanceof Map<?, ?> pairs) {
      for (Map.Entry<?, ?> pair : pairs.entrySet()) {
        if (holdsMany(pair.getValue())) {
          return new Setting(place, Form.NESTED_MAP, List.of());
        } else if (pair.getValue() != null) {
          texts.add(pair.getKey() + "=" + text(pair.getValue()));
        }
      }
      return new Setting(place, Form.PAIRS, texts);
    }
    for (Object item : holdsMany(value) ? Data.elements(value) : List.of(value)) {
      if (holdsMany(item)) {
        return new Setting(place, Form.NESTED_LIST, List.of());
      } else if (item != null) {
        texts.add(text(item));
      }
    }
    return new Setting(place, Form.VALUES, texts);
  }

  private static boolean holdsMany(@Nullable Object value) {
    return value instanceof Map<?, ?> || (Checks.isArray(value) && !(value instanceof char[]));
  }

  private static String text(Object value) {
    return value instanceof char[] chars ? new String(chars) : value.toString();
  }

  private static String normal(String key) {
    StringBuilder normal = new StringBuilder();
    for (String step : key.split("\\.", -1)) {
      normal.append('.').append(Labels.bare(step));
    }
    return normal.toString();
  }

  /** Returns what there is for an option of a command. */
  @Nullable Setting find(Trial command, Entry option, Inquiry inquiry) throws Mistake {
    String key = command.page().keyOf(option);
    Setting setting =
        key.isEmpty()
            ? null
            : prefix != null
                ? settings.get(Page.variable(prefix, key))
                : findKey(key, command.command(), option, inquiry);
    if (setting == null) {
      return null;
    } else if (option.is(Entry.Trait.SPREAD)) {
      throw refusal("cli.not-settable", option, setting);
    } else if (twins.contains(setting.place())) {
      throw refusal("cli.spelt-twice", option, setting);
    } else if (!fits(setting, option)) {
      throw refusal("cli.not-values", option, setting);
    }
    return setting;
  }

  private static boolean fits(Setting setting, Entry option) {
    return setting.form() == Form.VALUES
        || (setting.form() == Form.PAIRS && option.value().contains("="));
  }

  private static Mistake refusal(String code, Entry option, Setting setting) {
    return new Mistake(Message.of(code, option.name())).in(setting.place());
  }

  /** Returns the setting for a command, or else that for its group or for all. */
  private @Nullable Setting findKey(String key, CommandName command, Entry option, Inquiry inquiry)
      throws Mistake {
    Setting found = null;
    for (int words = command.length(); words >= 0 && found == null; words--) {
      for (List<String> path : command.spellings(words)) {
        path.add(key);
        Setting setting = settings.get(normal(String.join(".", path)));
        // A command may have the name of an option, and a map under that name is its section.
        if (setting == null
            || setting.equals(found)
            || (setting.form().isMap()
                && !fits(setting, option)
                && inquiry.topic(path).words().size() == path.size())) {
          continue;
        } else if (found != null) {
          throw refusal("cli.spelt-twice", option, setting);
        }
        found = setting;
      }
    }
    return found;
  }
}
