package dev.metasyntax.playground.serve;

import dev.metasyntax.playground.compile.CompileFault;
import dev.metasyntax.playground.trial.Misreads.Hint;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows. Its components are the keys of the JSON that page.js reads.
 *
 * @param reading null if the spec does not compile
 */
record Answer(List<CompileFault> faults, @Nullable Reading reading) {
  /**
   * What a spec does.
   *
   * @param fields the names of its slots and flags, whose places pick the colours
   * @param rows the first lines, and the first of those that fail
   * @param java the declaration; empty if its name will not do
   * @param nameFault why the name will not do; or empty
   */
  record Reading(
      List<String> fields,
      int lines,
      int matched,
      List<Row> rows,
      List<Hint> hints,
      Track diagram,
      String java,
      String nameFault) {}

  /**
   * A sample line.
   *
   * @param error null if it matched
   * @param offset where the error is
   */
  record Row(
      int number,
      String text,
      List<Mark> marks,
      Map<String, String> cells,
      @Nullable String error,
      int offset) {}

  /** The text that a field has taken, in UTF-16 units as JavaScript counts too. */
  record Mark(int field, int start, int end) {}

  /** A guessed spec. */
  record Guessed(String spec, List<String> notes) {}
}
