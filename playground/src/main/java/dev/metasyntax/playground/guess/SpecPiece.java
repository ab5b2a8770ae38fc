package dev.metasyntax.playground.guess;

import java.util.List;
import java.util.stream.Stream;

/** An element of a guessed spec. */
sealed interface SpecPiece {
  /** What a slot was recognised as, which decides its name. */
  enum Kind {
    TIME,
    LEVEL,
    NUMBER,
    /** Any other value of a type with a form of its own, such as an address. */
    TYPED,
    QUOTED,
    WORD,
    /** Text in brackets. */
    ENCLOSED,
    /** Any number of {@code key=value} words. */
    PAIRS,
    MESSAGE
  }

  /**
   * A slot.
   *
   * @param name what the lines themselves call it, as in a key or a heading; or empty
   * @param values the texts that the sample has there
   * @param doubt what the user should know about a choice that the sample leaves open; or empty
   */
  record Slot(
      Kind kind, String type, boolean optional, String name, List<String> values, String doubt)
      implements SpecPiece {
    Slot(Kind kind, String type, List<String> values) {
      this(kind, type, false, "", values, "");
    }

    Slot named(String other) {
      return new Slot(kind, type, optional, other, values, doubt);
    }

    Slot typed(String other) {
      return new Slot(kind, other, optional, name, values, doubt);
    }

    Slot optionalIf(boolean missing) {
      return new Slot(kind, type, optional || missing, name, values, doubt);
    }
  }

  /** Text that every line has. */
  record Keyword(String text) implements SpecPiece {}

  /** Whitespace. */
  enum Blank implements SpecPiece {
    /** Every line has it. */
    ALWAYS,
    /** Some lines have it, as padding. */
    SOMETIMES
  }

  /** Pieces that some lines lack. */
  record Maybe(List<SpecPiece> pieces) implements SpecPiece {
    static Maybe of(SpecPiece... pieces) {
      return new Maybe(List.of(pieces));
    }
  }

  /** Returns the slot for free text, which a later line may well lack. */
  static Slot message() {
    return new Slot(Kind.MESSAGE, "rest", List.of()).optionalIf(true);
  }

  /** Returns some pieces with those of their optional groups, in order. */
  static Stream<SpecPiece> flatten(List<SpecPiece> pieces) {
    return pieces.stream()
        .flatMap(piece -> piece instanceof Maybe maybe ? flatten(maybe.pieces) : Stream.of(piece));
  }

  /** Returns the slots among some pieces, at any depth. */
  static List<Slot> slots(List<SpecPiece> pieces) {
    return flatten(pieces).filter(Slot.class::isInstance).map(Slot.class::cast).toList();
  }
}
