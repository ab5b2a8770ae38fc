package dev.metasyntax;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A valid value, or the violations that stand in its way, each with its {@link Message}.
 *
 * @param <T> the type of the value
 */
public final class Verdict<T> implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The value, or null if there are violations. */
  @SuppressWarnings("serial") // As with a list, a verdict can be stored if its value can.
  private final @Nullable T value;

  /** The broken rules. */
  private final Violation[] violations;

  /** One for each violation. */
  private final Message[] messages;

  private Verdict(@Nullable T value, List<Violation> violations, List<Message> messages) {
    this.value = value;
    this.violations = violations.toArray(new Violation[0]);
    this.messages = messages.toArray(new Message[0]);
  }

  /** Returns the verdict on a value that keeps every rule. */
  public static <T> Verdict<T> valid(T value) {
    return new Verdict<>(Objects.requireNonNull(value, "value"), List.of(), List.of());
  }

  /** Returns the verdict of one or more violations, given a message for each. */
  public static <T> Verdict<T> invalid(List<Violation> violations, List<Message> messages) {
    if (violations.isEmpty() || violations.size() != messages.size()) {
      throw new IllegalArgumentException("a verdict needs violations, and a message for each");
    }
    return new Verdict<>(null, violations, messages);
  }

  static <T> Verdict<T> of(T value, List<Violation> violations) {
    return violations.isEmpty()
        ? valid(value)
        : invalid(violations, ValidationException.asText(violations));
  }

  /** Returns whether there is a value, and so no violation. */
  public boolean isValid() {
    return value != null;
  }

  /** Returns the value, or nothing if there are violations. */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /**
   * Returns the value.
   *
   * @throws ValidationException if there are violations
   */
  public T orElseThrow() {
    if (value == null) {
      throw new ValidationException(violations(), List.of(messages));
    }
    return value;
  }

  /** Returns the broken rules, in spec order. */
  public List<Violation> violations() {
    return List.of(violations);
  }

  /**
   * Returns the code, the arguments and the translatable text of one of the violations.
   *
   * @throws IllegalArgumentException if it is not one of {@link #violations()}
   */
  public Message reasonOf(Violation violation) {
    return messages[ValidationException.indexOf(violation, violations)];
  }

  /**
   * Returns where the value of one of the violations came from: the name of its {@linkplain
   * ConfigLayer#named layer}, or of its environment variable. A missing value has none.
   *
   * @throws IllegalArgumentException if it is not one of {@link #violations()}
   */
  public Optional<String> layerOf(Violation violation) {
    return reasonOf(violation).layer();
  }

  @Override
  public String toString() {
    // A record hides its secrets, which a map that was only checked cannot.
    Object shown = value instanceof Map<?, ?> map ? "keys=" + map.keySet() : value;
    return value == null ? "Invalid" + List.of(messages) : "Valid[" + shown + "]";
  }
}
