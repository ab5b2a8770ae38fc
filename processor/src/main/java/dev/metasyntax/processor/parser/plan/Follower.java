package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A member of a follow set: a keyword, a slot or the end, which can come directly after a token. In
 * {@code <a>[,<b>] x}, the followers of {@code a} are the comma and, spaced, {@code x}.
 *
 * @param spaced whether whitespace must stand between the two
 * @param loose whether it may
 * @param lenient whether only a {@linkplain Instruction.Way#lenient lenient way} leads to it
 */
public record Follower(Instruction instruction, boolean spaced, boolean loose, boolean lenient) {
  /** Returns all that can follow an instruction. */
  public static List<Follower> of(Instruction.Link link) {
    return first(after(link), true);
  }

  /** Like {@link #of}, without what may follow the end of a node. */
  static List<Follower> within(Instruction.Link link) {
    return first(after(link), false);
  }

  private static Instruction after(Instruction.Link link) {
    return link instanceof Instruction.Take take ? take.following : link.next;
  }

  /** Returns all that can come first from an instruction on. */
  public static List<Follower> first(Instruction start) {
    return first(start, true);
  }

  private static List<Follower> first(Instruction start, boolean pastEnd) {
    Set<Follower> seen = new HashSet<>();
    List<Follower> found = new ArrayList<>();
    Deque<Follower> open = new ArrayDeque<>();
    open.push(new Follower(start, false, false, false));
    while (!open.isEmpty()) {
      Follower follower = open.pop();
      Instruction next = follower.instruction;
      if (!seen.add(follower)) {
        continue;
      }
      if (next instanceof Instruction.Take
          || next instanceof Instruction.Loop
          || next instanceof Instruction.Comma
          || next instanceof Instruction.End) {
        found.add(follower);
        if (pastEnd && next instanceof Instruction.End end) {
          found.addAll(end.follows);
        }
        continue;
      }
      List<Instruction> successors = next.successors();
      for (int i = successors.size() - 1; i >= 0; i--) {
        boolean lenient =
            follower.lenient
                || (next instanceof Instruction.Choice choice && choice.ways.get(i).lenient());
        open.push(
            new Follower(
                successors.get(i),
                follower.spaced || Instruction.Gap.isRequired(next),
                follower.loose || next instanceof Instruction.Gap,
                lenient));
      }
    }
    return found;
  }

  /**
   * Returns the texts that an instruction reads, with null for the placeholder; none for a type.
   */
  public static List<@Nullable String> words(Instruction instruction) {
    if (instruction instanceof Instruction.Keyword keyword) {
      return Collections.singletonList(keyword.text);
    }
    if (instruction instanceof Instruction.Token read) {
      if (read.token.reader() instanceof Reader.Placeholder) {
        return Collections.singletonList(null);
      }
      if (read.token.reader() instanceof Reader.Literals literals && !literals.loose()) {
        return read.only == null
            ? Collections.<@Nullable String>unmodifiableList(literals.words())
            : List.of(read.only);
      }
    }
    return instruction instanceof Instruction.Comma ? List.of(",") : List.of();
  }

  /**
   * Like {@link #words(Instruction)}, with the constants of an enum, and without the placeholder.
   */
  static List<String> fixedWords(Instruction instruction) {
    List<String> constants = constants(instruction);
    return constants.isEmpty()
        ? words(instruction).stream().flatMap(Stream::ofNullable).toList()
        : constants;
  }

  /** Returns the words of the enum that an instruction reads, if it reads one. */
  static List<String> constants(Instruction instruction) {
    return instruction instanceof Instruction.Token read
            && read.token.reader() instanceof Reader.Literals literals
            && literals.loose()
        ? literals.words()
        : List.of();
  }

  /** Returns the texts that this can be. */
  public List<@Nullable String> words() {
    return words(instruction);
  }

  /** Returns whether the texts of an instruction match in any case. */
  public static boolean anyCase(Instruction instruction) {
    return instruction instanceof Instruction.Keyword keyword
        ? keyword.anyCase
        : instruction instanceof Instruction.Token read && read.slot.is(Part.Slot.Trait.ANY_CASE);
  }

  /** Returns whether this is the end of the spec. */
  public boolean isEnd() {
    return instruction instanceof Instruction.End;
  }

  /** Returns whether the token before this can end a word. */
  boolean startsWord() {
    return spaced || loose || isEnd();
  }

  /** Returns whether whitespace must stand before one of its texts: a loose gap parts two words. */
  boolean needsSpace(@Nullable String text) {
    return spaced || (loose && text != null && !Openers.isPunctuation(text));
  }

  /** Returns whether this is a {@code rest...}. */
  boolean isRemainder() {
    return instruction instanceof Instruction.Loop loop && loop.slot.is(Part.Slot.Trait.REMAINDER);
  }

  /** Returns whether this can be a built-in type. */
  boolean mayBe(BuiltInType type) {
    return mayBe(token -> token.is(type));
  }

  /** Returns whether this can be a token that passes a test. */
  boolean mayBe(Predicate<Union.Token> test) {
    return (instruction instanceof Instruction.Token read && test.test(read.token))
        || (instruction instanceof Instruction.Loop loop
            && loop.element.tokens().stream().anyMatch(test));
  }
}
