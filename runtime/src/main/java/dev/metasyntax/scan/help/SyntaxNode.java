package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.Syntax;
import dev.metasyntax.scan.help.Entry.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A node of the usage tree. Generated code makes one with a static method, and says more of it with
 * the methods that return a changed copy.
 */
public final class SyntaxNode implements Syntax {
  /**
   * What a slot takes.
   *
   * @param phrases how help words the types that do not go without saying
   */
  private record Value(
      List<String> types, List<Message> phrases, List<SyntaxNode> choices, List<String> defaults) {
    static final Value NONE = new Value(List.of(), List.of(), List.of(), List.of());
  }

  private final Kind kind;
  private final List<String> names;
  private final String description;
  private final List<SyntaxNode> parts;
  private final Set<Trait> traits;
  private final String times;
  private final Value value;

  private SyntaxNode(
      Kind kind,
      List<String> names,
      String description,
      List<SyntaxNode> parts,
      Set<Trait> traits,
      String times,
      Value value) {
    this.kind = kind;
    this.names = List.copyOf(names);
    this.description = description;
    this.parts = List.copyOf(parts);
    this.traits = traits;
    this.times = times;
    this.value = value;
  }

  /** Returns a node of any kind. */
  public static SyntaxNode of(Kind kind, List<String> names, String doc, List<SyntaxNode> parts) {
    return new SyntaxNode(kind, names, doc, parts, Set.of(), "", Value.NONE);
  }

  /** Returns the root of one spec. */
  public static SyntaxNode command(String doc, SyntaxNode... parts) {
    return of(Kind.COMMAND, List.of(), doc, List.of(parts));
  }

  /** Returns a fixed word. */
  public static SyntaxNode word(String text) {
    return of(Kind.WORD, List.of(text), "", List.of());
  }

  /** Returns a slot, with the ways to write it if it has parts of its own. */
  public static SyntaxNode slot(String name, SyntaxNode... ways) {
    return of(Kind.SLOT, List.of(name), "", List.of(ways));
  }

  /** Returns an option, whose spellings have spaces between them. */
  public static SyntaxNode option(String spellings, SyntaxNode... value) {
    return of(Kind.OPTION, List.of(spellings.split(" ", -1)), "", List.of(value));
  }

  /** Returns parts that follow each other. */
  public static SyntaxNode sequence(SyntaxNode... parts) {
    return of(Kind.SEQUENCE, List.of(), "", List.of(parts));
  }

  /** Returns parts of which one is given. */
  public static SyntaxNode choice(SyntaxNode... parts) {
    return of(Kind.CHOICE, List.of(), "", List.of(parts));
  }

  /** Returns parts that come in any order. */
  public static SyntaxNode anyOrder(SyntaxNode... parts) {
    return of(Kind.ANY_ORDER, List.of(), "", List.of(parts));
  }

  /** Gives the description. */
  public SyntaxNode doc(String doc) {
    return new SyntaxNode(kind, names, doc, parts, traits, times, value);
  }

