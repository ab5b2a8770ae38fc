package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.scan.text.Faults;
import org.jspecify.annotations.Nullable;

/** Says that a nested value was refused while it was built, and which token of the log opens it. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  final int index;

  /** Why, if no exception of a constructor or a rule says so. */
  final @Nullable Message reason;

  Refusal(int index, @Nullable RuntimeException cause, @Nullable Message reason) {
    super(null, cause);
    this.index = index;
    this.reason = reason;
  }

  /** Returns the base type, or the JVM would load this class to verify every parser. */
  public static RuntimeException of(
      int index, @Nullable RuntimeException cause, @Nullable Message reason) {
    return new Refusal(index, cause, reason);
  }

  /** Returns one that ends a parse, whose trace has been told why. */
  public static RuntimeException explained() {
    return new Refusal(Faults.NO_MATCH, null, null);
  }
}
