package dev.metasyntax.processor.parser.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a spec, bound to Java types. Tags count up in the order of the spec. */
public sealed interface Part {
  /** Whitespace. */
  record Gap() implements Part {}

  /**
   * Whitespace that may be left out.
   *
   * @param usual whether a written line has it
   */
  record Space(boolean usual) implements Part {}

  /**
   * A word that must be there and yields nothing.
   *
   * @param loose whether its spec has {@code looseSpaces}
   */
  record Keyword(String text, boolean anyCase, boolean loose) implements Part {
    /** Creates a keyword with strict spaces. */
    public Keyword(String text, boolean anyCase) {
      this(text, anyCase, false);
    }

    /** Returns whether whitespace may stand beside it where the spec has none. */
    public boolean isLooseSign() {
      return loose && Openers.isPunctuation(text) && !text.isBlank();
    }

    /** Creates a keyword that matches as written. */
    public Keyword(String text) {
      this(text, false);
    }
  }

  /** A {@code $} that yields nothing. */
  record Placeholder() implements Part {}

  /** An element that yields a component. */
  sealed interface Value extends Part {
    /** Returns what it yields. */
    Component component();

    /** Returns how the component holds it; a set and a map count as a list. */
    Holder holder();

    /** Returns how messages name it. */
    String label();

    /** Returns whether the component is a map that keeps all values of a repeated key in a list. */
    default boolean collects() {
      return isMap()
          && component().type() instanceof ParameterizedTypeName map
          && map.typeArguments().get(1) instanceof ParameterizedTypeName list
          && list.rawType().equals(ClassName.get(List.class))
          && values(sequences().get(0)).get(1).holder() != Holder.LIST;
    }

    /** Returns whether the component is a set. */
    default boolean isSet() {
      return component().type() instanceof ParameterizedTypeName generic
          && generic.rawType().equals(ClassName.get(Set.class));
    }

    /** Returns whether the component is a map. */
    default boolean isMap() {
      return this instanceof Nest nest && nest.cases().get(0).result() == null;
    }
  }

  /**
   * A value that is one token, or many alike.
   *
   * @param optional whether it may be left out, whatever its group does
   * @param count how many words it takes, if it repeats
   * @param fallback the tokens of its default; none if it has no default
   */
  record Slot(
      Component component,
      Holder holder,
      String label,
      Union union,
      boolean optional,
      @Nullable Count count,
      List<Constant> fallback,
      Set<Trait> traits)
      implements Value {
    /** What else a slot may be. */
    public enum Trait {
      /** Its literals and patterns match in any case. */
      ANY_CASE,
      /** Its spec has {@code looseSpaces}. */
      LOOSE,
      /** It is named {@code _}, and its component belongs to no record. */
      DROPPED,
      /** It is a {@code rest...}, in which no option is read. */
      REMAINDER
    }

    /** Returns whether the slot has a trait. */
    public boolean is(Trait trait) {
      return traits.contains(trait);
    }

    /** Returns whether none of its alternatives is a fixed word. */
    public boolean isTyped() {
      return union.tokens().stream()
          .noneMatch(
              token ->
                  token.reader() instanceof Reader.Literals
                      || token.reader() instanceof Reader.Placeholder);
    }

    /** Returns whether an alternative has no form of its own, and so ends at what follows. */
    public boolean isFormless() {
      return union.tokens().stream()
          .anyMatch(token -> token.reader().has(BuiltInType.Trait.FORMLESS));
    }

    /** Returns whether the slot takes many words. */
    public boolean repeats() {
      return count != null;
    }

    /** Returns the slot as one word that must be there. */
    public Slot once() {
      return new Slot(component, holder, label, union, false, null, fallback, traits);
    }

    /** Returns the slot without its default. */
    public Slot withoutFallback() {
      return new Slot(component, holder, label, union, optional, count, List.of(), traits);
    }

    /** Returns the union of a list's elements, or of the value if this is no list. */
    public Union values() {
      Union.Array array = union.soleArray();
      return array == null ? union : array.element();
    }

    /** Returns whether this is an optional word that yields true for being there. */
    public boolean isFlag() {
      Reader reader = union.tokens().get(0).reader();
      return (reader instanceof Reader.Literals words && words.yields() == Reader.Yield.PRESENCE)
          || (reader instanceof Reader.Placeholder sign && sign.yields() == Reader.Yield.PRESENCE);
    }
  }

