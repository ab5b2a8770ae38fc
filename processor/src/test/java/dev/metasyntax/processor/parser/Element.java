package dev.metasyntax.processor.parser;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An element of a random spec. It prints as a spec writes it. */
interface Element {
  /** Returns the sequences that this element holds. */
  default List<List<Element>> inside() {
    return List.of();
  }

  /** Whitespace between two elements. */
  record Gap() implements Element {
    @Override
    public String toString() {
      return " ";
    }
  }

  /** Whitespace that may be left out. */
  record Space() implements Element {
    @Override
    public String toString() {
      return "<space>";
    }
  }

  record Word(String text) implements Element {
    @Override
    public String toString() {
      return "'" + text + "'";
    }
  }

  /**
   * A slot.
   *
   * @param many nothing, {@code ...}, {@code ()} or a count
   * @param fallback the default, or nothing
   */
  record Slot(String name, List<String> forms, boolean optional, String many, String fallback)
      implements Element {
    @Override
    public String toString() {
      String body =
          name + ":" + String.join("|", forms) + many + (fallback.isEmpty() ? "" : "=" + fallback);
      return optional ? "[" + body + "]" : "<" + body + ">";
    }
  }

  record Group(boolean optional, List<List<Element>> branches) implements Element {
    @Override
    public List<List<Element>> inside() {
      return branches;
    }

    @Override
    public String toString() {
      // Without other brackets inside, [ ] would be a slot.
      return optional ? "[(" + print(branches, " | ") + ")]" : "(" + print(branches, " | ") + ")";
    }
  }

  /** A named group or choice. */
  record Named(String name, List<List<Element>> branches) implements Element {
    @Override
    public List<List<Element>> inside() {
      return branches;
    }

    @Override
    public String toString() {
      return "<" + name + ":(" + print(branches, " | ") + ")>";
    }
  }

  /** A named group, or a group with one slot, that comes many times. */
  record Repeat(Element body, String many) implements Element {
    @Override
    public List<List<Element>> inside() {
      return List.of(List.of(body));
    }

    @Override
    public String toString() {
      String text = body.toString();
      return body instanceof Named
          ? text.substring(0, text.length() - 1) + many + ">"
          : text + many;
    }
  }

  /** One part of a {@code ||}. */
  record Clause(List<Element> body, boolean optional, boolean repeats) {
    @Override
    public String toString() {
      String text = "(" + print(body) + ")";
      return (optional ? "[" + text + "]" : text) + (repeats ? "..." : "");
    }
  }

  record AnyOrder(List<Clause> clauses) implements Element {
    @Override
    public List<List<Element>> inside() {
      return clauses.stream().map(Clause::body).toList();
    }

    @Override
    public String toString() {
      return clauses.stream().map(Clause::toString).collect(Collectors.joining(" || ", "(", ")"));
    }
  }

  /** An option with one long name, and a slot unless it is a flag. */
  record Option(String name, List<Element> value, boolean optional, boolean repeats)
      implements Element {
    @Override
    public List<List<Element>> inside() {
      return List.of(value);
    }

    @Override
    public String toString() {
      String body = "--" + name + (value.isEmpty() ? "" : " " + print(value));
      return (optional ? "[" + body + "]" : "(" + body + ")") + (repeats ? "..." : "");
    }
  }

  static String print(List<Element> elements) {
    return elements.stream().map(Element::toString).collect(Collectors.joining());
  }

  private static String print(List<List<Element>> branches, String separator) {
    return branches.stream().map(Element::print).collect(Collectors.joining(separator));
  }

  /** Returns the elements of one kind at any depth, in the order of the spec. */
  static <E extends Element> Stream<E> all(List<Element> elements, Class<E> kind) {
    return elements.stream()
        .flatMap(
            element ->
                Stream.concat(
                    Stream.of(element).filter(kind::isInstance).map(kind::cast),
                    element.inside().stream().flatMap(inner -> all(inner, kind))));
  }
}
