package dev.metasyntax.jakarta;

import dev.metasyntax.TypedAs;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Jakarta Validation check the {@link TypedAs} rules of a type, and those of the types inside
 * it. Each broken rule is a violation at its own property path, and {@link Reasons} gives its code.
 *
 * <pre>
 * &#64;KeepsRules
 * &#64;TypedAs("email:email; age:within(18, 130)")
 * record Signup(String email, int age) {}
 * </pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Constraint(validatedBy = RulesConstraint.Bean.class)
public @interface KeepsRules {
  /** The template of every violation's message. If it is empty, each has that of its rule. */
  String message() default "";

  /** The groups in which the rules are checked. */
  Class<?>[] groups() default {};

  /** What clients of Jakarta Validation attach to the constraint. */
  Class<? extends Payload>[] payload() default {};
}
