package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.Reader;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What some parts can start with.
 *
 * @param words the keywords and literals; the placeholder is an empty one
 * @param typed whether they can also start with a slot of some type
 * @param nullable whether they can match no word at all
 */
public record Openers(List<Part.Keyword> words, boolean typed, boolean nullable) {
  private static final Openers NOTHING = new Openers(List.of(), false, true);
  private static final Openers NO_WAY = new Openers(List.of(), false, false);

  /** Returns the openers of a sequence. */
  public static Openers of(List<Part> parts) {
    Openers all = NOTHING;
    for (int i = 0; i < parts.size() && all.nullable; i++) {
      Openers next = of(parts.get(i));
      all = all.or(next).nullable(next.nullable);
    }
    return all;
  }

  private static Openers of(Part part) {
    if (part instanceof Part.Keyword keyword) {
      return new Openers(List.of(keyword), false, false);
    } else if (part instanceof Part.Placeholder) {
      return of(new Part.Keyword(""));
    } else if (part instanceof Part.Slot slot) {
      Openers any =
          slot.union().tokens().stream().map(token -> of(slot, token)).reduce(NO_WAY, Openers::or);
      return any.nullable(slot.optional() || (slot.count() != null && slot.count().least() == 0));
    } else if (part instanceof Part.Option || part.sequences().isEmpty()) {
      return NOTHING;
    }
    List<Openers> ways = part.sequences().stream().map(Openers::of).toList();
    Openers any = ways.stream().reduce(NO_WAY, Openers::or);
    if (part instanceof Part.AnyOrder) {
      return any.nullable(ways.stream().allMatch(Openers::nullable));
    }
    return any.nullable(
        any.nullable
            || (part instanceof Part.Group group && group.optional())
            || (part instanceof Part.Repeat repeat && repeat.count().least() == 0));
  }

  private static Openers of(Part.Slot slot, Union.Token token) {
    if (token.reader() instanceof Reader.Literals literals) {
      boolean anyCase = literals.loose() || slot.is(Part.Slot.Trait.ANY_CASE);
      return new Openers(
          literals.words().stream().map(word -> new Part.Keyword(word, anyCase)).toList(),
          false,
          false);
    }
    return token.reader() instanceof Reader.Placeholder
        ? of(new Part.Placeholder())
        : new Openers(List.of(), true, false);
  }

  private Openers or(Openers other) {
    return new Openers(
        Stream.concat(words.stream(), other.words.stream()).distinct().toList(),
        typed || other.typed,
        nullable || other.nullable);
  }

  private Openers nullable(boolean value) {
    return new Openers(words, typed, value);
  }

  /** Returns whether some way starts with punctuation, which needs no space before it. */
  public boolean mayBePunctuation() {
    return words.stream().anyMatch(word -> isPunctuation(word.text()));
  }

  /** Returns whether every way does. */
  public boolean isPunctuation() {
    return !typed && words.stream().allMatch(word -> isPunctuation(word.text()));
  }

  /** Returns whether a keyword starts with punctuation. */
  public static boolean isPunctuation(@Nullable String word) {
    return word != null
        && !word.isEmpty()
        && !Character.isLetterOrDigit(word.codePointAt(0))
        && word.charAt(0) != ' ';
  }

  /** Returns whether a keyword ends in whitespace. */
  public static boolean endsInSpace(String word) {
    return word.stripTrailing().length() < word.length();
  }
}
