package dev.metasyntax.processor.common.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call of the runtime. The emitters write it as source, and {@link Constants} makes it at compile
 * time, so that a default is read by the code that reads the input.
 *
 * @param owner the class of a static method; if null, the first operand is the receiver
 */
public record Call(@Nullable Class<?> owner, String method, List<Operand> operands)
    implements Operand, DateLayout.Step {
  /** Returns the call of a static method. */
  public static Call of(Class<?> owner, String method, Operand... operands) {
    return new Call(owner, method, List.of(operands));
  }

  /** Returns the call of an object's method. */
  public static Call on(Operand receiver, String method, Operand... operands) {
    List<Operand> all = new ArrayList<>(List.of(receiver));
    all.addAll(List.of(operands));
    return new Call(null, method, List.copyOf(all));
  }

  /** Returns a static method that takes the text and a start, and returns an end or a fault. */
  static Call scan(Class<?> owner, String method, Operand... more) {
    return of(owner, method, Input.TEXT, Input.START).and(more);
  }

  /** Returns a static method that takes the text, a start and an end, and returns a value. */
  static Call convert(Class<?> owner, String method, Operand... more) {
    return of(owner, method, Input.TEXT, Input.START, Input.END).and(more);
  }

  Call and(Operand... more) {
    List<Operand> all = new ArrayList<>(operands);
    all.addAll(List.of(more));
    return new Call(owner, method, List.copyOf(all));
  }

  /** Returns this call with one operand in place of another, at any depth. */
  Call replace(Operand old, Operand by) {
    return new Call(
        owner,
        method,
        operands.stream()
            .map(o -> o.equals(old) ? by : o instanceof Call inner ? inner.replace(old, by) : o)
            .toList());
  }
}
