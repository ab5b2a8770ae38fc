package dev.metasyntax.samples.bench;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A spec and its input of any number of words. An input that is refused is the worst for its spec:
 * every way through is tried, and tried again to word the error.
 */
record GrowthCase(String name, Parser<?> parser, IntFunction<String> input, boolean matches) {
  static List<GrowthCase> all() {
    return Stream.of(ofWords(), GrownShapes.cases(), GrownTrees.cases())
        .flatMap(List::stream)
        .toList();
  }

  private static List<GrowthCase> ofWords() {
    return List.of(
        taken("repeat", new Grown_RepeatParser(), n -> "word ".repeat(n)),
        taken("rest", new Grown_SayParser(), n -> "say " + "word ".repeat(n)),
        taken("array", new Grown_ArrayParser(), n -> "a,".repeat(n) + "a"),
        refused("arrayRefused", new Grown_ArrayParser(), n -> "a,".repeat(n) + " x y"),
        taken("escapes", new Grown_QuotedParser(), n -> "'" + "it\\'s ".repeat(n) + "'"),
        refused("overLimit", new Grown_CappedParser(), n -> "word ".repeat(n)),
        refused(
            "optionals", new Grown_OptionalsParser(), n -> ("a".repeat(n / 8) + " ").repeat(30)),
        refused("unions", new Grown_UnionsParser(), n -> "1 ".repeat(19) + "word".repeat(n)),
        refused("threeRepeats", new Grown_RepeatsParser(), n -> "word ".repeat(n)),
        refused("partialRepeat", new Grown_SearchParser(), n -> "word ".repeat(n)),
        refused("partialQuotes", new Grown_UnclosedParser(), n -> "«word ".repeat(n)),
        refused("bigint", new Grown_BigParser(), n -> "99999".repeat(n)),
        refused("exponent", new Grown_DecimalParser(), n -> "1e" + "99999".repeat(n)),
        refused("regex", new Grown_RegexParser(), n -> "/" + "((".repeat(n) + "))".repeat(n) + "/"),
        taken("pairs", new Grown_PairsParser(), n -> "hset key" + " field value".repeat(n / 2)),
        refused("pairsRefused", new Grown_PairsParser(), n -> "hset key" + " word".repeat(n + 1)),
        refused("choices", new Grown_ChoicesParser(), n -> "up 1 down 2 stay ".repeat(n / 5)),
        taken(
            "unnamedRepeat",
            new Grown_UnnamedParser(),
            n -> "a" + " and b".repeat(n / 2) + " limit 3"),
        taken("gluedRounds", new Grown_SumParser(), n -> "1" + "+2-3".repeat(n / 2)),
        refused("nestedRepeats", new Grown_NestedParser(), n -> "word ".repeat(n)),
        taken(
            "anyOrder",
            new Grown_AnyOrderParser(),
            n -> "sort ALPHA" + " GET a".repeat(n / 2) + " BY b"),
        refused(
            "anyOrderRefused", new Grown_AnyOrderParser(), n -> "sort" + " GET a".repeat(n / 2)),
        taken("counted", new Grown_CountedParser(), n -> "eval " + n / 2 + " word".repeat(n)),
        taken("map", new Grown_FieldsParser(), GrowthCase::fields),
        taken("nestedSpec", new Grown_PointsParser(), n -> "line" + " 1,2".repeat(n)),
        taken("sealedSpecs", new Grown_MovesParser(), n -> "left 1 right 2 ".repeat(n / 4)),
        taken("dropped", new Grown_DroppedParser(), n -> "word ".repeat(n) + "1"),
        refused("twoArrays", new Grown_TwoArraysParser(), n -> "a, ".repeat(n) + "a"),
        refused("restPastKeywords", new Grown_PassingParser(), n -> "[" + "a] ".repeat(n)),
        taken("options", new Grown_OptionsParser(), n -> "-v --tag a file ".repeat(n / 4)));
  }

  private static String fields(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> "key" + (100_000 + i) + "=value")
        .collect(Collectors.joining(" "));
  }

  static GrowthCase taken(String name, Parser<?> parser, IntFunction<String> input) {
    return new GrowthCase(name, parser, input, true);
  }

  static GrowthCase refused(String name, Parser<?> parser, IntFunction<String> input) {
    return new GrowthCase(name, parser, input, false);
  }

  /** Parses an input, and throws unless the outcome is the expected one. */
  void parse(String line) {
    Result<?> result = parser.tryParse(line);
    if (result instanceof Result.Success<?> != matches) {
      throw new IllegalStateException(name + (matches ? " was refused: " + result : " was taken"));
    }
  }
}