  /** A choice, or an optional group. */
  record Group(boolean optional, List<Branch> branches) implements Part {}

  /**
   * A value that is a record of other values, or an entry of a map.
   *
   * @param type the Java type of one such value
   * @param cases the ways to write it, tried in order; their tags are consecutive
   */
  record Nest(
      Component component,
      Holder holder,
      String label,
      TypeName type,
      List<Case> cases,
      Origin origin)
      implements Value {
    /** Returns whether any of its cases has an option, at any depth. */
    public boolean hasOptions() {
      return cases.stream().anyMatch(Case::hasOptions);
    }

    /** Returns whether it is one spec of nothing but options, which takes no place in a line. */
    public boolean isMixIn() {
      return cases.size() == 1 && hasOptions() && !hasWords(cases.get(0).parts());
    }

    /**
     * Returns whether the value is the text of a group as typed. The tag after that of its one case
     * marks where the text ends.
     */
    public boolean isText() {
      return type.equals(ClassName.get(String.class));
    }

    /** Where the parts were written. */
    public enum Origin {
      /** In place, as a named group or choice. */
      GROUP,
      /** On the value's own type. */
      SPEC,
      /** Nowhere: they are those of a {@code key=value} word. */
      KEY_VALUE
    }
  }

  /**
   * One way to write a nested value.
   *
   * @param tag what the matcher logs where it starts
   * @param result what is built; null for an entry of a map, whose parts have two values
   * @param doc the Javadoc of a nested spec's type
   * @param subcommand whether it was picked from its sealed type, to be a command of its own
   */
  record Case(
      int tag, List<Part> parts, @Nullable ResultRecord result, String doc, boolean subcommand) {
    /** Creates a case that was written in place. */
    public Case(int tag, List<Part> parts, @Nullable ResultRecord result) {
      this(tag, parts, result, "", false);
    }

    /** Returns whether it has an option, at any depth. */
    public boolean hasOptions() {
      return !options(parts).isEmpty();
    }
  }

  /** Parts that come many times. */
  record Repeat(List<Part> body, Count count) implements Part {}

  /**
   * The parts of a {@code ||}.
   *
   * @param tally the number under which a match keeps those that were given
   */
  record AnyOrder(List<Clause> clauses, int tally) implements Part {}

  /**
   * An option.
   *
   * @param negations the spellings that set its flag to false; their tag is the next
   * @param flag the boolean or count that it yields, if it has no value
   * @param glued whether the value may follow a long name directly
   * @param bare what the option means without a value, if it may come without
   * @param fallback the default of a flag with negations
   */
  record Option(
      int tag,
      List<String> names,
      List<String> negations,
      boolean repeats,
      @Nullable Component flag,
      List<Part> value,
      boolean glued,
      @Nullable Constant bare,
      @Nullable Boolean fallback)
      implements Part {
    /** Returns the spelling that messages and written lines use. */
    public String name() {
      return names.stream().filter(n -> n.startsWith("--")).findFirst().orElse(names.get(0));
    }

    /** Returns whether this is a {@code --[no-]x}. */
    public boolean isNegatable() {
      return !negations.isEmpty();
    }

    /** Returns the spellings as a spec writes them. */
    public List<String> shownNames() {
      return names.stream()
          .map(
              n ->
                  n.startsWith("--") && negations.contains("--no-" + n.substring(2))
                      ? "--[no-]" + n.substring(2)
                      : n)
          .toList();
    }

    /** Returns the tag after those of its names. */
    public int toTag() {
      return tag + (isNegatable() ? 2 : 1);
    }
  }

  /**
   * One alternative of a group.
   *
   * @param marked whether the matcher logs {@code fromTag} on entering, for the options' rules
   */
  record Branch(List<Part> parts, boolean marked, int fromTag, int toTag) {}

  /** A token of a default. */
  record Constant(Union.Token token, String text) {}

  /** Returns some parts and all that they hold, in spec order. */
  static Stream<Part> flatten(List<Part> parts) {
    return gather(parts, true, new ArrayList<>()).stream();
  }

