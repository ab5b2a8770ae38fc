package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each check on maps, and the same answer from the code for each Java type. */
class EveryCheckTest {
  private static final List<String> TYPES = List.copyOf(Samples.BY_TYPE.keySet());
  private static final Build BUILD =
      Build.of(
          IntStream.range(0, TYPES.size())
              .mapToObj(i -> Samples.everyCheck("T" + i, TYPES.get(i)))
              .collect(Collectors.joining()));

  /** Every rule is a negated check, so the broken ones are the checks that hold. */
  private static List<String> holding(List<Violation> violations) {
    return violations.stream().map(violation -> violation.rule().substring(1)).toList();
  }

  private static void assertHolds(Object value, String checks) {
    assertEquals(
        "defined " + checks,
        String.join(
                " ",
                holding(BUILD.validator("T" + TYPES.indexOf("Object")).validate(map("a", value))))
            .replace(" instance(Object)", ""));
  }

  @Test
  void missingValues() {
    Validator<Object> validator = BUILD.validator("T0");
    assertEquals(List.of("undefined", "empty", "nan"), holding(validator.validate(map())));
    assertHolds(null, "nil empty nan a(object) equal(null)");
  }

  @Test
  void numbers() {
    String below = "lt(1e19) lt(1e400) lt(Infinity)";
    assertHolds(
        3,
        "number integer odd instance(Number) equal(3) oneOf('monday',3) divisibleBy(3) divisibleBy(0.1) gt(0) ge(0.1) lt(16777217) "
            + below
            + " within(-1,3) maximum([1,3])");
    assertHolds(
        0.1,
        "number decimal odd instance(Number) equal(0.1) divisibleBy(0.1) gt(0) ge(0.1) le(0.1) lt(16777217) "
            + below
            + " within(-1,3)");
    assertHolds(
        BigInteger.ZERO,
        "empty number integer even bigint instance(Number) divisibleBy(3) divisibleBy(0.1) le(0.1) lt(16777217) "
            + below
            + " within(-1,3) minimum([0,3])");
    assertHolds(
        1.0 / 0,
        "number infinite instance(Number) gt(0) ge(0.1) gt(9007199254740992) ge(9007199254740993) maximum([1,3])");
    assertHolds(Double.NaN, "empty number nan instance(Number)");
  }

  @Test
  void strings() {
    assertHolds("", "empty string nan base64 hex blank");
    assertHolds("face", "string nan arraylike base64 hex hostname matches('[a-f]+')");
    assertHolds("face!", "string nan arraylike");
    assertHolds("QQ==", "string nan arraylike base64");
    assertHolds("\u00a0\t", "string nan arraylike blank");
    assertHolds("a@b.org", "string nan arraylike email");
    assertHolds("https://a.org/", "string nan arraylike url");
    assertHolds("10.0.0.1", "string nan arraylike hostname ip ipv4");
    assertHolds("::1", "string nan arraylike ip ipv6");
    assertHolds("123e4567-e89b-12d3-a456-426614174000", "string nan arraylike uuid hostname");
  }

  @Test
  void otherValues() throws Exception {
    assertHolds(true, "bool true nan equal(true)");
    assertHolds(false, "empty bool false nan");
    assertHolds(List.of(1L, 2.0), "nan array arraylike a(object) equal([1,2])");
    assertHolds(new String[0], "empty nan array array.empty arraylike args args.empty a(object)");
    assertHolds(Map.of(), "empty nan object a(object)");
    assertHolds(Instant.MAX, "nan date a(object) ge('2024-01-15')");
    assertHolds(Duration.ZERO, "nan lt('1h')");
    assertHolds(Pattern.compile("x"), "nan regexp a(object)");
    assertHolds(new Exception(), "nan error a(object)");
    assertHolds(Function.identity(), "nan fn");
    assertHolds(DayOfWeek.MONDAY, "nan symbol oneOf('monday',3)");
    var document =
        javax.xml.parsers.DocumentBuilderFactory.newInstance().newDocumentBuilder().newDocument();
    assertHolds(document.createElement("p"), "nan object element a(object)");
  }

  @Test
  void eachJavaTypeAgreesWithTheMap() {
    for (int i = 0; i < TYPES.size(); i++) {
      for (Object value : Samples.BY_TYPE.get(TYPES.get(i))) {
        assertAgree(i, value);
      }
    }
  }

  @Test
  void randomNumbersAgreeWithTheMap() {
    Random random = new Random(3);
    for (int i = 0; i < 2000; i++) {
      long whole = random.nextLong() >> random.nextInt(64);
      double real =
          i % 2 == 0
              ? (random.nextInt(80) - 40) / 10.0
              : Double.longBitsToDouble(random.nextLong());
      assertAgree(TYPES.indexOf("long"), whole);
      assertAgree(TYPES.indexOf("int"), (int) whole);
      assertAgree(TYPES.indexOf("double"), i % 3 == 0 ? (double) whole : real);
      assertAgree(TYPES.indexOf("float"), i % 3 == 0 ? (float) whole : (float) real);
      assertAgree(TYPES.indexOf("BigDecimal"), BigDecimal.valueOf(whole, random.nextInt(20)));
    }
  }

  private static void assertAgree(int type, Object value) {
    Validator<Object> validator = BUILD.validator("T" + type);
    Object held = Samples.held(value);
    List<String> expected = new ArrayList<>(holding(validator.validate(map("a", held))));
    // What was refused for this type at compile time must indeed never hold.
    Validator<Object> untyped = BUILD.validator("T" + TYPES.indexOf("Object"));
    assertEquals(
        holding(untyped.validate(map("a", held))), expected, TYPES.get(type) + " " + value);
    // A typed null is undefined as well as nil.
    expected.replaceAll(check -> held == null && check.equals("defined") ? "undefined" : check);
    Object record = Ruled.construct(BUILD, "T" + type, new Object[] {value});
    assertEquals(expected, holding(validator.validate(record)), TYPES.get(type) + " " + value);
  }
}
