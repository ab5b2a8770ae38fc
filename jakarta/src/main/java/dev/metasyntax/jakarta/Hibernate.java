package dev.metasyntax.jakarta;

import dev.metasyntax.Message;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintViolation;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.jspecify.annotations.Nullable;

/** What only Hibernate Validator offers: a violation that carries its reason. */
final class Hibernate {
  private static final boolean PRESENT = isPresent();

  private Hibernate() {}

  private static boolean isPresent() {
    try {
      Class.forName(
          "org.hibernate.validator.HibernateValidator", false, Hibernate.class.getClassLoader());
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** Gives the next violation its reason, if the provider can keep one. */
  static void attach(Message reason, ConstraintValidatorContext context) {
    if (PRESENT && context instanceof HibernateConstraintValidatorContext hibernate) {
      hibernate.withDynamicPayload(reason);
    }
  }

  /** Returns the reason that {@link #attach} gave to a violation, or null. */
  static @Nullable Message reasonOf(ConstraintViolation<?> violation) {
    return PRESENT && violation instanceof HibernateConstraintViolation<?> hibernate
        ? hibernate.getDynamicPayload(Message.class)
        : null;
  }
}
