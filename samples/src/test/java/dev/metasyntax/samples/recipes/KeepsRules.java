package dev.metasyntax.samples.recipes;

import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.Payload;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.List;

/** A Jakarta constraint that runs a generated validator. */
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = KeepsRules.Adapter.class)
public @interface KeepsRules {
  Class<? extends Validator<?>> value();

  String message() default "breaks a rule";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  final class Adapter implements ConstraintValidator<KeepsRules, Object> {
    private Validator<Object> rules;

    @Override
    @SuppressWarnings("unchecked")
    public void initialize(KeepsRules annotation) {
      try {
        var constructor = annotation.value().getConstructor();
        constructor.setAccessible(true);
        rules = (Validator<Object>) constructor.newInstance();
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }

    @Override
    public boolean isValid(Object value, ConstraintValidatorContext context) {
      List<Violation> violations = value == null ? List.of() : rules.validate(value);
      context.disableDefaultConstraintViolation();
      for (Violation violation : violations) {
        // A message is a template there, and ours can hold a map's key.
        String template = violation.message().replaceAll("[\\\\{}$]", "\\\\$0");
        context
            .buildConstraintViolationWithTemplate(template)
            .addPropertyNode(violation.path())
            .addConstraintViolation();
      }
      return violations.isEmpty();
    }
  }
}
