package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeSpecsTest {
  private static String join(int count, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(" "));
  }

  private static String slots(int count) {
    String spec = join(count, i -> "[k" + i + " <v" + i + ":integer>]");
    return "@Metasyntax(\"" + spec + "\") interface Wide {}";
  }

  @Test
  void fiveHundredCommandsCompileAndParse() {
    String methods = join(500, i -> "@Metasyntax(\"c%d <n>\") void c%d(int n);".formatted(i, i));
    Parser<Object> parser = Build.of("@Commands interface Many {" + methods + "}").parser("Many");

    for (int i = 0; i < 500; i++) {
      Object command = parser.parse("c" + i + " 7");
      assertEquals("C" + i + "[n=7]", command.toString());
      assertEquals("c" + i + " 7", parser.format(command));
    }
    assertEquals(500, parser.usage().lines().count());
    assertEquals(11, parser.suggest("c49").size());
  }

  @Test
  void aSpecHasAtMost120Slots() {
    Parser<Object> parser = Build.of(slots(120)).parser("Wide");

    assertEquals("k0 1 k119 2", parser.format(parser.parse("k0  1 k119  2")));
    assertEquals(
        List.of("a spec has at most 120 slots, and this one has 121"),
        Build.of(slots(121)).errors().stream().map(error -> error.split("\n", 2)[0]).toList());
  }

  @Test
  void choicesNested32DeepCompile() {
    String spec = join(31, i -> "(k" + i + " | x" + i + " [v" + i + ":integer=1]") + ")".repeat(31);
    Parser<Object> parser =
        Build.of("@Metasyntax(\"" + spec + "\") interface Deep {}").parser("Deep");

    assertEquals("x0 x1 5 k2", parser.format(parser.parse("x0 1 x1 5 k2")));
  }
}
