package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.Codec;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one alternative of a slot is read at one place of a spec.
 *
 * @param only the one literal to try, or null for all that the alternative takes
 * @param job which of a built-in type's ways to scan suits what follows
 * @param border what must stand after the token, beyond what its reader demands
 * @param leavesBrokenWord whether it must leave the {@code y} of {@code x=1 y=2} to the next word,
 *     rather than take it for its unit
 * @param refusesDashes whether {@code --} is no value here, since it is left for a keyword
 */
public record Reading(
    Part.Slot slot,
    Union.Token token,
    @Nullable String only,
    Codec.Job job,
    Stops stops,
    Border border,
    boolean leavesBrokenWord,
    boolean refusesDashes,
    InNode inNode) {
  /**
   * What a token heeds within a tree.
   *
   * @param opens the subtype that it opens, if an error should name that and not the token
   * @param reserved the words of operators, which it does not take
   * @param closers if it is a call, the keywords after it, or null if it keeps those of its node;
   *     see {@link Closers}
   */
  public record InNode(
      @Nullable String opens,
      List<String> reserved,
      @Nullable List<String> closers,
      boolean anyCase) {
    static final InNode NONE = new InNode(null, List.of(), null, false);
  }

  Reading inNode(InNode node) {
    return new Reading(
        slot, token, only, job, stops, border, leavesBrokenWord, refusesDashes, node);
  }

  /** What must stand after a token. */
  public enum Border {
    /** Anything. */
    NONE,
    /** Anything that does not carry its word on. */
    WORD_EDGE,
    /** Whitespace, or one of its stops. */
    STOP
  }
}
