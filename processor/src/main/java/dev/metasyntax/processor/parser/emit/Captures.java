package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;
import org.jspecify.annotations.Nullable;

/** How a matcher's methods hand the tokens that they read to the code that builds the value. */
sealed interface Captures permits LoggedTokens, PassedTokens {
  /** Starts the method of a step. */
  MethodSpec.Builder start(String name, Instruction step);

  /** Returns the call of a step's method from the method that was started last. */
  CodeBlock call(String name, Instruction step, String at);

  /**
   * Returns what that method gives back once the spec is through; the test is a position or fails.
   */
  CodeBlock end(CodeBlock test);

  /** Declares {@code done} as the result of a call, and returns the test that it has failed. */
  String declareDone(MethodSpec.Builder method, CodeBlock call);

  /** Returns the test that {@code done} has not failed. */
  String succeeded();

  /** Returns whether a choice must cut the log back before each further alternative. */
  boolean usesLog();

  /** Fails, after a call that notes what was expected if there is one. */
  void fail(MethodSpec.Builder method, @Nullable CodeBlock miss);

  /** Fails, and for good if {@code end} holds the fault of a bad value. */
  void cut(MethodSpec.Builder method);

  /** Reads a token, and sets a variable to its end. */
  void read(MethodSpec.Builder method, String end, Instruction.Token read);

  /** Keeps the token from {@code at} to {@code end}. */
  void keep(MethodSpec.Builder method, Instruction.Token read);
}
