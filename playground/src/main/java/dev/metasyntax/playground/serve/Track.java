package dev.metasyntax.playground.serve;

import java.util.List;

/**
 * A stretch of a syntax diagram, which diagram.js lays out.
 *
 * @param text a word, a slot's name, a box's title, or what separates the rounds of a loop
 * @param note a slot's type
 * @param field a slot's index among the fields; -1 for all else
 */
record Track(Kind kind, String text, String note, int field, List<Track> parts) {
  enum Kind {
    WORD,
    SLOT,
    SPACE,
    SEQUENCE,
    CHOICE,
    LOOP,
    BOX
  }

  /** The way round something that may be left out. */
  static final Track NOTHING = of(Kind.SEQUENCE, "", List.of());

  static Track of(Kind kind, String text, List<Track> parts) {
    return new Track(kind, text, "", -1, parts);
  }

  static Track word(String text) {
    return of(Kind.WORD, text, List.of());
  }
}
