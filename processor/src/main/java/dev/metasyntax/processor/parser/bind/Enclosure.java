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
record Enclosure(boolean skippable, boolean repeated, Node.@Nullable Option option) {
  /** The place of a record's outermost elements. */
  static final Enclosure TOP = new Enclosure(false, false, null);

  Enclosure skippable(boolean also) {
    return new Enclosure(skippable || also, repeated, option);
  }

  Enclosure inRepeat() {
    return new Enclosure(skippable, true, option);
  }

  /** Returns whether a default here says what the bare option means. */
  boolean isOptionalValue() {
    return option != null && option.attachment() == Node.Attachment.OPTIONAL;
  }
}
