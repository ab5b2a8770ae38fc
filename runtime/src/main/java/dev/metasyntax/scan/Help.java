package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.help.SyntaxNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Takes the documentation of one spec from generated code, as a tree. Code that 1.0.0 or 1.1.0
 * generated gives a line of usage instead, and then rows through all the methods here; one that
 * adds no row says more of the last.
 */
public final class Help {
  private final @Nullable SyntaxNode tree;
  private final @Nullable String usage;
  private final String description;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, String> hints = new HashMap<>();
  private String synopsis = "";

  /** Made on demand and without a lock: a race only makes it twice. */
  private @Nullable Page page;

  /** Takes the tree of a command. */
  public Help(SyntaxNode command) {
    this.tree = command;
    this.usage = null;
    this.description = command.description();
    command.addHidden(hints);
  }

  /** Starts a page without a tree. Each line of the description is a paragraph. */
  public Help(String usage, String description) {
    this.tree = null;
    this.usage = usage;
    this.synopsis = usage;
    this.description = description;
  }

  /** Gives a shorter form of the usage. */
  public Help synopsis(String synopsis) {
    this.synopsis = synopsis;
    return this;
  }

  /** Adds a row for a slot. */
  public Help argument(String label, String text) {
    return add(List.of(), label, text);
  }

  /** Adds a row for an option. The label is such as {@code -p, --port <port>}. */
  public Help option(String label, String text) {
    String rest = label.strip();
    List<String> names = new ArrayList<>();
    boolean more = true;
    while (more) {
      int end = rest.indexOf(' ') < 0 ? rest.length() : rest.indexOf(' ');
      more = rest.charAt(end - 1) == ',' && end < rest.length();
      names.add(rest.substring(0, more ? end - 1 : end));
      hints.put(names.get(names.size() - 1), text);
      rest = rest.substring(Math.min(end + 1, rest.length()));
    }
    return add(names, rest, text);
  }

  private Help add(List<String> names, String value, String doc) {
    entries.add(
        new Entry(
            names,
            value,
            doc,
            "",
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new ArrayList<>(),
            EnumSet.noneOf(Trait.class)));
    return this;
  }

  /** Gives the line that stands beside some words when they are suggested. */
  public Help explain(String text, String... suggested) {
    for (String word : suggested) {
      hints.put(word, text);
    }
    return this;
  }

  /** Names a type by the code and the arguments of its message. */
  public Help takes(String code, String... arguments) {
    last().types().add(Message.of(code, (Object[]) arguments));
    return this;
  }

  /** Lists fixed words that have no doc of their own. */
  public Help words(String... words) {
    for (String word : words) {
      last().words().put(word, "");
    }
    return explain(last().doc(), words);
  }

  /** Adds a fixed word with its doc. */
  public Help word(String word, String doc) {
    last().words().put(word, doc);
    return explain(doc, word);
  }

  /** Gives the words of the default. */
  public Help byDefault(String... words) {
    last().defaults().addAll(List.of(words));
    return this;
  }

  /** Names a value whose label shows only its parts, as {@code <key>=<value>} does. */
  public Help valueName(String name) {
    entries.set(entries.size() - 1, last().with(last().names(), name));
    return this;
  }

  /** Says that the option must be given. */
  public Help required() {
    return with(Trait.REQUIRED);
  }

  /** Says that the option may be given many times. */
  public Help repeats() {
    return with(Trait.REPEATS);
  }

  /** Says that every command has the option. */
  public Help shared() {
    return with(Trait.SHARED);
  }

  /** Says that the last name turns the option off. */
  public Help negatable() {
    return with(Trait.NEGATABLE);
  }

  /** Says that the value may be left out, and what the option then means. */
  public Help attached(String bare) {
    last().defaults().clear();
    last().defaults().add(bare);
    return with(Trait.ATTACHED);
  }

  /** Says that the value follows the name directly. */
  public Help glued() {
    return with(Trait.GLUED);
  }

  /** Says that the value may be several arguments. */
  public Help spread() {
    return with(Trait.SPREAD);
  }

  /** Says that the slot is a {@code rest...}. */
  public Help remainder() {
    return with(Trait.REMAINDER);
  }

  private Help with(Trait trait) {
    last().traits().add(trait);
    return this;
  }

  private Entry last() {
    return entries.get(entries.size() - 1);
  }

  /** Errors ask only this and {@link #tree}, so that a shrinker can drop what writes help. */
  boolean hides(String word) {
    return Entry.HIDDEN.equals(hints.get(word));
  }

  SyntaxNode tree() {
    return usage != null ? page().syntax() : Objects.requireNonNull(tree);
  }

  Page page() {
    Page known = page;
    if (known == null) {
      known =
          usage != null
              ? new Page(usage, synopsis, description, entries, hints)
              : Page.of(Objects.requireNonNull(tree));
      page = known;
    }
    return known;
  }
}
