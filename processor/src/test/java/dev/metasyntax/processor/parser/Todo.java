package dev.metasyntax.processor.parser;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What is left of a spec for the reference matcher, and what can come first in it. Null is the end.
 */
record Todo(Element head, Todo tail) {
  /** Follows a round of a repeat, which may have between so many more. */
  record AfterRound(Element.Repeat repeat, int least, int most) implements Element {}

  /** Follows a part of a {@code ||}. */
  record AfterPart(Element.AnyOrder order, Set<Element.Clause> given) implements Element {
    boolean isComplete() {
      return order.clauses().stream()
          .allMatch(clause -> clause.optional() || given.contains(clause));
    }
  }

  /** Ends a named group. */
  record Close(String path) implements Element {}

  /** Stands for the ways in which a space goes with an absent optional. */
  record Tight(boolean orSpaced) implements Element {}

  /**
   * A keyword that can come first, and what follows it; for a slot with a type, the text is null.
   */
  record First(String text, boolean spaced, Todo after) {
    static final String END = "";
  }

  static Todo of(List<Element> elements, Todo tail) {
    return elements.isEmpty()
        ? tail
        : new Todo(elements.get(0), of(elements.subList(1, elements.size()), tail));
  }

  /** Returns the least and the greatest number of a count that is spelled out. */
  static int[] bounds(String many) {
    if (!many.matches("\\{\\d.*")) {
      return new int[] {many.startsWith("{") ? 0 : 1, 99};
    }
    String[] numbers = many.replaceAll("[{}]", "").split(",", -1);
    String most = numbers[numbers.length - 1];
    return new int[] {Integer.parseInt(numbers[0]), most.isEmpty() ? 99 : Integer.parseInt(most)};
  }

  static boolean hasWords(List<Element> elements) {
    return elements.stream()
        .anyMatch(
            e ->
                e instanceof Element.Group
                    ? e.inside().stream().anyMatch(Todo::hasWords)
                    : !(e instanceof Element.Option
                        || e instanceof Element.Gap
                        || e instanceof Element.Space));
  }

  static boolean isOptional(Element element) {
    if (element instanceof Element.Slot slot) {
      return slot.optional() || bounds(slot.many())[0] == 0;
    } else if (element instanceof Element.Group group) {
      return group.optional() || !group.branches().stream().allMatch(Todo::hasWords);
    } else if (element instanceof Element.AnyOrder order) {
      return order.clauses().stream().allMatch(Element.Clause::optional);
    }
    return element instanceof Element.Option
        || (element instanceof Element.Repeat repeat && bounds(repeat.many())[0] == 0);
  }

  static boolean isPunctuation(String text) {
    return text != null && !text.isEmpty() && !Character.isLetterOrDigit(text.charAt(0));
  }

  /** Returns the words of a form that is no type. */
  static List<String> words(String form) {
    return form.equals("boolean")
        ? List.of("true", "false")
        : form.equals("null") || form.startsWith("'") ? List.of(form.replace("'", "")) : List.of();
  }

  /** Returns what can come first, whatever has been counted or given. */
  static List<First> firsts(Todo todo, boolean spaced) {
    if (todo == null) {
      return List.of(new First(First.END, true, null));
    }
    Element head = todo.head;
    List<First> firsts = new ArrayList<>();
    if (head instanceof Element.Word word) {
      firsts.add(new First(word.text(), spaced, todo.tail));
    } else if (head instanceof Element.Slot slot) {
      for (String form : slot.forms()) {
        List<String> words = slot.many().isEmpty() ? words(form) : List.of();
        words.forEach(word -> firsts.add(new First(word, spaced, todo.tail)));
        if (words.isEmpty()) {
          firsts.add(new First(null, spaced, todo.tail));
        }
      }
    } else if (head instanceof Element.Gap || head instanceof Element.Space) {
      firsts.addAll(head instanceof Element.Space ? firsts(todo.tail, spaced) : List.of());
      firsts.addAll(firsts(todo.tail, true));
    } else if (head instanceof Tight tight) {
      firsts.addAll(tight.orSpaced ? firsts(todo.tail, spaced) : List.of());
      tights(todo.tail).forEach(way -> firsts.addAll(punctuation(way)));
    } else if (head instanceof AfterRound round) {
      firsts.addAll(firsts(of(List.of(round.repeat.body()), todo), true));
      firsts.addAll(spaced ? List.of() : punctuation(of(List.of(round.repeat.body()), todo)));
    } else if (head instanceof AfterPart part) {
      part.order.inside().forEach(body -> firsts.addAll(firsts(of(body, todo), true)));
    } else {
      ways(todo).forEach(way -> firsts.addAll(firsts(way, spaced)));
    }
    if (isOptional(head) || isMarker(head)) {
      firsts.addAll(firsts(todo.tail, spaced));
    }
    return firsts;
  }

  private static boolean isMarker(Element head) {
    return head instanceof AfterRound || head instanceof AfterPart || head instanceof Close;
  }

  private static List<First> punctuation(Todo todo) {
    return firsts(todo, false).stream()
        .filter(first -> !first.spaced && isPunctuation(first.text))
        .toList();
  }

  /** Returns what is left once a group is entered, for each way into it. */
  private static List<Todo> ways(Todo todo) {
    Element head = todo.head;
    Todo after =
        head instanceof Element.Repeat repeat
            ? new Todo(new AfterRound(repeat, 0, 99), todo.tail)
            : head instanceof Element.AnyOrder order
                ? new Todo(new AfterPart(order, Set.of()), todo.tail)
                : todo.tail;
    return head instanceof Element.Option
        ? List.of()
        : head.inside().stream()
            .filter(way -> !(head instanceof Element.Group) || hasWords(way))
            .map(way -> of(way, after))
            .toList();
  }

  /**
   * Returns what may follow a token directly, if it is punctuation, once a space has gone with an
   * optional.
   */
  static List<Todo> tights(Todo todo) {
    return skipped(todo, false);
  }

  private static List<Todo> skipped(Todo todo, boolean spaceGone) {
    List<Todo> found = new ArrayList<>();
    if (todo == null) {
      return found;
    }
    Element head = todo.head;
    if (head instanceof Element.Group || head instanceof Element.Named) {
      ways(todo).forEach(way -> found.addAll(skipped(way, spaceGone)));
    }
    if (spaceGone && isOptional(head) && todo.tail != null) {
      found.add(todo.tail);
    }
    if (head instanceof Element.Gap
        || head instanceof Element.Space
        || isOptional(head)
        || isMarker(head)) {
      found.addAll(skipped(todo.tail, spaceGone || head instanceof Element.Gap));
    }
    return found;
  }

  /**
   * In a round or a named group, a token with a type always ends at punctuation that can be drawn
   * up to it.
   */
  static boolean isDelimited(Element.Slot slot, Todo tail) {
    return slot.forms().stream().allMatch(form -> words(form).isEmpty())
        && (slot.many().startsWith("{")
            || Stream.iterate(tail, Objects::nonNull, Todo::tail)
                .anyMatch(todo -> isMarker(todo.head())));
  }
}
