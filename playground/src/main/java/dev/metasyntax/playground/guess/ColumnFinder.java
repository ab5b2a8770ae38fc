package dev.metasyntax.playground.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;

/**
 * Looks for one kind of column.
 *
 * @param length how much of a text's start could be such a column; -1 if none of it
 * @param column what the tokens that were cut out are, if they prove to be of this kind
 */
record ColumnFinder(ToIntFunction<String> length, Function<List<String>, Optional<Column>> column) {
  static ColumnFinder of(Pattern start, Function<List<String>, Optional<Column>> column) {
    return new ColumnFinder(text -> Evidence.length(start, text), column);
  }

  /** A column, and what is left after it of the lines that have it. */
  record Found(Column column, List<String> rests) {}

  /** Returns the column if at least a share of the texts open with it. */
  Optional<Found> find(List<String> texts, double share) {
    List<String> tokens = new ArrayList<>();
    List<String> rests = new ArrayList<>();
    for (String text : texts) {
      int end = length.applyAsInt(text);
      if (end > 0) {
        tokens.add(text.substring(0, end));
        rests.add(text.substring(end));
      }
    }
    return tokens.isEmpty() || tokens.size() < share * texts.size()
        ? Optional.empty()
        : column.apply(tokens).map(found -> new Found(found, rests));
  }
}
