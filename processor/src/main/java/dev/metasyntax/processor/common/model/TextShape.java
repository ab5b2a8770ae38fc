package dev.metasyntax.processor.common.model;

import dev.metasyntax.scan.CharClass;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What the matcher must know of a class of characters, or of text that has arguments.
 *
 * @param reader makes the runtime's reader
 * @param members makes the class without its width; null if this is no class
 * @param untilLast whether the token ends at the last of its delimiters, and not at the first
 * @param escapable whether a backslash keeps a delimiter from ending the token
 * @param mayBeEmpty whether the token can have no characters at all
 * @param decodes whether the value is the text less its escapes
 */
public record TextShape(
    Operand.Shared reader,
    @Nullable Call members,
    Width width,
    boolean untilLast,
    boolean escapable,
    boolean mayBeEmpty,
    boolean decodes) {
  /** Returns a test of whether the token can hold a character, if it is a class. */
  public @Nullable IntPredicate holds() {
    return members == null ? null : ((CharClass) Constants.run(members, ""))::contains;
  }
}
