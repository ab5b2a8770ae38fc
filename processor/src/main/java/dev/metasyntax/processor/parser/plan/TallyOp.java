package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Part;

/**
 * What a matcher notes or checks between two tokens. A tally is a number that a match keeps: how
 * many rounds a count still wants, or which parts of a {@code ||} were given.
 */
public sealed interface TallyOp {
  /** Starts counting; fails if the number that was typed is negative. */
  record Start(Count count) implements TallyOp {}

  /** Fails if fewer words are left than the count needs, at so many for each round. */
  record Fits(Count count, int words) implements TallyOp {}

  /** Counts a round; fails if there have been enough. */
  record Another(Count count) implements TallyOp {}

  /** Ends counting; fails if there were too few rounds. */
  record Enough(Count count) implements TallyOp {}

  /** Notes that a part is given. */
  record Give(Part.AnyOrder order, int clause) implements TallyOp {}

  /** Ends a {@code ||}; fails if a required part is missing. */
  record Complete(Part.AnyOrder order) implements TallyOp {}

  /** Fails before an option, at which a loop in another's value ends. */
  record NoOption() implements TallyOp {}

  /**
   * Fails at the end of an argument, where rounds with no separator would read an empty one again.
   */
  record InArgument(Part.Slot first) implements TallyOp {}
}
