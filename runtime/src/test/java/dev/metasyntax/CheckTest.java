package dev.metasyntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CheckTest {
  private static void check(
      UnaryOperator<Check<Object>> step, Object good, Object bad, String rule, String phrase) {
    Check<Object> passing = Check.that(good);
    assertSame(passing, step.apply(passing));
    ValidationException e =
        assertThrows(ValidationException.class, () -> step.apply(Check.that(bad, "v", "E1")));
    assertEquals(
        List.of(new Violation("v", rule, "Expected <v> " + phrase + " [ERROR:E1]")),
        e.violations());
  }

  private static String message(Executable failing) {
    return assertThrows(ValidationException.class, failing).getMessage();
  }

  @Test
  void namesAndCodesHaveDefaults() {
    assertEquals(
        "Expected <?> to be true [ERROR:xxxxx]", message(() -> Check.that(false).isTrue()));
    assertEquals(
        "Expected <on> to be true [ERROR:xxxxx]", message(() -> Check.that(false, "on").isTrue()));
  }

  @Test
  void aChainStopsAtItsFirstFailure() {
    assertEquals(
        "Expected <age> to be greater than <18> [ERROR:E1]",
        message(() -> Check.that(17, "age", "E1").isNumber().and().isGreaterThan(18).isString()));
  }

  @Test
  void types() {
    check(Check::isBoolean, false, "true", "isBoolean", "to be a boolean");
    check(Check::isTrue, true, 1, "isTrue", "to be true");
    check(Check::isFalse, false, null, "isFalse", "to be false");
    check(Check::isString, "x", 'x', "isString", "to be a string");
    check(Check::isNumber, BigDecimal.ONE, "1", "isNumber", "to be a number");
    check(Check::isObject, Map.of(), List.of(), "isObject", "to be an object");
    check(Check::isFunction, Function.identity(), "f", "isFunction", "to be a function");
    check(Check::isArray, new int[0], "ab", "isArray", "to be an array");
    check(Check::isDate, Instant.EPOCH, 0, "isDate", "to be a date");
    check(Check::isUndefined, null, "", "isUndefined", "to be undefined");
    check(Check::isNotUndefined, "", null, "isNotUndefined", "to be defined");
    check(
        c -> c.isInstanceOf(Number.class), 1, "1", "isInstanceOf", "to be an instance of <Number>");
    check(
        c -> c.isInstanceOf(Number.class, "n"),
        1,
        null,
        "isInstanceOf",
        "to be an instance of <n>");
  }

  @Test
  void comparisons() {
    check(c -> c.isEqualTo(1), 1.0, "1", "isEqualTo", "to be equal to <1>");
    check(c -> c.isEqualTo(1, "one"), 1L, 2, "isEqualTo", "to be equal to <one>");
    check(c -> c.differs(1), "1", 1.0, "differs", "not to be equal to <1>");
    check(c -> c.differs(1, "one"), null, 1, "differs", "not to be equal to <one>");
    check(c -> c.isGreaterThan(1), 1.5, 1, "isGreaterThan", "to be greater than <1>");
    check(c -> c.isGreaterThan(1, "one"), 2, 1, "isGreaterThan", "to be greater than <one>");
    check(c -> c.isLowerThan(1), 0.5, 1, "isLowerThan", "to be lower than <1>");
    check(c -> c.isLowerThan(1, "one"), 0, 1, "isLowerThan", "to be lower than <one>");
    check(
        c -> c.isLowerThan(Duration.ofHours(1)),
        Duration.ZERO,
        0,
        "isLowerThan",
        "to be lower than <PT1H>");
  }

  @Test
  void lengths() {
    String greater = "to have a length greater than ";
    String lower = "to have a length lower than ";
    check(c -> c.hasLengthGreaterThan(1), "ab", "a", "hasLengthGreaterThan", greater + "<1>");
    check(
        c -> c.hasLengthGreaterThan(1, "n"),
        new int[2],
        5,
        "hasLengthGreaterThan",
        greater + "<n>");
    check(c -> c.hasLengthLowerThan(1), List.of(), "a", "hasLengthLowerThan", lower + "<1>");
    check(c -> c.hasLengthLowerThan(1, "n"), "", null, "hasLengthLowerThan", lower + "<n>");
  }

  @Test
  void abilities() {
    Predicate<Object> blank = value -> value.toString().isBlank();
    check(c -> c.can(blank), " ", "x", "can", "to be able to <?>");
    check(c -> c.can(blank, "hide"), " ", null, "can", "to be able to <hide>");
    check(c -> c.cannot(blank), "x", " ", "cannot", "not to be able to <?>");
    check(c -> c.cannot(blank, "hide"), null, " ", "cannot", "not to be able to <hide>");
    Consumer<Object> parse = value -> Integer.parseInt(value.toString());
    check(c -> c.throwsOn(parse), "x", "1", "throwsOn", "to throw on <?>");
    check(c -> c.throwsOn(parse, "parse"), "x", "1", "throwsOn", "to throw on <parse>");
    check(c -> c.doesNotThrowOn(parse), "1", "x", "doesNotThrowOn", "not to throw on <?>");
    check(
        c -> c.doesNotThrowOn(parse, "parse"),
        "1",
        "x",
        "doesNotThrowOn",
        "not to throw on <parse>");
  }

  @Test
  void optionalsStandForWhatTheyHold() {
    String equal = "to be equal to <n>";
    check(Check::isUndefined, Optional.empty(), Optional.of(1), "isUndefined", "to be undefined");
    check(c -> c.isEqualTo(1, "n"), OptionalInt.of(1), OptionalInt.empty(), "isEqualTo", equal);
    check(c -> c.isEqualTo(1, "n"), OptionalLong.of(1), OptionalLong.empty(), "isEqualTo", equal);
    check(
        c -> c.isEqualTo(1, "n"), OptionalDouble.of(1), OptionalDouble.empty(), "isEqualTo", equal);
    check(
        c -> c.isEqualTo(Optional.of(1), "n"), Optional.of(1), Optional.of(2), "isEqualTo", equal);
  }

  @Test
  void anArgumentIsShortenedAndEscaped() {
    assertEquals(
        "Expected <?> to be equal to <\\n" + "x".repeat(199) + "...> [ERROR:xxxxx]",
        message(() -> Check.that("secret").isEqualTo("\n" + "x".repeat(300))));
  }

  @Test
  void anExceptionJoinsItsViolationsAndNeedsOne() {
    List<Violation> two =
        List.of(new Violation("a", "r", "first"), new Violation("b", "r", "second"));
    assertEquals("first; second", new ValidationException(two).getMessage());
    assertThrows(IllegalArgumentException.class, () -> new ValidationException(List.of()));
  }

  @Test
  void aFailedCheckHasACodeAndTranslates() throws IOException {
    ValidationException e =
        assertThrows(ValidationException.class, () -> Check.that(3, "age", "E1").isGreaterThan(18));
    Message message = e.reasonOf(e.violations().get(0));
    assertEquals("rule.gt", message.code());
    assertEquals(List.of(18), message.arguments());
    assertEquals(
        "age: mehr als 18 [ERROR:E1]",
        message.text(MessageTest.bundle("violation.expected = {0}: {1}\nrule.gt = mehr als {0}")));
  }

  @Test
  @SuppressWarnings({"deprecation", "EqualsIncompatibleType"})
  void equalsPointsToIsEqualTo() {
    assertTrue(
        assertThrows(
                UnsupportedOperationException.class, () -> assertFalse(Check.that(5).equals(6)))
            .getMessage()
            .contains("isEqualTo"));
  }
}
