package dev.metasyntax.samples.limits;

import dev.metasyntax.TypedAs;
import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The cases of {@link Extremes} for text, relaxed keys and tags. */
final class DataExtremes {
  private static final String VALID = "it is valid";

  @TypedAs(tag = "type", coerce = true, relaxedKeys = true, strict = true)
  sealed interface Step {}

  @TypedAs("times[]:gt(0)")
  record Repeat(Optional<List<Integer>> times, Map<String, List<Step>> cases) implements Step {}

  record Stop() implements Step {}

  @TypedAs(coerce = true, relaxedKeys = true, strict = true)
  record Node(Optional<Node> next, Optional<Integer> n) {}

  @TypedAs(tag = "type")
  sealed interface Part {}

  @TypedAs("parts.length:le(1)")
  record Group(List<Part> parts) implements Part {}

  sealed interface Term {}

  record Leaf(int n) implements Term {}

  @TypedAs("label:required")
  record Wrap(String label, Term inner) implements Term {}

  @TypedAs
  record Formula(Term term) {}

  private DataExtremes() {}

  static void addTo(List<Extremes.Case> cases) {
    Validator<Step> steps = new DataExtremes_StepValidator();
    Validator<Node> nodes = new DataExtremes_NodeValidator();
    add(cases, "tags at", VALID, () -> steps.tryFrom(steps(43)));
    add(cases, "tags past", "at most 128 deep", () -> steps.tryFrom(steps(44)));
    add(cases, "tags far past", "at most 128 deep", () -> steps.tryFrom(steps(20_000)));
    Validator<Part> parts = new DataExtremes_PartValidator();
    add(cases, "plain tags at", VALID, () -> parts.tryFrom(parts(64)));
    add(cases, "plain tags past", "at most 128 deep", () -> parts.tryFrom(parts(65)));
    add(cases, "plain tags far past", "at most 128 deep", () -> parts.tryFrom(parts(20_000)));
    Validator<Formula> formulas = new DataExtremes_FormulaValidator();
    add(cases, "unions at", VALID, () -> formulas.tryFrom(terms(126, 1)));
    add(cases, "unions refused", "an integer", () -> formulas.tryFrom(terms(126, "x")));
    add(cases, "unions far past", "at most 128 deep", () -> formulas.tryFrom(terms(20_000, 1)));
    add(cases, "key at", VALID, () -> nodes.tryFrom(Map.of("NEXT_".repeat(127) + "N", "1")));
    add(
        cases,
        "key far past",
        "known key",
        () -> nodes.tryFrom(Map.of("NEXT_".repeat(100_000) + "N", "1")));
    add(
        cases,
        "commas",
        "cut at 100",
        () ->
            steps.tryFrom(
                Map.of("type", "repeat", "cases", Map.of(), "times", "x,".repeat(100_000))));
    add(cases, "unknown keys", "cut at 100", () -> nodes.tryFrom(keys(100_000)));
  }

  private static void add(
      List<Extremes.Case> cases, String name, String expected, Supplier<Verdict<?>> load) {
    cases.add(
        new Extremes.Case(
            name,
            expected,
            () -> {
              Verdict<?> verdict = load.get();
              return verdict.isValid()
                  ? VALID
                  : verdict.violations().get(verdict.violations().size() - 1).message();
            }));
  }

  private static Map<String, ?> parts(int depth) {
    Map<String, ?> part = Map.of("type", "group", "parts", List.of());
    for (int i = 1; i < depth; i++) {
      part = Map.of("type", "group", "parts", List.of(part));
    }
    return part;
  }

  /** Each step is three levels: its own map, that of its cases, and a list. */
  private static Map<String, ?> steps(int depth) {
    Map<String, ?> step = Map.of("TYPE", "stop");
    for (int i = 1; i < depth; i++) {
      step = Map.of("type", "repeat", "cases", Map.of("a", List.of(step)));
    }
    return step;
  }

  private static Map<String, ?> terms(int depth, Object innermost) {
    Object term = innermost;
    for (int i = 0; i < depth; i++) {
      term = Map.of("label", "a", "inner", term);
    }
    return Map.of("term", term);
  }

  private static Map<String, ?> keys(int count) {
    Map<String, Object> keys = new HashMap<>();
    for (int i = 0; i < count; i++) {
      keys.put("KEY_" + i, i);
    }
    return keys;
  }
}
