package dev.metasyntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Thrown for data that breaks its rules. The message joins those of the violations. */
public final class ValidationException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** The broken rules. */
  private final Violation[] violations;

  /** One for each violation; null in an exception that release 1.0.0 stored. */
  private final Message @Nullable [] messages;

  /** Creates an exception for one or more violations, whose messages are plain text. */
  public ValidationException(List<Violation> violations) {
    this(violations, asText(violations));
  }

  /** Creates an exception for one or more violations, given a message for each. */
  public ValidationException(List<Violation> violations, List<Message> messages) {
    super(describe(violations));
    if (violations.size() != messages.size()) {
      throw new IllegalArgumentException("a ValidationException needs a message per violation");
    }
    this.violations = violations.toArray(new Violation[0]);
    this.messages = messages.toArray(new Message[0]);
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
    int index = indexOf(violation, violations);
    return messages == null ? asText(violations()).get(index) : messages[index];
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

  <T> Verdict<T> verdict() {
    return Verdict.invalid(
        violations(), messages == null ? asText(violations()) : List.of(messages));
  }

  static int indexOf(Violation violation, Violation[] violations) {
    int index = List.of(violations).indexOf(violation);
    if (index < 0) {
      throw new IllegalArgumentException("not one of these violations: " + violation);
    }
    return index;
  }

  static List<Message> asText(List<Violation> violations) {
    List<Message> messages = new ArrayList<>();
    for (Violation violation : violations) {
      messages.add(Message.ofText(violation.message()));
    }
    return messages;
  }

  private static String describe(List<Violation> violations) {
    if (violations.isEmpty()) {
      throw new IllegalArgumentException("a ValidationException needs a violation");
    }
    StringJoiner text = new StringJoiner("; ");
    for (Violation violation : violations) {
      text.add(violation.message());
    }
    return text.toString();
  }
}
