package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.parser.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the groups round an element allow.
 *
 * @param skippable whether the element may be left out
 * @param repeated whether it may come many times, in a group or an option that repeats
 * @param option the option in whose value it stands, if any
 */
record Place(boolean skippable, boolean repeated, Node.@Nullable Option option) {
  /** The place of a record's outermost elements. */
  static final Place TOP = new Place(false, false, null);

  Place skippable(boolean also) {
    return new Place(skippable || also, repeated, option);
  }

  Place inRepeat() {
    return new Place(skippable, true, option);
  }

  /** Returns whether a default here says what the bare option means. */
  boolean isOptionalValue() {
    return option != null && option.attachment() == Node.Attachment.OPTIONAL;
  }
}
