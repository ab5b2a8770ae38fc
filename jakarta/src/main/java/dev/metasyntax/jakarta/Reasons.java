package dev.metasyntax.jakarta;

import dev.metasyntax.Message;
import jakarta.validation.ConstraintViolation;
import java.util.Optional;

/** Gives the code and the arguments of a violation of {@link KeepsRules}. */
public final class Reasons {
  private Reasons() {}

  /**
   * Returns why a rule is broken, or nothing for a violation of another constraint.
   *
   * <p>Hibernate Validator keeps the reason in the violation. With another provider the bean is
   * checked again and the reason is found by its message, so the bean must be unchanged and {@link
   * KeepsRules#message} empty.
   */
  public static Optional<Message> of(ConstraintViolation<?> violation) {
    if (!(violation.getConstraintDescriptor().getAnnotation() instanceof KeepsRules)) {
      return Optional.empty();
    }
    Message kept = Hibernate.reasonOf(violation);
    Object bean = violation.getInvalidValue();
    if (kept != null || bean == null) {
      return Optional.ofNullable(kept);
    }
    return Validators.check(bean).stream()
        .filter(rule -> rule.template().equals(violation.getMessageTemplate()))
        .map(BrokenRule::reason)
        .findFirst();
  }
}
