package dev.metasyntax.processor.common.syntax;

import java.util.List;

/**
 * One alternative of a slot or an alias, as written.
 *
 * @param arguments what stands in parentheses after the name of a type
 * @param aliased whether it stands for an alias, in whose value the spans of its arguments lie
 */
public record Form(
    Span span,
    Kind kind,
    String text,
    List<TypeArgument> arguments,
    boolean array,
    boolean aliased) {
  /** What the text of a form is. */
  public enum Kind {
    TYPE,
    LITERAL,
    DOLLAR
  }

  /** Creates a form with no arguments. */
  public Form(Span span, Kind kind, String text, boolean array) {
    this(span, kind, text, List.of(), array, false);
  }

  /** Returns the form of this array's elements. */
  public Form element() {
    return new Form(span, kind, text, arguments, false, aliased);
  }

  /** Returns this form of an alias at a place where the alias is used. */
  public Form usedAt(Span use, String name) {
    return new Form(use, kind, name, arguments, array, true);
  }
}