  /** Adds a trait. */
  public SyntaxNode with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new SyntaxNode(kind, names, description, parts, more, times, value);
  }

  /** Says how the part repeats, by what usage writes after it: dots, a separator, a count. */
  public SyntaxNode times(String written) {
    return new SyntaxNode(kind, names, description, parts, traits, written, value);
  }

  /** Adds a type that goes without saying in help. */
  public SyntaxNode type(String name) {
    return with(new Value(plus(value.types, name), value.phrases, value.choices, value.defaults));
  }

  /** Adds the code and the arguments of a message that says what a slot takes. */
  public SyntaxNode takes(String code, String... arguments) {
    List<Message> phrases = plus(value.phrases, Message.of(code, (Object[]) arguments));
    return with(new Value(value.types, phrases, value.choices, value.defaults));
  }

  /** Adds fixed words that a slot takes. */
  public SyntaxNode oneOf(String... words) {
    List<SyntaxNode> choices = new ArrayList<>(value.choices);
    for (String word : words) {
      choices.add(word(word));
    }
    return withChoices(choices);
  }

  /** Gives the docs of some of the fixed words, each after its word. */
  public SyntaxNode explained(String... wordsAndDocs) {
    List<SyntaxNode> choices = new ArrayList<>();
    for (SyntaxNode choice : value.choices) {
      String doc = choice.description;
      for (int i = 0; i < wordsAndDocs.length; i += 2) {
        doc = wordsAndDocs[i].equals(choice.name()) ? wordsAndDocs[i + 1] : doc;
      }
      choices.add(choice.doc(doc));
    }
    return withChoices(choices);
  }

  /** Gives the words of the default; on an option whose value is optional, what it means bare. */
  public SyntaxNode byDefault(String... words) {
    return with(new Value(value.types, value.phrases, value.choices, List.of(words)));
  }

  private SyntaxNode with(Value other) {
    return new SyntaxNode(kind, names, description, parts, traits, times, other);
  }

  private SyntaxNode withChoices(List<SyntaxNode> choices) {
    return with(new Value(value.types, value.phrases, List.copyOf(choices), value.defaults));
  }

  /** Returns the same node with other names and parts. */
  SyntaxNode with(List<String> otherNames, List<SyntaxNode> otherParts) {
    return new SyntaxNode(kind, otherNames, description, otherParts, traits, times, value);
  }

  private static <T> List<T> plus(List<T> list, T last) {
    List<T> longer = new ArrayList<>(list);
    longer.add(last);
    return List.copyOf(longer);
  }

  /** Returns whether the node has a trait. */
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns what usage writes after a part that repeats, or nothing. */
  public String times() {
    return times;
  }

  /** Returns how help words what a slot takes. */
  public List<Message> phrases() {
    return holder().value.phrases;
  }

  /** Returns the children. */
  public List<SyntaxNode> parts() {
    return parts;
  }

  /** Returns this node and all below it, in the order of the spec. */
  public List<SyntaxNode> all() {
    List<SyntaxNode> all = new ArrayList<>(List.of(this));
    for (SyntaxNode part : parts) {
      all.addAll(part.all());
    }
    return all;
  }

  /**
   * Returns what usage writes between spaces, outside any brackets: a word, a slot, an option with
   * its value, a part in brackets, or a sequence of those that are glued together.
   */
  public List<SyntaxNode> pieces() {
    return UsageLine.pieces(this);
  }

  boolean isHidden() {
    return description.equals(Entry.HIDDEN);
  }

  /** Puts the spellings of the hidden options and words into a map, each with its doc. */
  public void addHidden(Map<String, String> docs) {
    for (int i = 0; i < names.size() && kind != Kind.SLOT && isHidden(); i++) {
      docs.put(names.get(i), description);
    }
    for (SyntaxNode choice : value.choices) {
      (isHidden() ? choice.doc(description) : choice).addHidden(docs);
    }
    for (SyntaxNode part : parts) {
      part.addHidden(docs);
    }
  }

  /** Returns the tree without hidden words, and without the hidden options that may be left out. */
  public SyntaxNode visible() {
    List<SyntaxNode> kept = new ArrayList<>();
    for (SyntaxNode part : parts) {
      if (!(part.isOnlyHiddenOptions() && (part.isOptional() || kind == Kind.CHOICE))) {
        kept.add(part.visible());
      }
    }
    List<SyntaxNode> choices = new ArrayList<>();
    for (SyntaxNode choice : value.choices) {
      if (!choice.isHidden()) {
        choices.add(choice);
      }
    }
    return with(names, kept).withChoices(choices).doc(isHidden() ? "" : description);
  }

  private boolean isOnlyHiddenOptions() {
    if (kind == Kind.OPTION) {
      return isHidden();
    }
    for (SyntaxNode part : parts) {
      if (!part.isOnlyHiddenOptions()) {
        return false;
      }
    }
    return !parts.isEmpty();
  }

  /** Returns the node that says what this one takes: for an option, the one slot of its value. */
  SyntaxNode holder() {
    List<Syntax> slots = kind == Kind.OPTION ? parameters() : List.of();
    return slots.size() == 1 ? (SyntaxNode) slots.get(0) : this;
  }

  /** Returns the words that help gives as the default, or as the meaning of a bare option. */
  public List<String> fallback() {
    return value.defaults.isEmpty() ? holder().value.defaults : value.defaults;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String name() {
    return names.isEmpty()
        ? ""
        : kind == Kind.OPTION ? Entry.longName(names, is(Trait.NEGATABLE)) : names.get(0);
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String summary() {
    return Page.summary(description);
  }

  @Override
  public List<Syntax> children() {
    return Collections.unmodifiableList(parts);
  }

  @Override
  public List<Syntax> parameters() {
    List<Syntax> found = new ArrayList<>();
    if (kind != Kind.GROUP) {
      gatherParameters(false, "", found);
    }
    return List.copyOf(found);
  }

  private void gatherParameters(boolean optional, String repeats, List<Syntax> found) {
    boolean branches = parts.size() > 1 && (kind == Kind.CHOICE || kind == Kind.SLOT);
    for (SyntaxNode part : parts) {
      SyntaxNode seen = optional || branches ? part.with(Trait.OPTIONAL) : part;
      seen = part.isRepeated() ? seen : seen.times(repeats);
      if (part.kind == Kind.SLOT || part.kind == Kind.OPTION) {
        found.add(seen);
      } else {
        part.gatherParameters(seen.isOptional(), seen.times, found);
      }
    }
  }

  @Override
  public boolean isOptional() {
    return is(Trait.OPTIONAL);
  }

  @Override
  public boolean isRepeated() {
    return !times.isEmpty();
  }

  @Override
  public List<String> types() {
    return holder().value.types;
  }

  @Override
  public List<Syntax> choices() {
    return Collections.unmodifiableList(holder().value.choices);
  }

  @Override
  public List<String> defaults() {
    return is(Trait.ATTACHED) ? List.of() : fallback();
  }

  @Override
  public String usage() {
    return UsageLine.of(this, false);
  }

  @Override
  public String toString() {
    return usage();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SyntaxNode that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  private List<Object> fields() {
    return List.of(
        kind,
        names,
        description,
        parts,
        traits,
        times,
        value.types,
        value.phrases,
        value.choices,
        value.defaults);
  }
}
