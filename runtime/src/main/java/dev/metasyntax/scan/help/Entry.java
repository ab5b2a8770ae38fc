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
 * @param valueName the name of an option's one slot, or the empty string
 * @param types what it takes, apart from fixed words
 * @param words the fixed words that it takes, each with its doc
 * @param defaults the words of its default
 * @param heading the doc of the nested spec that an option comes from, or the empty string
 * @param forms the ways to write a node of its grammar, each with its doc, if any has one
 */
public record Entry(
    List<String> names,
    String value,
    String doc,
    String valueName,
    List<Message> types,
    Map<String, String> words,
    List<String> defaults,
    Set<Trait> traits,
    String heading,
    List<Map.Entry<String, String>> forms) {
  /** The doc of what help and suggestions leave out. */
  public static final String HIDDEN = "@hidden";

  /** What else there is to know about an entry, or about a node of the usage tree. */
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
    REMAINDER,
    /** The option is that of a group which the command is in. */
    INHERITED,
    /** The part may be left out. */
    OPTIONAL,
    /** The part follows the one before it without a space. */
    JOINED,
    /** A space may stand before the first part of a group, as in {@code a[ b]}. */
    SPACED,
    /** The slot is shown as its few words, as in {@code (on|off)}. */
    LISTED,
    /** The slot is shown as its parts. */
    IN_PLACE,
    /** The slot is a list within one argument. */
    ARRAY,
    /** The slot is a map's {@code <key>=<value>}. */
    PAIR,
    /** The sequence is a nested spec, whose doc heads its options in help. */
    SECTION
  }

  /** Creates an entry under the usual heading. */
  public Entry(
      List<String> names,
      String value,
      String doc,
      String valueName,
      List<Message> types,
      Map<String, String> words,
      List<String> defaults,
      Set<Trait> traits) {
    this(names, value, doc, valueName, types, words, defaults, traits, "", List.of());
  }

  /** Returns whether it has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns the same entry with other spellings, or another name for its value. */
  public Entry with(List<String> names, String valueName) {
    return new Entry(names, value, doc, valueName, types, words, defaults, traits, heading, forms);
  }

  /** Returns whether help and suggestions leave it out. */
  public boolean isHidden() {
    return doc.equals(HIDDEN);
  }

  /** Returns whether other commands have this very option: all, or those of a group. */
  public boolean isGeneral() {
    return is(Trait.SHARED) || is(Trait.INHERITED);
  }

  /** Returns whether the value is a list with commas. */
  public boolean isArray() {
    return is(Trait.ARRAY);
  }

  /** Returns an option's long name, or else its first. */
  public String name() {
    return longName(names, is(Trait.NEGATABLE));
  }

  static String longName(List<String> names, boolean negatable) {
    String name = names.get(0);
    for (String other : names) {
      if (rank(other) > rank(name) && !(negatable && isNegation(other, names))) {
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

  private static boolean isNegation(String name, List<String> names) {
    return name.startsWith("--no-")
        && names.contains(name)
        && names.contains("--" + name.substring("--no-".length()));
  }

  /** Returns spellings as a spec writes them, with {@code --[no-]x} for two. */
  static List<String> shownNames(List<String> names, boolean negatable) {
    List<String> shown = new ArrayList<>();
    for (String name : names) {
      if (negatable && isNegation("--no-" + name.substring(2), names)) {
        shown.add("--[no-]" + name.substring(2));
      } else if (!(negatable && isNegation(name, names))) {
        shown.add(name);
      }
    }
    return shown;
  }

  /** Returns such as {@code -p, --port <port>}. */
  String label() {
    String shown = String.join(", ", shownNames(names, is(Trait.NEGATABLE)));
    return label(shown, value, is(Trait.ATTACHED), is(Trait.GLUED));
  }

  static String label(String names, String value, boolean attached, boolean glued) {
    return attached
        ? names + "[=" + value + "]"
        : names + (names.isEmpty() || value.isEmpty() || glued ? "" : " ") + value;
  }
}
