package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.NodeCall;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import java.util.List;
import java.util.Objects;

/**
 * Lowers {@code looseSpaces}. Whitespace may stand beside punctuation, and may be left out beside
 * any keyword. Between two slots it is needed as ever, or {@code <a:integer> <b:number>} would read
 * {@code 1.5} as two numbers.
 */
final class LooseSpaces {
  private LooseSpaces() {}

  /** Returns whether some parts were written in a spec with loose spaces. */
  static boolean holdFor(List<Part> parts) {
    return Part.ownParts(parts)
        .anyMatch(
            part ->
                part instanceof Part.Keyword keyword
                    ? keyword.loose()
                    : part instanceof Part.Slot slot && slot.is(Part.Slot.Trait.LOOSE));
  }

  /**
   * Returns whether a part is always a keyword or a literal, after which a word can be told to end.
   */
  static boolean isFixed(Part part) {
    return part instanceof Part.Keyword
        || isLooseCall(part)
        || (part instanceof Part.Slot slot && !slot.optional() && isLiterals(slot));
  }

  /** A tree ends where it cannot go on, so it needs no space beside it. */
  static boolean isLooseCall(Part part) {
    return NodeCall.of(part) != null && ((Part.Slot) part).is(Part.Slot.Trait.LOOSE);
  }

  /** Returns whether a slot is literals of which some are punctuation. */
  static boolean isSign(Part.Slot slot) {
    return slot.is(Part.Slot.Trait.LOOSE)
        && isLiterals(slot)
        && Part.words(List.of(slot)).stream()
            .anyMatch(word -> Openers.isPunctuation(word) && !word.isBlank());
  }

  private static boolean isLiterals(Part.Slot slot) {
    return !slot.repeats()
        && slot.union().soleArray() == null
        && slot.union().tokens().stream()
            .allMatch(token -> token.reader() instanceof Reader.Literals);
  }

  /**
   * Returns a gap of the spec.
   *
   * @param strict the same gap where whitespace is needed
   * @param afterFixed whether a keyword stands before it
   */
  static Continuation gap(Continuation strict, Continuation rest, boolean afterFixed) {
    Instruction next = rest.afterGap();
    Instruction glued = afterFixed && !rest.mayEnd() ? next : Lookahead.toKeywords(next);
    if (glued == null) {
      return strict;
    }
    Instruction loose = new Instruction.Gap(glued, true);
    return new Continuation(
        glued == next
            ? loose
            : Objects.requireNonNull(Alternatives.either(strict.afterToken(), loose)),
        next,
        strict.mayEnd(),
        null,
        null);
  }

  /** Returns what follows punctuation. The spec's last gap stays, since it must end a word. */
  static Continuation after(List<String> words, Continuation rest) {
    if (rest.afterGap() instanceof Instruction.End) {
      return rest;
    }
    boolean glued = rest.afterToken() == rest.afterGap();
    return new Continuation(
        glued ? anySpace(words, rest.afterGap()) : new Instruction.Gap(rest.afterGap(), true),
        rest.afterGap(),
        rest.mayEnd(),
        null,
        null);
  }

  /** Returns punctuation with any whitespace before it. */
  static Continuation before(List<String> words, Continuation sign) {
    return new Continuation(anySpace(words, sign.afterGap()), sign.afterGap(), false, null, null);
  }

  /**
   * Returns the way on beside some signs, where the spec has no space. A loose gap would demand one
   * in {@code 1px}, if the signs are {@code 'px'|'%'}.
   */
  private static Instruction anySpace(List<String> words, Instruction next) {
    Instruction gap = new Instruction.Gap(next, true);
    return words.stream().allMatch(Openers::isPunctuation)
        ? gap
        : Objects.requireNonNull(Alternatives.either(gap, next));
  }
}
