package dev.metasyntax.processor.toolchain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The largest specs and rule sets that the limits allow stay within the JVM's limits. */
class LargestTest {
  @Test
  void mostSlots() {
    String union = "number|boolean|duration|uuid|date|string|'x'";
    Build build =
        Build.of(
            spec("Wide", join(120, " ", i -> "<n" + i + ":integer>"))
                + spec("Optionals", join(120, " ", i -> "[k" + i + " <n" + i + ":number>]"))
                + spec("Flags", join(120, " ", i -> "[--o" + i + " <integer=" + i + ">]"))
                + spec("Repeats", join(120, " ", i -> "<n" + i + ":integer...> k"))
                + "@Metasyntax(\"%s\") interface Unions { %s }"
                    .formatted(
                        join(120, " ", i -> "[u" + i + ":" + union + "]"),
                        join(120, " ", i -> "Optional<Object> u" + i + "();")));

    roundTrip(build.parser("Wide"), join(120, " ", i -> "" + i), "n119=119]");
    roundTrip(build.parser("Optionals"), "k0 1 k119 2", "n119=Optional[2.0]]");
    roundTrip(build.parser("Flags"), "--o119 5", "o118=118, o119=5]");
    roundTrip(build.parser("Repeats"), join(120, " ", i -> "1 2 k"), "n119=[1, 2]]");
    roundTrip(build.parser("Unions"), join(120, " ", i -> "true"), "u119=Optional[true]]");
  }

  @Test
  void mostWordsAndDeepestNesting() {
    Build build =
        Build.of(
            spec("Row", join(999, " ", i -> "k" + i) + " <n:integer>")
                + spec("Choice", "(" + join(998, "|", i -> "k" + i) + ") <n:integer>")
                + spec("Literals", "<v:" + join(1000, "|", i -> "'k" + i + "'") + ">")
                + spec("Deep", "[k ".repeat(31) + "<n:integer>" + "]".repeat(31)));

    roundTrip(build.parser("Row"), join(999, " ", i -> "k" + i) + " 1", "[n=1]");
    roundTrip(build.parser("Choice"), "k997 1", "[n=1]");
    roundTrip(build.parser("Literals"), "k999", "[v=k999]");
    roundTrip(build.parser("Deep"), "k ".repeat(31) + "1", "[n=Optional[1]]");
  }

  @Test
  void mostRulesPropertiesAndChecks() {
    Build build =
        Build.of(
            rules(
                    "Many",
                    join(500, ";", i -> "g" + i / 120 + ".p" + i + ":integer&ge(1)=" + (i + 1)))
                + rules("Flat", join(120, ";", i -> "p" + i + ":number&within(0, 9)=1"))
                + rules("Long", "p:" + join(149, "&", i -> "gt(" + i + ")"))
                + rules("Either", "p:" + join(149, "|", i -> "equal(" + i + ")"))
                + rules("Deep", "p:" + "(".repeat(31) + "integer" + ")".repeat(31))
                + rules("Path", join(32, ".", i -> "p" + i) + ":integer=1"));

    assertTrue(build.validator("Many").from(Map.of()).toString().endsWith("p499=500]]"));
    assertEquals(
        "g4.p499", build.validator("Many").validate(Map.of("g4", Map.of("p499", 0))).get(0).path());
    assertTrue(build.validator("Flat").from(Map.of("p119", 2)).toString().endsWith("p119=2.0]"));
    assertTrue(build.validator("Long").test(Map.of("p", 149)));
    assertFalse(build.validator("Long").test(Map.of("p", 148)));
    assertTrue(build.validator("Either").test(Map.of("p", 148)));
    assertFalse(build.validator("Either").test(Map.of("p", 149)));
    assertTrue(build.validator("Deep").test(Map.of("p", 1)));
    assertTrue(build.validator("Path").from(Map.of()).toString().contains("p31=1"));
  }

  private static void roundTrip(Parser<Object> parser, String line, String ending) {
    Object value = parser.parse(line);
    assertTrue(value.toString().endsWith(ending), value.toString());
    assertEquals(value, parser.parse(parser.format(value)));
    assertFalse(parser.help().isEmpty());
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }

  private static String spec(String name, String spec) {
    return "@Metasyntax(\"" + spec + "\") interface " + name + " {}\n";
  }

  private static String rules(String name, String rules) {
    return "@TypedAs(\"" + rules + "\") interface " + name + " {}\n";
  }

  @Test
  void pastSoManyTypesWithoutRulesAWarningSaysThatTheRestIsNotChecked() {
    Build build =
        Build.of(
            "@TypedAs(\"\") record Wide("
                + join(6, ", ", i -> "G" + i + " g" + i)
                + ") {} @TypedAs(\"n:gt(0)\") record Leaf(int n) {} "
                + join(
                    6,
                    " ",
                    g ->
                        "record G"
                            + g
                            + "("
                            + join(100, ", ", i -> "R" + (100 * g + i) + " r" + i)
                            + ") {}")
                + join(600, " ", i -> "record R" + i + "(Leaf leaf) {}"));
    assertEquals(List.of(), build.errors());
    assertTrue(
        build.compilation().warnings().stream()
            .anyMatch(warning -> warning.getMessage(Locale.ROOT).contains("500")));
  }
}
