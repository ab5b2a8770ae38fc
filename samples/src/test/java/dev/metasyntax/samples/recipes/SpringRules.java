package dev.metasyntax.samples.recipes;

import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;

/** Lets Spring's {@code @Valid} run a generated validator. */
record SpringRules<T>(Class<T> type, Validator<T> rules)
    implements org.springframework.validation.Validator {
  @Override
  public boolean supports(Class<?> other) {
    return type.isAssignableFrom(other);
  }

  @Override
  public void validate(Object target, Errors errors) {
    Verdict<T> verdict = rules.verdict(type.cast(target));
    for (Violation violation : verdict.violations()) {
      String[] codes = {verdict.reasonOf(violation).code()};
      // Not rejectValue, which reads the value by its path: it may be a secret, or name.length.
      ((BindingResult) errors)
          .addError(
              new FieldError(
                  errors.getObjectName(),
                  violation.path(),
                  null,
                  false,
                  codes,
                  null,
                  violation.message()));
    }
  }
}
