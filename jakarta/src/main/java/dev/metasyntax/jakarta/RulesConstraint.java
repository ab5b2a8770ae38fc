package dev.metasyntax.jakarta;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reports the broken rules of a bean to Jakarta Validation. */
abstract class RulesConstraint implements ConstraintValidator<KeepsRules, Object> {
  /** What a provider creates. It must be public, and nested here it is still no part of the API. */
  public static final class Bean extends RulesConstraint {}

  private String ownTemplate = "";

  @Override
  public void initialize(KeepsRules constraint) {
    ownTemplate = constraint.message();
  }

  @Override
  public boolean isValid(@Nullable Object bean, ConstraintValidatorContext context) {
    if (bean == null) {
      return true;
    }
    List<BrokenRule> broken = Validators.check(bean);
    if (broken.isEmpty()) {
      return true;
    }
    context.disableDefaultConstraintViolation();
    for (BrokenRule rule : broken) {
      Hibernate.attach(rule.reason(), context);
      String template = ownTemplate.isEmpty() ? rule.template() : ownTemplate;
      Nodes.report(
          context.buildConstraintViolationWithTemplate(template), Steps.along(rule.path(), bean));
    }
    return false;
  }
}
