package dev.metasyntax.processor.parser.plan;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ways into the rest of a spec, as {@link Lowering} hands them from each part to the one
 * before.
 *
 * <p>There are several because an optional that is left out takes a space with it. In {@code a [b]
 * c}, the rest after {@code [b]} is a gap and {@code c} if {@code b} was read, and just {@code c}
 * if it was not.
 *
 * @param afterToken the way in when a token has just been read
 * @param afterGap the way in when whitespace has just been read
 * @param mayEnd whether the rest can match no word at all
 * @param absent for a rest such as {@code [x];}, the way that leaves {@code x} out and reads {@code
 *     ;}
 * @param tight the same for a rest that opens with a space. The space goes with the optional, so
 *     {@code list [x];} reads {@code list;}
 */
record Continuation(
    Instruction afterToken,
    Instruction afterGap,
    boolean mayEnd,
    @Nullable Instruction absent,
    @Nullable Instruction tight) {
  static Continuation of(Instruction step) {
    return new Continuation(step, step, false, null, null);
  }

  /** Returns whether all that follows a token here is a gap. */
  boolean startsWithGap() {
    return afterToken instanceof Instruction.Gap gap && !gap.loose && gap.next == afterGap;
  }

  /** Returns the entry with a gap before it. */
  Continuation behindGap() {
    return new Continuation(
        startsWithGap() ? afterToken : new Instruction.Gap(afterGap),
        afterGap,
        mayEnd,
        null,
        Alternatives.either(absent, tight));
  }

  /** Returns the entry with a step that reads nothing before each way. */
  Continuation behind(UnaryOperator<Instruction> step) {
    Instruction spaced = step.apply(afterGap);
    // A gap stays first, where the token before it can take it along.
    Instruction glued =
        afterToken == afterGap
            ? spaced
            : startsWithGap() ? new Instruction.Gap(spaced) : step.apply(afterToken);
    return new Continuation(
        glued,
        spaced,
        mayEnd,
        absent == null ? null : step.apply(absent),
        tight == null ? null : step.apply(tight));
  }

  Continuation behind(TallyOp gate) {
    return behind(next -> new Instruction.Tally(gate, next));
  }

  /** Returns the continuation with a mark before each way, and so before any gap. */
  Continuation closing(int tag) {
    UnaryOperator<Instruction> mark = next -> new Instruction.Mark(tag, false, next);
    Continuation marked = behind(mark);
    return new Continuation(
        mark.apply(afterToken), marked.afterGap, mayEnd, marked.absent, marked.tight);
  }

  /** Returns the entry for a spec that cannot end before it. */
  Continuation unfinished() {
    return new Continuation(afterToken, afterGap, false, absent, tight);
  }
}
