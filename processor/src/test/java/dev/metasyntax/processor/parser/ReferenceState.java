package dev.metasyntax.processor.parser;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Where the reference matcher is, and all that it has found on its way.
 *
 * @param path the named groups that are open, as in {@code v1#0/}
 * @param found the values so far, each under its path and name
 * @param allowed the options of the branches that were taken
 */
record ReferenceState(
    int at,
    boolean afterGap,
    Want want,
    boolean optionsEnded,
    String path,
    List<Map.Entry<String, Object>> found,
    List<Element.Option> allowed) {
  /** What the next token must be. */
  enum Want {
    ANYTHING,
    PUNCTUATION,
    KEYWORD,
    /** A keyword that opens an optional. */
    STOP,
    /** The same after a gap. */
    SPACED_STOP,
    /** A keyword after a gap, since an optional has been entered. */
    SPACED_OPENED,
    /** A keyword other than {@code null}, since an optional has been entered. */
    OPENED
  }

  static final ReferenceState START =
      new ReferenceState(0, false, Want.ANYTHING, false, "", List.of(), List.of());

  ReferenceState afterToken(int end) {
    return new ReferenceState(end, false, Want.ANYTHING, optionsEnded, path, found, allowed);
  }

  ReferenceState afterGap(int next) {
    return new ReferenceState(
        next,
        true,
        want == Want.SPACED_STOP ? Want.STOP : want == Want.SPACED_OPENED ? Want.OPENED : want,
        optionsEnded,
        path,
        found,
        allowed);
  }

  ReferenceState wanting(Want other) {
    return new ReferenceState(at, afterGap, other, optionsEnded, path, found, allowed);
  }

  /** Enters something that could be left out. */
  ReferenceState opening() {
    return wanting(
        want == Want.STOP ? Want.OPENED : want == Want.SPACED_STOP ? Want.SPACED_OPENED : want);
  }

  ReferenceState endingOptions() {
    return new ReferenceState(at, afterGap, want, true, path, found, allowed);
  }

  ReferenceState in(String other) {
    return new ReferenceState(at, afterGap, want, optionsEnded, other, found, allowed);
  }

  ReferenceState with(String name, Object value) {
    return new ReferenceState(
        at,
        afterGap,
        want,
        optionsEnded,
        path,
        plus(found, Map.entry(path + name, value)),
        allowed);
  }

  ReferenceState allowing(Element.Option option) {
    return new ReferenceState(at, afterGap, want, optionsEnded, path, found, plus(allowed, option));
  }

  private static <E> List<E> plus(List<E> list, E element) {
    return Stream.concat(list.stream(), Stream.of(element)).toList();
  }

  List<Object> values(String key) {
    return found.stream()
        .filter(entry -> entry.getKey().equals(key))
        .map(Map.Entry::getValue)
        .toList();
  }

  /** Returns whether the next token may be a keyword, or with null a slot of some type. */
  boolean takes(String keyword) {
    return switch (want) {
      case ANYTHING -> true;
      case PUNCTUATION -> Todo.isPunctuation(keyword);
      case KEYWORD -> keyword != null;
      case OPENED -> keyword != null && !keyword.equals("null");
      default -> false;
    };
  }

  /** Returns the least and the greatest number of words that a slot takes here. */
  int[] count(Element.Slot slot) {
    if (!slot.many().startsWith("{v")) {
      return Todo.bounds(slot.many());
    }
    long typed = (Long) values(path + slot.many().replaceAll("[{}]", "")).get(0);
    return typed < 0 ? new int[] {99, 0} : new int[] {(int) typed, (int) typed};
  }
}
