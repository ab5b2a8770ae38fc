package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.scan.Scan;
import org.jspecify.annotations.Nullable;

/** What a matcher's method returns, and so how it tells that it has failed. */
enum Outcome {
  /** The end of what it has read, which is negative if it fails. */
  POSITION,
  /** The value of the whole spec, which is null if it fails. */
  VALUE;

  /** Returns what a method gives back if it fails. */
  CodeBlock failure() {
    return this == POSITION ? CodeBlock.of("$T.FAIL", Scan.class) : CodeBlock.of("null");
  }

  /** Declares {@code done} as the result of a call, and returns the test that it has failed. */
  String declareDone(MethodSpec.Builder method, CodeBlock call) {
    method.addStatement("$T done = $L", this == POSITION ? int.class : Object.class, call);
    return this == POSITION ? "done < 0" : "done == null";
  }

  /** Returns the test that {@code done} has not failed. */
  String succeeded() {
    return this == POSITION ? "done >= 0" : "done != null";
  }

  /** Fails, after a call that notes what was expected if there is one. */
  void fail(MethodSpec.Builder method, @Nullable CodeBlock miss) {
    if (miss != null && this == VALUE) {
      method.addStatement(miss);
    }
    method.addStatement("return $L", miss != null && this == POSITION ? miss : failure());
  }

  /** Fails, and for good if {@code end} holds the fault of a bad value. */
  void cut(MethodSpec.Builder method) {
    method.addStatement(
        "return isBadValue(end) ? $L : $L", this == POSITION ? "CUT_END" : "CUT", failure());
  }
}
