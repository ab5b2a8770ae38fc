package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;

/** Says why a type cannot take the arguments that a spec gives it. */
public final class BadArgument extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Problem problem;

  BadArgument(Span span, Diagnosis message) {
    super(message.text(), null, false, false);
    this.problem = new Problem(span, message);
  }

  /** Returns the fault, with its cure and its place. */
  public Problem problem() {
    return problem;
  }
}
