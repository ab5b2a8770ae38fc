package dev.metasyntax.processor.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.validator.Samples;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** On any data a validator throws only ValidationException, and its methods agree. */
public final class ValidatorFuzzer {
  private static final String SHAPES =
      """
      @TypedAs("a:gt(0)|undefined") record Tree(OptionalInt a, List<Tree> b, Map<String, Tree> c) {}
      @TypedAs("a:integer=1") interface Chain { long a(); Chain b(); Optional<Object> c(); }
      @TypedAs("a[].b:number=1; a[].a[]:!nil; b.a.b:string='x'; c:!equal(b); b.c:!oneOf(a)")
      interface Derived {}
      @TypedAs("a:!equal(b); b:!equal(c); c:!maximum(a)") interface Loose {}
      @TypedAs("a.a:ge(0)=0") record Deep(Plain a, Optional<Set<Object>> b, Optional<Ruled[]> c) {}
      @Uses(Known.class) @TypedAs("a:!prime&!few; b:!near(a)&!anything; c:!named(b)&!brief&!plain")
      interface Custom {}
      @TypedAs(value = "a?:gt(0); b[]:gt('1s'); c.*.a:ge(0)=1", coerce = true, relaxedKeys = true)
      record Config(Optional<Integer> a, Optional<List<Duration>> b, Optional<Map<String, Plain>> c) {}
      @TypedAs(value = "", relaxedKeys = true, strict = true)
      record Strict(Optional<Strict> a, Optional<List<Strict>> b, Optional<Pay> c) {}
      @TypedAs(value = "a.b?:defined; b:unique", coerce = true)
      record Tagged(Optional<Pay> a, Optional<List<Object>> b, Optional<Shape> c) {}
      @TypedAs(value = "a?.b:integer=1; b.*:port 'no port'; c:requiredIf(a)&string", coerce = true)
      interface Optionals {}
      @TypedAs(value = "b?:unique(a); c?:<byteSize>", coerce = true, relaxedKeys = true)
      record Unions(Optional<Shape> a, Optional<List<Pair>> b, Optional<Long> c) {}
      """;

  /** Compiled on first use, which the other fuzzer has no need of. */
  private static List<Validator<Object>> validators;

  private ValidatorFuzzer() {}

  /** The rules of an Every type name each check, and a Fit type has only its Java type. */
  private static List<Validator<Object>> compile() {
    StringBuilder source = new StringBuilder(RandomRules.PRELUDE + SHAPES);
    List<String> names =
        new ArrayList<>(
            List.of(
                "Tree",
                "Chain",
                "Derived",
                "Loose",
                "Deep",
                "Custom",
                "Config",
                "Strict",
                "Tagged",
                "Optionals",
                "Unions",
                "Pay"));
    for (String type : Samples.BY_TYPE.keySet()) {
      int i = names.size();
      source.append(Samples.everyCheck("Every" + i, type));
      source.append("@TypedAs(\"\") interface Fit" + i + " { " + type + " a(); }\n");
      names.addAll(List.of("Every" + i, "Fit" + i));
    }
    Build build = Build.of(source.toString());
    return names.stream().map(build::validator).toList();
  }

  /** Jazzer calls this first, so that compiling does not count as the time of an input. */
  public static void fuzzerInitialize() {
    if (validators == null) {
      validators = compile();
    }
  }

  public static void fuzzerTestOneInput(FuzzedDataProvider data) {
    run(bound -> data.consumeInt(0, bound - 1));
  }

  static void run(IntUnaryOperator below) {
    fuzzerInitialize();
    int index = below.applyAsInt(below.applyAsInt(2) == 0 ? 12 : validators.size());
    checkMaps(validators.get(index), new RandomData(below, RandomRules.KEYS), true);
  }

  static void checkMaps(Validator<Object> validator, RandomData data, boolean builds) {
    Map<String, Object> map = data.map();
    List<Violation> violations = validator.validate(map);
    assertEquals(violations.isEmpty(), validator.test(map));
    assertTrue(violations.size() <= 101);
    if (builds) {
      Verdict<Object> verdict = check(validator, validator.tryFrom(map));
      assertTrue(violations.isEmpty() || !verdict.isValid());
      // Only from refuses a cycle; and converting adds violations, so the list may be cut sooner.
      assertTrue(
          verdict.violations().stream().anyMatch(each -> each.rule().equals(Violation.LIMIT))
              || verdict.violations().containsAll(violations),
          () -> violations + " are not all in " + verdict);
      assertEquals(
          verdict.isValid(),
          validator.tryFrom(List.of(Map.of(), map)).isValid()
              || (hasContainerKey(map) && verdict.isValid()));
      if (!verdict.isValid()) {
        assertEquals(
            verdict.violations(),
            assertThrows(ValidationException.class, () -> validator.from(map)).violations());
      }
      check(validator, validator.tryFrom(List.of(map, data.map())));
      check(validator, validator.tryFrom(List.of(map, data.properties())));
    }
  }

  /** Merging refuses such a key, which a single layer may leave unread. */
  private static boolean hasContainerKey(Map<?, ?> map) {
    return map.keySet().stream().anyMatch(Data::isContainer);
  }

  private static Verdict<Object> check(Validator<Object> validator, Verdict<Object> verdict) {
    verdict
        .value()
        .ifPresent(
            value -> assertTrue(validator.test(value) && validator.validate(value).isEmpty()));
    for (Violation violation : verdict.violations()) {
      Message message = verdict.reasonOf(violation);
      assertEquals(violation.message(), message.text());
      assertFalse(
          violation.message().contains("> " + message.code()), "no entry for " + message.code());
    }
    return verdict;
  }
}
