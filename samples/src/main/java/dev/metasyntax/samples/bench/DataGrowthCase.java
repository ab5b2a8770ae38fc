package dev.metasyntax.samples.bench;

import dev.metasyntax.TypedAs;
import dev.metasyntax.Validator;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A validator and its data of any size, for the growth benchmark. */
record DataGrowthCase(
    String name, Validator<?> validator, IntFunction<Map<String, ?>> data, boolean isValid) {
  /** Maps nest at most 128 deep, so the deep cases go from 10 levels to 100. */
  private static final int WORDS_A_LEVEL = Growth.WORDS / 10;

  /** The three operators have the same keys, so only a rule tells which one a map is. */
  sealed interface Term {}

  record Constant(int value) implements Term {}

  @TypedAs("op:equal('+')")
  record Sum(Term left, Term right, String op) implements Term {}

  @TypedAs("op:equal('-')")
  record Difference(Term left, Term right, String op) implements Term {}

  @TypedAs("op:equal('*')")
  record Product(Term left, Term right, String op) implements Term {}

  @TypedAs
  record Formula(Term term) {}

  record Tag(String name) {}

  @TypedAs("numbers?:unique; list?:unique(name)")
  record Many(List<BigInteger> numbers, List<Tag> list, Optional<Set<Tag>> set) {}

  static List<DataGrowthCase> all() {
    Validator<?> formula = new DataGrowthCase_FormulaValidator();
    Validator<?> many = new DataGrowthCase_ManyValidator();
    return List.of(
        new DataGrowthCase(
            "unionsDeep", formula, n -> Map.of("term", chain(n / WORDS_A_LEVEL, 1)), true),
        new DataGrowthCase(
            "unionsDeepRefused",
            formula,
            n -> Map.of("term", chain(n / WORDS_A_LEVEL, "x")),
            false),
        new DataGrowthCase("unionsWide", formula, n -> Map.of("term", tree(n / 10)), true),
        new DataGrowthCase("uniqueCloseNumbers", many, n -> Map.of("numbers", close(n)), true),
        new DataGrowthCase("uniqueByName", many, n -> Map.of("list", colliding(n)), true),
        new DataGrowthCase("collidingSet", many, n -> Map.of("set", colliding(n)), true));
  }

  /** Each level is of the last subtype, so that all others are tried first. */
  private static Object chain(int depth, Object innermost) {
    return depth == 0
        ? innermost
        : Map.of("op", "*", "left", chain(depth - 1, innermost), "right", depth);
  }

  private static Object tree(int leaves) {
    return leaves == 1
        ? 1
        : Map.of("op", "*", "left", tree(leaves / 2), "right", tree(leaves - leaves / 2));
  }

  /** All of them round to one double. */
  private static List<BigInteger> close(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> BigInteger.TEN.pow(40).add(BigInteger.valueOf(i)))
        .toList();
  }

  /** "Aa" and "BB" have one hash code, and so have all names of as many of them. */
  private static List<Map<String, String>> colliding(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                Map.of(
                    "name",
                    Integer.toBinaryString(i | 1 << 16).replace("0", "Aa").replace("1", "BB")))
        .toList();
  }

  /** Returns a call on data of some size, which throws unless the outcome is the expected one. */
  Runnable on(int size) {
    Map<String, ?> given = data.apply(size);
    return () -> {
      if (validator.tryFrom(given).isValid() != isValid) {
        throw new IllegalStateException(name + (isValid ? " was refused" : " was taken"));
      }
    };
  }
}
