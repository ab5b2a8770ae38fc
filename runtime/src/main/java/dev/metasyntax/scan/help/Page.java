package dev.metasyntax.scan.help;

import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The documentation of one spec.
 *
 * @param synopsis the usage with its optional options folded
 * @param description a line for each paragraph; one that starts with a space is preformatted
 * @param hints for some words, the doc that stands beside them as suggestions
 */
public record Page(
    String usage,
    String synopsis,
    String description,
    List<Entry> entries,
    Map<String, String> hints) {
  /** Returns whether help and suggestions leave the command out. */
  public boolean isHidden() {
    return description.equals(Entry.HIDDEN);
  }

  /** Returns whether help and suggestions leave an option or a fixed word out. */
  public boolean hides(String word) {
    return Entry.HIDDEN.equals(hints.get(word));
  }

  /** Returns whether the spec has a {@code rest...}. */
  public boolean hasRemainder() {
    for (Entry entry : entries) {
      if (entry.is(Trait.REMAINDER)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether the slot with a label is a {@code rest...}. */
  public boolean isRemainder(String label) {
    for (Entry entry : entries) {
      if (entry.is(Trait.REMAINDER) && Labels.bare(entry.value()).equals(Labels.bare(label))) {
        return true;
      }
    }
    return false;
  }

  /** Returns one line about a word of the spec, to stand beside it as a suggestion. */
  public String about(String word) {
    return summary(hints.getOrDefault(word, description));
  }

  /** Returns the first sentence of a doc. */
  static String summary(String doc) {
    // A sentence does not end before a small letter or a digit, nor at "e.g." or "i.e.".
    String end = "\n|(?<=\\.)(?<!\\b\\p{L}\\.\\p{L}\\.) (?![\\p{Ll}\\d])";
    return doc.equals(Entry.HIDDEN) ? "" : doc.split(end, 2)[0].strip();
  }

  /** Returns the option with a spelling; the command's own, if a shared one has it too. */
  public @Nullable Entry option(String name) {
    Entry found = null;
    for (Entry entry : entries) {
      if (entry.names().contains(name) && (found == null || found.is(Trait.SHARED))) {
        found = entry;
      }
    }
    return found;
  }

  /**
   * Returns the name under which an option is set from outside the arguments: its long name, or
   * else that of its value. It is empty for a slot and a lone letter.
   */
  public String keyOf(Entry entry) {
    if (entry.names().isEmpty()) {
      return "";
    }
    String name = entry.name();
    if (name.length() > 2) {
      return name.substring(name.startsWith("--") ? 2 : 1);
    }
    String value = entry.value();
    int end = entry.isArray() ? value.length() - ",...>".length() : value.length() - 1;
    String key =
        value.startsWith("<") && value.indexOf('>') >= end
            ? value.substring(1, end)
            : entry.valueName();
    return key.length() < 2 || option("--" + key) != null ? "" : key;
  }

  /** Returns the variable for a key, such as {@code GREP_MAX_COUNT}. */
  public static String variable(String prefix, String key) {
    return prefix + Labels.dashed(key).replace('-', '_').replace('.', '_').toUpperCase(Locale.ROOT);
  }

  /** Cuts a usage line at the spaces outside brackets, but keeps an option with its value. */
  public List<String> elements(String line) {
    List<String> elements = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      if (c == '[' || c == '(') {
        depth++;
      } else if (c == ']' || c == ')') {
        depth = Math.max(0, depth - 1);
      } else if (i == line.length() || (c == ' ' && depth == 0)) {
        String element = line.substring(start, i);
        Entry option = option(element.substring(element.lastIndexOf('/') + 1));
        if (option == null || option.value().isEmpty() || i == line.length()) {
          if (!element.isEmpty()) {
            elements.add(element);
          }
          start = i + 1;
        }
      }
    }
    return elements;
  }
}
