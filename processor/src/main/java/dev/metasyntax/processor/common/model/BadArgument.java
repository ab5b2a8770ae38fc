package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;

/** Says why a type cannot take the arguments that a spec gives it. */
public final class BadArgument extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  BadArgument(Span span, String message) {
    super(message, null, false, false);
    this.problem = new Problem(span, message);
  }

  /** Returns the fault, with its cure and its place. */
  public Problem problem() {
    return problem;
  }
}
