package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A slot or an option of a {@link Page}.
 *
 * @param names the spellings of an option; a slot has none
 * @param value how the slot or the option's value is shown; empty for a flag
 * @param valueName the name of a value that is shown by its parts, or the empty string
 * @param types what it takes, apart from fixed words
 * @param words the fixed words that it takes, each with its doc
 * @param defaults the words of its default
 */
public record Entry(
    List<String> names,
    String value,
    String doc,
    String valueName,
    List<Message> types,
    Map<String, String> words,
    List<String> defaults,
    Set<Trait> traits) {
  /** The doc of what help and suggestions leave out. */
  public static final String HIDDEN = "@hidden";

  /** What else there is to know about an entry. */
  public enum Trait {
    /** The option must be given. */
    REQUIRED,
    /** The option may be given many times. */
    REPEATS,
    /** Every command has the option. */
    SHARED,
    /** The last of the names turns the option off. */
    NEGATABLE,
    /** The value may be left out, and counts only after {@code =}. */
    ATTACHED,
    /** The value follows the name directly, as in {@code -Xmx1g}. */
    GLUED,
    /** The value is several arguments. */
    SPREAD,
    /** The slot takes the remaining arguments, whatever they look like. */
    REMAINDER
  }

  /** Returns whether it has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the same entry with other spellings, or another name for its value. */
  public Entry with(List<String> names, String valueName) {
    return new Entry(names, value, doc, valueName, types, words, defaults, traits);
  }

  /** Returns whether help and suggestions leave it out. */
  public boolean isHidden() {
    return doc.equals(HIDDEN);
  }

  /** Returns whether the value is a list with commas. */
  public boolean isArray() {
    return value.endsWith(",...>");
  }

  /** Returns an option's long name, or else its first. */
  public String name() {
    String name = names.get(0);
    for (String other : names) {
      if (rank(other) > rank(name) && !isNegation(other)) {
        name = other;
      }
    }
    return name;
  }

  private static int rank(String name) {
    return name.startsWith("--") ? 2 : name.length() > 2 ? 1 : 0;
  }

  /** Returns the spelling that turns a negatable option off. */
  public String negation() {
    return names.get(names.size() - 1);
  }

  private boolean isNegation(String name) {
    return is(Trait.NEGATABLE)
        && name.startsWith("--no-")
        && names.contains(name)
        && names.contains("--" + name.substring("--no-".length()));
  }

  /** Returns the spellings as a spec writes them, with {@code --[no-]x} for two. */
  List<String> shownNames() {
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      if (!isNegation(name)) {
        shown.add(isNegation("--no-" + name.substring(2)) ? "--[no-]" + name.substring(2) : name);
      }
    }
    return shown;
  }

  /** Returns such as {@code -p, --port <port>}. */
  String label() {
    String label = String.join(", ", shownNames());
    if (is(Trait.ATTACHED)) {
      return label + "[=" + value.replaceFirst("^\\((.*)\\)$", "$1") + "]";
    }
    return label + (names.isEmpty() || value.isEmpty() || is(Trait.GLUED) ? "" : " ") + value;
  }
}
