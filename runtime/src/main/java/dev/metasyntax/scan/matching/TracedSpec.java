package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.help.Page;

/** The spec that a {@link Trace} is hearing about. */
public interface TracedSpec extends ComponentTags {
  /** Returns its documentation. */
  Page page();

  /** Returns whether errors must not mention an option or a fixed word. */
  boolean hides(String word);

  /** Returns the annotation's {@code ignoreCase}. */
  boolean anyCase();
}
