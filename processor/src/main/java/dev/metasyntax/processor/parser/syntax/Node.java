package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.Span;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An element of a parser's spec, as written. */
public sealed interface Node {
  /** Returns where the element stands. */
  Span span();

  /** Whitespace between two elements. */
  record Space(Span span) implements Node {}

  /** Whitespace that opens a glued group, and may be left out. */
  record OptionalSpace(Span span) implements Node {}

  /** A bare or quoted keyword. */
  record Keyword(Span span, String text) implements Node {}

  /** A {@code $}. */
  record Dollar(Span span) implements Node {}

  /**
   * A slot, such as {@code [count:integer=1]}.
   *
   * @param count how many words it takes, if it repeats
   */
  record Slot(
      Span span,
      boolean optional,
      @Nullable Name name,
      List<Form> forms,
      @Nullable Count count,
      @Nullable Default fallback)
      implements Node {
    /** Returns whether the slot takes many words. */
    public boolean repeats() {
      return count != null;
    }
  }

  /** A choice in parentheses, or an optional group. */
  record Group(Span span, boolean optional, List<List<Node>> branches) implements Node {}

  /** A named group, or with several branches a named choice. */
  record Named(Span span, Name name, List<List<Node>> branches) implements Node {}

  /** A group, named or not, that comes many times. */
  record Repeat(Span span, Node body, Count count) implements Node {}

  /** The parts of a {@code ||}. */
  record AnyOrder(Span span, List<List<Node>> parts) implements Node {}

  /**
   * An option with its spellings, and the elements of its value if it has one.
   *
   * @param negations the spellings that {@code --[no-]x} adds
   * @param fallback the default of such a flag, as in {@code --[no-]x=true}
   */
  record Option(
      Span span,
      List<String> names,
      List<String> negations,
      List<Node> value,
      Attachment attachment,
      boolean repeats,
      @Nullable Boolean fallback)
      implements Node {
    /** Returns the same option with another value. */
    Option with(List<Node> value, Attachment attachment, boolean repeats) {
      return new Option(span, names, negations, value, attachment, repeats, fallback);
    }
  }

  /** How an option's value stands to its name. */
  enum Attachment {
    /** After a space or an equals sign. */
    USUAL,
    /** Also directly after a long name, as in {@code -Xmx<size>}. */
    GLUED,
    /** After an equals sign or not at all, as in {@code --color[=<when>]}. */
    OPTIONAL
  }

  /**
   * How often something comes.
   *
   * @param slot the name of the slot that says how often, if one does
   * @param commas whether commas separate the rounds, as in an array
   * @param separator what follows {@code by}, if anything does
   */
  record Count(
      Span span,
      int least,
      int most,
      @Nullable String slot,
      boolean commas,
      @Nullable String separator) {
    /** Returns "once or more". */
    public static Count many(Span span, boolean commas) {
      return new Count(span, 1, Integer.MAX_VALUE, null, commas, null);
    }

    Count by(String text) {
      return new Count(span, least, most, slot, commas, text);
    }
  }

  /** The name of a slot. */
  record Name(Span span, String text) {}

  /** A default, without its quotes. */
  record Default(Span span, String text, boolean quoted) {}

  /** Returns the sequences that an element holds. */
  default List<List<Node>> inside() {
    if (this instanceof Group group) {
      return group.branches();
    } else if (this instanceof Named named) {
      return named.branches();
    } else if (this instanceof AnyOrder order) {
      return order.parts();
    } else if (this instanceof Repeat repeat) {
      return List.of(List.of(repeat.body()));
    }
    return this instanceof Option option ? List.of(option.value()) : List.of();
  }

  /** Returns this element and all that it holds, in spec order. */
  default Stream<Node> flatten() {
    return Stream.concat(
        Stream.of(this), inside().stream().flatMap(List::stream).flatMap(Node::flatten));
  }

  /** Returns whether this element is or holds an option. */
  default boolean holdsOption() {
    return flatten().anyMatch(Option.class::isInstance);
  }
}
