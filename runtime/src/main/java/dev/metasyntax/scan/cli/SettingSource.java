package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** Values for options that were not typed: those of the environment, or of a map. */
final class SettingSource {
  /** No command has so many words. */
  private static final int DEEPEST = 8;

  /** The start of the variables; null for a map. */
  private final @Nullable String prefix;

  private final Map<String, Setting> settings = new HashMap<>();

  /** By the start of a key such as {@code props.a}, the pairs that such keys make together. */
  private final Map<String, Map<String, Object>> dotted = new HashMap<>();

  /** How errors name the map. */
  private String name = "";

  /** The keys that the map has in another spelling too. */
  private final List<Message> twins = new ArrayList<>();

  private SettingSource(@Nullable String prefix) {
    this.prefix = prefix;
  }

  static SettingSource ofVariables(String prefix, Map<String, String> variables) {
    SettingSource source = new SettingSource(prefix);
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if (variable.getKey().startsWith(prefix) && !variable.getValue().isEmpty()) {
        Message place = Message.of("cli.variable", variable.getKey());
        source.settings.put(
            variable.getKey(),
            new Setting(place, Setting.Form.VALUES, List.of(variable.getValue())));
      }
    }
    return source;
  }

  static SettingSource ofMap(String name, Map<?, ?> map) {
    Map<Object, Object> all = new LinkedHashMap<>(map);
    if (map instanceof Properties properties) {
      for (String key : properties.stringPropertyNames()) {
        all.putIfAbsent(key, properties.getProperty(key));
      }
    }
    SettingSource source = new SettingSource(null);
    source.name = Echo.head(name, 0, name.length(), 200);
    source.add("", all, 0);
    return source;
  }

  /**
   * A map in a map is both the section of a command and the pairs of a {@code key=value} option.
   */
  private void add(String section, Map<?, ?> map, int depth) {
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = section + entry.getKey();
      Object value = entry.getValue();
      if (value == null) {
        continue;
      }
      Message place = Message.of("cli.key", Echo.word(key), name);
      if (settings.put(normal(key), Setting.of(place, value)) != null) {
        twins.add(place);
      }
      addDotted(key, section.length(), value);
      // The bound stops a map that holds itself.
      if (value instanceof Map<?, ?> inner && depth < DEEPEST) {
        add(key + ".", inner, depth + 1);
      }
    }
  }

  private void addDotted(String key, int from, Object value) {
    int dot = key.indexOf('.', from);
    for (int steps = 0; dot > 0 && steps < DEEPEST; steps++) {
      String start = normal(key.substring(0, dot));
      dotted.putIfAbsent(start, new LinkedHashMap<>());
      Objects.requireNonNull(dotted.get(start)).put(key.substring(dot + 1), value);
      dot = key.indexOf('.', dot + 1);
    }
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

    } else if (twins.contains(setting.place())) {
      throw refusal("cli.spelt-twice", option, setting);
    } else if (!setting.fits(option)) {
      throw refusal(
          Setting.takesPairs(option) ? "cli.not-pairs" : "cli.not-values", option, setting);
    }
    return setting;
  }

  private @Nullable Setting at(String key, Entry option) throws Mistake {
    Setting whole = settings.get(normal(key));
    Map<String, Object> pairs = Setting.takesPairs(option) ? dotted.get(normal(key)) : null;
    if (whole != null && pairs != null) {
      throw refusal("cli.spelt-twice", option, whole);
    }
    return pairs == null ? whole : Setting.of(Message.of("cli.key", Echo.word(key), name), pairs);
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
        Setting setting = at(String.join(".", path), option);
        // A command may have the name of an option, and a map under that name is its section.
        if (setting == null
            || setting.equals(found)
            || (setting.form().isMap()
                && !setting.fits(option)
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
