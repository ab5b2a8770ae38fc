package dev.metasyntax.processor.parser.model;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The ways into the rest of a spec. When an optional is left out, the gaps on its two sides are
 * one, so what comes next depends on whether a gap has just been read.
 *
 * @param mayEnd whether the rest can match no word at all
 * @param absent the ways that leave out an optional and go on with punctuation, as {@code ;} in
 *     {@code [x];}
 * @param tight the same behind a gap, which goes with the optional, so that {@code list [x];} reads
 *     {@code list;}
 */
record Entry(
    Step afterToken, Step afterGap, boolean mayEnd, @Nullable Step absent, @Nullable Step tight) {
  static Entry of(Step step) {
    return new Entry(step, step, false, null, null);
  }

  /** Returns whether all that follows a token here is a gap. */
  boolean startsWithGap() {
    return afterToken instanceof Step.Gap gap && gap.next == afterGap;
  }

  /** Returns the entry with a gap before it. */
  Entry behindGap() {
    return new Entry(
        startsWithGap() ? afterToken : new Step.Gap(afterGap),
        afterGap,
        mayEnd,
        null,
        Ways.either(absent, tight));
  }

  /** Returns the entry with a step that reads nothing before each way. */
  Entry behind(UnaryOperator<Step> step) {
    Step spaced = step.apply(afterGap);
    // A gap stays first, where the token before it can take it along.
    Step glued =
        afterToken == afterGap
            ? spaced
            : startsWithGap() ? new Step.Gap(spaced) : step.apply(afterToken);
    return new Entry(
        glued,
        spaced,
        mayEnd,
        absent == null ? null : step.apply(absent),
        tight == null ? null : step.apply(tight));
  }

  Entry behind(Gate gate) {
    return behind(next -> new Step.Guard(gate, next));
  }

  /** Returns the entry for a spec that cannot end before it. */
  Entry unfinished() {
    return new Entry(afterToken, afterGap, false, absent, tight);
  }
}
