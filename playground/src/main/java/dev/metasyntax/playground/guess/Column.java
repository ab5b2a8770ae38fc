package dev.metasyntax.playground.guess;

import java.util.List;

/**
 * What the lines have at one place.
 *
 * @param tokens its text in each line that has it
 */
record Column(Role role, List<SpecPiece> pieces, List<String> tokens) {
  /** What a column says about where the fields of a line end, and its free text starts. */
  enum Role {
    TIME,
    LEVEL,
    /** Something in square brackets. */
    BRACKETS,
    /** A number, an address, a quoted text or the like. */
    VALUE,
    /** A dash for a value that is not there. */
    NOTHING,
    /** A word such as {@code shop.Cart}, which prose does not have in each line. */
    NAME,
    /** A word that could be prose. */
    WORD,
    PAIR,
    /** Punctuation inside a word, as in {@code 12#12}. */
    JOINT,
    /** Punctuation after which a message may start, such as a dash or a colon and a space. */
    SEPARATOR
  }

  Column(Role role, SpecPiece piece, List<String> tokens) {
    this(role, List.of(piece), tokens);
  }

  boolean isConstant() {
    return Evidence.isConstant(tokens);
  }
}
