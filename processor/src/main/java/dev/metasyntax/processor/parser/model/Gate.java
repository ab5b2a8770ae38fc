package dev.metasyntax.processor.parser.model;

/**
 * What a matcher notes or checks between two tokens, to count rounds or the parts of a {@code ||}.
 */
public sealed interface Gate {
  /** Starts counting; fails if the number that was typed is negative. */
  record Start(Count count) implements Gate {}

  /** Counts a round; fails if there have been enough. */
  record Another(Count count) implements Gate {}

  /** Ends counting; fails if there were too few rounds. */
  record Enough(Count count) implements Gate {}

  /** Notes that a part is given. */
  record Give(Part.AnyOrder order, int clause) implements Gate {}

  /** Ends a {@code ||}; fails if a required part is missing. */
  record Complete(Part.AnyOrder order) implements Gate {}

  /** Fails before an option, at which a loop in another's value ends. */
  record NoOption() implements Gate {}
}
