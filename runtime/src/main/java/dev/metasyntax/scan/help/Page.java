package dev.metasyntax.scan.help;

import dev.metasyntax.Syntax;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.value.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The documentation of one spec: its tree, and what is written from that.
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
    Map<String, String> hints,
    SyntaxNode syntax) {
  /** Creates the page of code that 1.0.0 or 1.1.0 generated, which has no tree. */
  public Page(
      String usage,
      String synopsis,
      String description,
      List<Entry> entries,
      Map<String, String> hints) {
    this(
        usage,
        synopsis,
        description,
        ReleasedUsage.completed(entries),
        hints,
        ReleasedUsage.tree(usage, description, ReleasedUsage.completed(entries)));
  }

  /** Returns the page of a command's tree. */
  public static Page of(SyntaxNode command) {
    return PageMaker.of(command);
  }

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
    return about(word, "");
  }

  /** The same for a word that may be the value of an option, whose line it then shares. */
  public String about(String word, String option) {
    String usual = option.isEmpty() ? description : hints.getOrDefault(option, description);
    return UsageLine.escaped(summary(hints.getOrDefault(word, usual)));
  }

  /** Returns the command's tree, named by all its words in each of their spellings. */
  public Syntax named(List<CommandName> aliases) {
    List<String> names = new ArrayList<>();
    for (CommandName alias : aliases) {
      CommandName name = Outline.withoutSlots(new Manual.Command(alias, this));
      for (List<String> words : name.spellings(name.length())) {
        if (!words.isEmpty() && !names.contains(String.join(" ", words))) {
          names.add(String.join(" ", words));
        }
      }
    }
    SyntaxNode tree = syntax.visible();
    return tree.with(names, tree.parts());
  }

  /** Returns how many words stand before an option of a group; very many for any other option. */
  public int wordsBefore(String option) {
    List<SyntaxNode> words = words();
    int count = 0;
    for (SyntaxNode piece : syntax.pieces()) {
      for (SyntaxNode node : piece.all()) {
        if (node.is(Trait.INHERITED) && node.names().contains(option)) {
          return count;
        }
      }
      count += count < words.size() && piece.usage().equals(words.get(count).usage()) ? 1 : 0;
    }
    return Integer.MAX_VALUE;
  }

  /** Returns the pieces of the usage that hold no option. */
  List<SyntaxNode> words() {
    List<SyntaxNode> words = new ArrayList<>();
    for (SyntaxNode piece : syntax.pieces()) {
      boolean option = false;
      for (SyntaxNode node : piece.all()) {
        option |= node.kind() == Syntax.Kind.OPTION;
      }
      if (!option && !piece.usage().isEmpty()) {
        words.add(piece);
      }
    }
    return words;
  }

  /** Returns the doc of the group that so many of the first words name. The last word holds it. */
  String aboutGroup(int depth) {
    List<SyntaxNode> words = words();
    String doc = "";
    if (depth > 0 && depth <= words.size() && UsageLine.isWords(words.get(depth - 1))) {
      for (SyntaxNode node : words.get(depth - 1).all()) {
        doc = doc.isEmpty() ? node.description() : doc;
      }
    }
    return doc;
  }

  /** Returns the first sentence of a doc. */
  static String summary(String doc) {
    // A sentence does not end before a small letter or a digit, nor at "e.g." or "i.e.".
    String end = "\n|(?<=\\.)(?<!\\b\\p{L}\\.\\p{L}\\.) (?![\\p{Ll}\\d])";
    return doc.equals(Entry.HIDDEN) ? "" : doc.split(end, 2)[0].strip();
  }

  /** Returns the option with a spelling; the innermost, if several have it. */
  public @Nullable Entry option(String name) {
    Entry found = null;
    for (Entry entry : entries) {
      if (entry.names().contains(name)
          && (found == null || found.isGeneral() || !entry.isGeneral())) {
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
    String key = entry.valueName();
    return key.length() < 2 || option("--" + key) != null ? "" : key;
  }

  /** Returns the variable for a key, such as {@code GREP_MAX_COUNT}. */
  public static String variable(String prefix, String key) {
    return prefix + Labels.dashed(key).replace('-', '_').replace('.', '_').toUpperCase(Locale.ROOT);
  }

  /** Cuts the usage of code that 1.0.0 or 1.1.0 generated into its outermost parts. */
  public List<String> elements(String line) {
    return ReleasedUsage.elements(line, entries);
  }
}