  /** Like {@link #flatten}, without what nested values hold: the parts of one record. */
  static Stream<Part> ownParts(List<Part> parts) {
    return gather(parts, false, new ArrayList<>()).stream();
  }

  private static List<Part> gather(List<Part> parts, boolean nestedToo, List<Part> found) {
    for (Part part : parts) {
      found.add(part);
      if (nestedToo || !(part instanceof Nest)) {
        for (List<Part> sequence : part.sequences()) {
          gather(sequence, nestedToo, found);
        }
      }
    }
    return found;
  }

  /** Returns the values that some parts give to their record. */
  static List<Value> values(List<Part> parts) {
    return ownParts(parts)
        .filter(
            part ->
                part instanceof Value
                    && !(part instanceof Slot slot && slot.is(Slot.Trait.DROPPED)))
        .map(Value.class::cast)
        .toList();
  }

  /** Returns the nested values among some parts, at any depth. */
  static List<Nest> nests(List<Part> parts) {
    return flatten(parts).filter(Nest.class::isInstance).map(Nest.class::cast).toList();
  }

  /** Returns whether a part is the command that was picked from a group's sealed member. */
  static boolean isSubcommand(Part part) {
    return part instanceof Nest nest && nest.cases().get(0).subcommand();
  }

  /** Returns the slots among some parts, at any depth. */
  static List<Slot> slots(List<Part> parts) {
    return flatten(parts).filter(Slot.class::isInstance).map(Slot.class::cast).toList();
  }

  /** Returns the options among some parts, at any depth. */
  static List<Option> options(List<Part> parts) {
    return flatten(parts).filter(Option.class::isInstance).map(Option.class::cast).toList();
  }

  /** Like {@link #options}, without those of nested specs. */
  static List<Option> ownOptions(List<Part> parts) {
    return ownParts(parts).filter(Option.class::isInstance).map(Option.class::cast).toList();
  }

  /** Returns the keywords and literals among some parts, at any depth, each once. */
  static List<String> words(List<Part> parts) {
    return flatten(parts)
        .flatMap(part -> Stream.concat(ownWords(part), separatorWords(part)))
        .distinct()
        .toList();
  }

  private static Stream<String> separatorWords(Part part) {
    Count count =
        part instanceof Slot slot
            ? slot.count()
            : part instanceof Repeat repeat ? repeat.count() : null;
    return count == null ? Stream.empty() : count.separatorWords().stream();
  }

  private static Stream<String> ownWords(Part part) {
    if (part instanceof Slot slot) {
      return slot.union().tokens().stream()
          .flatMap(
              token ->
                  token.reader() instanceof Reader.Literals l
                      ? l.words().stream()
                      : Stream.empty());
    }
    return part instanceof Keyword keyword ? Stream.of(keyword.text()) : Stream.empty();
  }

  /** Returns whether a slot among some parts, at any depth, takes many words as one text. */
  static boolean spansWords(List<Part> parts) {
    return slots(parts).stream()
        .flatMap(slot -> slot.union().tokens().stream())
        .anyMatch(Union.Token::spansWords);
  }

  /** Returns whether some parts match any word that is not an option or its value. */
  static boolean hasWords(List<Part> parts) {
    return parts.stream()
        .anyMatch(
            part ->
                (part instanceof Group || (part instanceof Nest nest && nest.isMixIn()))
                    ? hasWords(inside(part))
                    : !(part instanceof Option || part instanceof Gap || part instanceof Space));
  }

  /** Returns the sequences that this part holds. */
  default List<List<Part>> sequences() {
    if (this instanceof Group group) {
      return group.branches().stream().map(Branch::parts).toList();
    } else if (this instanceof Nest nest) {
      return nest.cases().stream().map(Case::parts).toList();
    } else if (this instanceof AnyOrder order) {
      return order.clauses().stream().map(Clause::parts).toList();
    } else if (this instanceof Repeat repeat) {
      return List.of(repeat.body());
    }
    return this instanceof Option option ? List.of(option.value()) : List.of();
  }

  private static List<Part> inside(Part part) {
    return part.sequences().stream().flatMap(List::stream).toList();
  }
}
