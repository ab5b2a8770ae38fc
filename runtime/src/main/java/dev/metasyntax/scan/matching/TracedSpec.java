package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.help.Page;

/** The spec that a {@link Trace} is hearing about. */
public interface TracedSpec {
  /** Returns its documentation. */
  Page page();

  /** Returns whether errors must not mention an option or a fixed word. */
  boolean hides(String word);

  /** Returns the annotation's {@code ignoreCase}. */
  boolean anyCase();

  /**
   * Returns the tags of a component's tokens, as first and last plus one, or nothing.
   *
   * @param record the tag that opens the nested record with the component; negative for the result
   */
  int[] tagsOf(int record, String key);
}
