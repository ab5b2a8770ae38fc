package dev.metasyntax.processor.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The main options of well-known tools as specs, and the lines that people type for them. */
class RealToolsTest {
  private static Build build;

  @BeforeAll
  static void compile() throws IOException {
    build = Build.of(resource("tools.txt"));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = RealToolsTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private static Cli<Object> cli(String tool) {
    Parser<Object> parser =
        build.parser(tool.substring(0, 1).toUpperCase(Locale.ROOT) + tool.substring(1));
    return Cli.of(tool, parser);
  }

  /** Leaves out the components that are false, zero or empty. */
  private static String given(String value) {
    return value
        .replaceAll("\\b\\w+=(false|0|Optional\\.empty|\\[]|\\{})(, |(?=]))", "")
        .replaceAll("Optional\\[([^]]*)]", "$1")
        .replace(", ]", "]");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "invocations.txt", delimiterString = " => ", quoteCharacter = '§')
  void reads(String line, String expected) {
    String[] words = (line + " ").split(" ", 2);
    assertEquals(expected, given(Tool.run(cli(words[0]), words[1]).split("\n", 2)[0]), line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"grep", "tar", "git", "docker", "kubectl", "java", "find", "ssh", "curl"})
  void hasHelpThatFitsTheScreen(String tool) {
    String help = Tool.run(cli(tool), "--help");
    assertTrue(help.startsWith("Usage: " + tool), help);
    assertTrue(help.lines().allMatch(line -> line.length() <= 80), help);
  }

  /** Cli either yields the parser's own value or prints something; it never throws. */
  @ParameterizedTest
  @ValueSource(strings = {"grep", "tar", "git", "docker", "kubectl", "java", "find", "ssh", "curl"})
  void answersAnyArguments(String tool) throws IOException {
    List<String> words =
        new ArrayList<>(
            List.of("", " ", "-", "--", "--=", "-=", "-h", "--help", "help", "@", "\\E", "é\n"));
    resource("invocations.txt")
        .lines()
        .filter(line -> line.startsWith(tool))
        .forEach(line -> words.addAll(List.of(Tool.args(line.split(" => ", 2)[0]))));
    Cli<Object> plain = cli(tool).environment("T", Map.of());
    Cli<Object> unused = plain.environment("T", Map.of("T_NOTHING", "1"));
    Cli<Object> supplied =
        plain.defaults(
            "f", Map.of("verbose", 1, "file", "f", "gzip", true, "namespace", "", "regexp", "r"));
    Random random = new Random(tool.hashCode());
    for (int round = 0; round < 400; round++) {
      List<String> args =
          new ArrayList<>(
              random.ints(random.nextInt(6), 0, words.size()).mapToObj(words::get).toList());
      String[] line = args.toArray(String[]::new);
      assertEquals(Tool.run(plain, line), Tool.run(unused, line), args.toString());
      assertFalse(Tool.run(supplied, line).isEmpty(), args.toString());
      args.add(0, "--metasyntax-complete");
      assertTrue(Tool.run(plain, args.toArray(String[]::new)).matches("(?s)(words|files)\n.*"));
    }
  }
}
