package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.parser.plan.Instruction;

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

  /** Returns what the methods return. */
  Outcome outcome();

  /** Returns whether a choice must cut the log back before each further alternative. */
  boolean usesLog();

  /** Reads a token, and sets a variable to its end. */
  void read(MethodSpec.Builder method, String end, Instruction.Token read);

  /** Notes that a branch or a nested value starts at {@code at}. */
  void mark(MethodSpec.Builder method, Instruction.Mark mark);

  /** Keeps the token from {@code at} to {@code end}. */
  void keep(MethodSpec.Builder method, Instruction.Token read);
}
