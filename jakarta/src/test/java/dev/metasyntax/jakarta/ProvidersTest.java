package dev.metasyntax.jakarta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.TypedAs;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Positive;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import java.util.Set;
import org.apache.bval.jsr.ApacheValidationProvider;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The constraint under two providers, both set to evaluate expressions in every message. */
class ProvidersTest {
  /** Keys that a template or a property path could take for its own syntax. */
  static final List<String> KEYS =
      List.of(
          "${1+1}",
          "#{1+1}",
          "\\${1+1}",
          "$\\{1+1}",
          "{message}",
          "{path}",
          "{0}{",
          "}",
          "\\",
          "\\\\{",
          "$",
          "a]",
          "[0",
          "'a'",
          "a.b",
          "",
          "{jakarta.validation.constraints.Null.message}");

  private static final Validator HIBERNATE =
      Validation.byProvider(HibernateValidator.class)
          .configure()
          .customViolationExpressionLanguageFeatureLevel(ExpressionLanguageFeatureLevel.VARIABLES)
          .buildValidatorFactory()
          .getValidator();

  static final List<Validator> PROVIDERS =
      List.of(
          HIBERNATE,
          Validation.byProvider(ApacheValidationProvider.class)
              .configure()
              .addProperty("apache.bval.custom-template-expression-evaluation", "true")
              .buildValidatorFactory()
              .getValidator());

  @KeepsRules
  @TypedAs("counts.*:gt(0)")
  record Stock(Map<String, Integer> counts, @Positive int shelves) {}

  @KeepsRules
  @TypedAs("cents:gt(0)")
  sealed interface Payment {
    int cents();
  }

  @TypedAs("digits:matches('[0-9]{4}')")
  record Card(int cents, String digits) implements Payment {}

  @KeepsRules
  @TypedAs("age:ge(18)")
  static class Member {
    public int getAge() {
      return 17;
    }
  }

  interface Strict {}

  @KeepsRules(groups = Strict.class, message = "is off")
  @TypedAs("n:gt(0)")
  record Draft(int n) {}

  @KeepsRules
  record Unruled() {}

  @ParameterizedTest
  @FieldSource("PROVIDERS")
  void aKeyStaysTextAndHasItsCode(Validator provider) {
    for (String key : KEYS) {
      ConstraintViolation<?> violation = only(provider.validate(new Stock(Map.of(key, 0), 1)));

      assertEquals("Expected <counts." + key + "> to be greater than <0>", violation.getMessage());
      assertEquals("rule.gt", Reasons.of(violation).orElseThrow().code());
    }
  }

  @ParameterizedTest
  @FieldSource("PROVIDERS")
  void eachViolationHasItsOwnPathAndReason(Validator provider) {
    Shop.Order order =
        new Shop.Order("a", List.of(new Shop.Line("tea", 1), new Shop.Line("jam", 0)));

    assertEquals(
        List.of("email rule.email", "lines[1].qty rule.within"), listed(provider.validate(order)));
    assertEquals(
        List.of("counts[tea].<map value> rule.gt", "shelves -"),
        listed(provider.validate(new Stock(Map.of("tea", 0), 0))));
    assertEquals(Set.of(), provider.validate(new Stock(Map.of("tea", 1), 1)));
  }

  @ParameterizedTest
  @FieldSource("PROVIDERS")
  void aSubtypeKeepsTheRulesOfTheTypeWithTheAnnotation(Validator provider) {
    assertEquals(
        List.of("cents rule.gt", "digits rule.matches"),
        listed(provider.validate(new Card(0, ""))));
    assertEquals(List.of("age rule.ge"), listed(provider.validate(new Member() {})));
  }

  @ParameterizedTest
  @FieldSource("PROVIDERS")
  void aTypeWithoutRulesIsAnError(Validator provider) {
    String message =
        assertThrows(ValidationException.class, () -> provider.validate(new Unruled()))
            .getMessage();

    assertTrue(message.contains("give Unruled a @TypedAs"), message);
  }

  @Test
  void groupsAndAMessageOfYourOwnHold() {
    assertEquals(Set.of(), HIBERNATE.validate(new Draft(0)));
    assertEquals("is off", only(HIBERNATE.validate(new Draft(0), Strict.class)).getMessage());
  }

  @Test
  void aReasonCanBeTranslated() throws IOException {
    ResourceBundle german =
        new PropertyResourceBundle(
            new StringReader("violation.expected={0} muss {1}\nrule.gt=mehr als {0} sein"));

    ConstraintViolation<?> violation = only(HIBERNATE.validate(new Stock(Map.of("tea", 0), 1)));

    assertEquals(
        "counts.tea muss mehr als 0 sein", Reasons.of(violation).orElseThrow().text(german));
  }

  private static <T> ConstraintViolation<T> only(Set<ConstraintViolation<T>> violations) {
    assertEquals(1, violations.size(), violations::toString);
    return violations.iterator().next();
  }

  private static <T> List<String> listed(Set<ConstraintViolation<T>> violations) {
    return violations.stream()
        .map(v -> v.getPropertyPath() + " " + Reasons.of(v).map(m -> m.code()).orElse("-"))
        .sorted()
        .toList();
  }
}
