package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Something that can come directly after a token: a keyword, a slot or the end.
 *
 * @param spaced whether a gap stands between the two
 * @param lenient whether only a way that 1.0.0 lacked leads to it, so that it must not cut a token
 *     short for good
 */
public record Follower(Step step, boolean spaced, boolean lenient) {
  /** Creates a follower that the spec itself leads to. */
  public Follower(Step step, boolean spaced) {
    this(step, spaced, false);
  }

  /**
   * A keyword at which a token with no form of its own stops.
   *
   * @param text the keyword, or null for the placeholder
   * @param passable whether a {@code rest} goes on past it if the remainder does not match from
   *     there
   */
  public record Keyword(
      @Nullable String text,
      boolean spaceBefore,
      boolean spaceAfter,
      boolean anyCase,
      boolean passable) {}

  /** Returns all that can follow a step. */
  public static List<Follower> of(Step.Link step) {
    return from(new Follower(step.next, step instanceof Step.Take take && take.spaced));
  }

  /** Returns all that a spec can start with. */
  public static List<Follower> first(Step start) {
    return from(new Follower(start, false));
  }

  private static List<Follower> from(Follower start) {
    Set<Follower> seen = new HashSet<>();
    List<Follower> found = new ArrayList<>();
    Deque<Follower> open = new ArrayDeque<>();
    open.push(start);
    while (!open.isEmpty()) {
      Follower follower = open.pop();
      Step next = follower.step;
      if (!seen.add(follower)) {
        continue;
      }
      if (next instanceof Step.Take
          || next instanceof Step.Loop
          || next instanceof Step.Comma
          || next instanceof Step.End) {
        found.add(follower);
      } else {
        List<Step> successors = next.successors();
        for (int i = successors.size() - 1; i >= 0; i--) {
          boolean lenient =
              follower.lenient
                  || (next instanceof Step.Choice choice && choice.ways.get(i).lenient());
          open.push(
              new Follower(
                  successors.get(i), follower.spaced || next instanceof Step.Gap, lenient));
        }
      }
    }
    return found;
  }

  /** Returns the keywords that end a step's token: the glued ones, or for a {@code rest} all. */
  public static List<Keyword> keywordsAfter(Step.Link step, boolean rest) {
    return of(step).stream()
        .filter(follower -> rest || !follower.spaced)
        .flatMap(follower -> follower.keywords(rest).stream())
        .distinct()
        .toList();
  }

  /** Returns whether a step reads a {@code rest} that may have to pass over keywords. */
  public static boolean passesKeywords(Step step) {
    return step instanceof Step.Read read
        && read.token.is(BuiltInType.REST)
        && keywordsAfter(read, true).stream().anyMatch(Keyword::passable);
  }

  /**
   * Returns the texts that this can be, with null for the placeholder; none for a slot with a type.
   */
  public List<@Nullable String> words() {
    if (step instanceof Step.Word word) {
      return Collections.singletonList(word.text);
    }
    if (step instanceof Step.Read read) {
      if (read.token.reader() instanceof Reader.Placeholder) {
        return Collections.singletonList(null);
      }
      if (read.token.reader() instanceof Reader.Literals literals && !literals.loose()) {
        return read.only == null
            ? Collections.<@Nullable String>unmodifiableList(literals.words())
            : List.of(read.only);
      }
    }
    return step instanceof Step.Comma ? List.of(",") : List.of();
  }

  /** Returns whether those texts match in any case. */
  public boolean anyCase() {
    return step instanceof Step.Word word
        ? word.anyCase
        : step instanceof Step.Read read && read.slot.is(Part.Slot.Trait.ANY_CASE);
  }

  private List<Keyword> keywords(boolean rest) {
    List<Keyword> keywords = new ArrayList<>();
    for (String text : words()) {
      // At the end of a partial match a keyword needs no space after it, but is still a whole word.
      boolean endsWord =
          step instanceof Step.Take take
              && of(take).stream().allMatch(next -> next.spaced || next.isEnd());
      boolean passable =
          rest
              && (endsWord || lenient || endsPunctuation())
              && (text == null || !text.contains("\t"));
      keywords.add(new Keyword(text, spaced, spaced && endsWord, anyCase(), passable));
    }
    return keywords;
  }

  /**
   * Returns whether this starts a run of punctuation with a space after it, as {@code ')':} does.
   */
  private boolean endsPunctuation() {
    Step last = step;
    while (last instanceof Step.Word word
        && Openers.isPunctuation(word.text)
        && !"\t".equals(word.text)) {
      if (of(word).stream().allMatch(next -> next.spaced || next.isEnd())) {
        return true;
      }
      last = word.next;
    }
    return false;
  }

  /** Returns whether this is the end of the spec. */
  public boolean isEnd() {
    return step instanceof Step.End;
  }

  /** Returns whether this can be a built-in type. */
  public boolean mayBe(BuiltInType type) {
    return (step instanceof Step.Read read && read.token.is(type))
        || (step instanceof Step.Loop loop
            && loop.element.tokens().stream().anyMatch(token -> token.is(type)));
  }
}
