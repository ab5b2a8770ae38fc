package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.validator.model.MapInput;
import java.util.List;
import java.util.stream.Stream;

/**
 * How the maps at some place are read.
 *
 * @param partial whether keys further out, such as {@code db.host}, may add to a map here
 */
record ReadingMode(
    boolean coerce, boolean relaxed, boolean strict, List<String> ignoreKeys, boolean partial) {
  static final ReadingMode PLAIN = new ReadingMode(false, false, false, List.of(), false);

  /** Returns the mode inside a type, where its attributes hold beside those of the outer ones. */
  ReadingMode with(MapInput input) {
    return new ReadingMode(
        coerce || input.flags().contains(MapInput.Flag.COERCE),
        relaxed || input.flags().contains(MapInput.Flag.RELAXED_KEYS),
        strict || input.flags().contains(MapInput.Flag.STRICT),
        Stream.concat(ignoreKeys.stream(), input.ignoreKeys().stream()).distinct().toList(),
        partial);
  }

  ReadingMode ofMembers() {
    return new ReadingMode(coerce, relaxed, strict, ignoreKeys, relaxed);
  }

  /** A list that is given whole takes no keys from further out. */
  ReadingMode ofElements() {
    return new ReadingMode(coerce, relaxed, strict, ignoreKeys, false);
  }
}
