package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.validator.model.MapInput;

/**
 * How the maps at some place are read.
 *
 * @param partial whether keys further out, such as {@code db.host}, may add to a map here
 */
record Mode(boolean coerce, boolean relaxed, boolean strict, boolean partial) {
  static final Mode PLAIN = new Mode(false, false, false, false);

  /** Returns the mode inside a type, where its attributes hold beside those of the outer ones. */
  Mode with(MapInput input) {
    return new Mode(
        coerce || input.flags().contains(MapInput.Flag.COERCE),
        relaxed || input.flags().contains(MapInput.Flag.RELAXED_KEYS),
        strict || input.flags().contains(MapInput.Flag.STRICT),
        partial);
  }

  Mode ofMembers() {
    return new Mode(coerce, relaxed, strict, relaxed);
  }

  /** A list that is given whole takes no keys from further out. */
  Mode ofElements() {
    return new Mode(coerce, relaxed, strict, false);
  }
}
