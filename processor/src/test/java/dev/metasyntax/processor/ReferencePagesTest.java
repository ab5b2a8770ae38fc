package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static dev.metasyntax.processor.ClassDirectory.assertReported;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferencePagesTest {
  private static final Pattern NODE = Pattern.compile("(?m)^  (n\\d+)[(\\[]+\"(.*)\"[)\\]]+$");
  private static final Pattern EDGE = Pattern.compile("(?m)^  (n\\d+) --[->] (n\\d+)$");
  private static final List<String> AWKWARD =
      List.of(
          "end",
          "a|b",
          "`x`",
          "\"q\"",
          "#35;",
          "<script>",
          "%%{init}%%",
          "direction TB",
          "```",
          "**b**",
          "1. a",
          "- a",
          "$$x$$",
          "fa:fa-car",
          "\"]) --> n0",
          "&lt;");
  private static final JavaFileObject GO = source("p.Go", "@Metasyntax(\"go\") interface Go {}");

  private static ClassDirectory module;

  @BeforeAll
  static void compile(@TempDir Path root) throws IOException {
    String awkward = AWKWARD.stream().map(w -> "'" + w + "'").collect(Collectors.joining(" "));
    module = new ClassDirectory(root);
    module.options.add("-Ametasyntax.docs=true");
    module.compile(
        source(
            "p.Specs",
            """
            /** All of it. */ @Index(name = "All") class Specs {
              @Metasyntax("set <key:text> ['NX'|'XX'] [EX <integer> | KEEP]") interface Put {}
            }
            @Commands(placeholder = "!") interface Bot {
              /** Rolls dice. @param sides how many | faces */
              @Metasyntax("$roll <sides:integer> [-n/--times <integer=1>] [-v]... [--a | --b]")
              @TypedAs("sides:gt(1)")
              void roll(int sides, int times, int v, boolean a, boolean b);
              @Metasyntax("$sum <terms:integer...>") void sum(List<Long> terms);
            }
            @Metasyntax("go <steps:(up <n:integer{2}> | down)...> ([by <who:text>] || now)")
            interface Walk {}
            @Grammar(brackets = "()") sealed interface Sums {
              @Metasyntax("<n:digits>") record Num(long n) implements Sums {}
              /** Adds. */
              @Metasyntax(value = "<a> + <b>", precedence = 1) record Sum(Sums a, Sums b) implements Sums {}
            }
            @Metasyntax("<code:chars('A-Z|', 2)>/<parts:any(escapes='form')... by '&'>[;]")
            interface Shaped {}
            @TypedAs("port:integer=80; items[].id:string|nil") interface Config {}
            /** # a | `b` &lt;script&gt; [c](d) *e* &amp;lt; <p>1. f <p>``` <p>--- */
            @Metasyntax("<v:'a|b'|'c'> <w:'`'|'x\\ny'>") interface Cells {}
            """
                + "@Metasyntax("
                + Build.literal(awkward)
                + ") interface Odd {}"));
  }

  /** Returns the labels along each way through the first diagram of a page. */
  private static Set<String> ways(String page) {
    String diagram = page.split("```mermaid\n", -1)[1].split("\n```\n", -1)[0];
    Map<String, String> labels = new HashMap<>();
    NODE.matcher(diagram).results().forEach(node -> labels.put(node.group(1), node.group(2)));
    Map<String, List<String>> next = new HashMap<>();
    EDGE.matcher(diagram)
        .results()
        .forEach(e -> next.computeIfAbsent(e.group(1), k -> new ArrayList<>()).add(e.group(2)));
    return from("n0", labels, next).collect(Collectors.toSet());
  }

  private static Stream<String> from(
      String node, Map<String, String> labels, Map<String, List<String>> next) {
    Stream<String> rests =
        next.containsKey(node)
            ? next.get(node).stream().flatMap(n -> from(n, labels, next))
            : Stream.of("");
    return rests.map(rest -> (labels.get(node).split("<br>", -1)[0] + " " + rest).strip());
  }

  private static void assertHasLines(String page, String... lines) {
    for (String line : lines) {
      assertTrue(page.lines().anyMatch(line::equals), () -> line + " in\n" + page);
    }
  }

  @Test
  void theWaysThroughADiagramAreTheLinesOfTheSpec() throws IOException {
    Set<String> lines = new HashSet<>();
    for (String mode : List.of("", " NX", " XX")) {
      for (String expiry : List.of("", " EX integer", " KEEP")) {
        lines.add("set key" + mode + expiry);
      }
    }
    assertEquals(lines, ways(module.page("p/Specs_Put.md")));
  }

  @Test
  void aGrammarHasADiagramOfItsSubtypes() throws IOException {
    String page = module.page("p/Sums.md");
    assertEquals(
        Set.of("n", "a #43; b", "#40; sums #41;"),
        ways(page.substring(page.indexOf("is one of these"))));
    assertHasLines(page, "| `<a> + <b>` | 1, from the left | Adds. |");
    assertTrue(page.lines().anyMatch(line -> line.startsWith("| `sums` | `Sums` |")), page);
  }

  @Test
  void aCommandHasUsageSlotsOptionsAndRules() throws IOException {
    String page = module.page("p/Bot.md");
    assertHasLines(
        page,
        "## roll",
        "Rolls dice.",
        "    !sum <terms...>",
        "| slot | option | type | required | default | description |",
        "| `sides` |  | `integer` | yes |  | how many \\| faces |",
        "| `times` | `-n`, `--times` | `integer` | no | `1` |  |",
        "| `v` | `-v` | count | no |  |  |",
        "| `sides` | `gt(1)` | to be greater than &lt;1&gt; |");
    assertEquals(Set.of("#33;roll sides"), ways(page));
    assertEquals(
        Set.of("-n, --times times", "-v #40;repeatable#41;", "--a", "--b"),
        ways(page.substring(page.indexOf("Options, "))));
    assertTrue(page.contains("[\"at most one\"]") && page.contains("-.->|\"space\"|"), page);
  }

  @Test
  void aClassAndASeparatorAreShownAsWritten() throws IOException {
    String page = module.page("p/Shaped.md");
    assertHasLines(page, "    <code>/<parts... by '&'>[;]");
    assertHasLines(page, "| `code` | `chars`, 2 of A-Z\\| | yes |");
    assertTrue(page.contains("-.->|\"by #39;#38;#39;\"|"), page);
  }

  @Test
  void rulesAloneGetATableAndATree() throws IOException {
    String page = module.page("p/Config.md");
    assertHasLines(page, "| `port` | `integer` | `80` | to be an integer |");
    assertTrue(page.contains("| `items[].id` | `string\\|nil` |"), page);
    assertEquals(Set.of("Config port", "Config items each element id"), ways(page));
  }

  @Test
  void groupsAndPartsInAnyOrderAreBoxesWithLoops() throws IOException {
    String page = module.page("p/Walk.md");
    assertEquals(
        Set.of("go up n by who", "go up n now", "go down by who", "go down now"), ways(page));
    assertHasLines(page, "| `steps` | choice... | yes |", "| `steps.n` | `integer{2}` | no |");
    assertTrue(
        page.contains("[\"steps\"]") && page.contains("[\"in any order, each once\"]"), page);
  }

  @Test
  void literalsStayTextInADiagram() throws IOException {
    String way = ways(module.page("p/Odd.md")).iterator().next();
    assertTrue(way.matches("(?:[A-Za-z0-9 -]|#\\d+;)+"), way);
    assertFalse(way.contains("direction TB") || way.contains(" - "), way);
    assertEquals(
        String.join(" ", AWKWARD),
        Pattern.compile("#(\\d+);")
            .matcher(way)
            .replaceAll(
                m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1))))));
  }

  @Test
  void javadocAndLiteralsStayTextInMarkdown() throws IOException {
    assertHasLines(
        module.page("p/Cells.md"),
        "\\# a \\| \\`b\\` &lt;script&gt; \\[c\\](d) \\*e\\* &amp;lt;",
        "1\\. f",
        "\\`\\`\\`",
        "\\---",
        "    (a|b|c) (`|x\\ny)",
        "| `v` | `'a\\|b' \\| 'c'` | yes |",
        "| `w` | <code>&#39;&#96;&#39;&#32;&#124;&#32;&#39;x&#92;ny&#39;</code> | yes |");
  }

  @Test
  void anIndexHoldsThePagesOfItsMembers() throws IOException {
    String page = module.page("p/All.md");
    assertEquals(
        "# All, ## Bot, ### roll, ### sum, ## Cells, ## Config, ## Odd, ## Shaped, ## Specs.Put, ## Sums, ## Walk",
        page.lines().filter(line -> line.startsWith("#")).collect(Collectors.joining(", ")));
    assertHasLines(page, "All of it.", "| `p.Config` |  | `ConfigValidator` |");
    assertTrue(page.endsWith(module.page("p/Walk.md")));
  }

  @Test
  void theDocsShowWhatIsGenerated(@TempDir Path root) throws IOException {
    String docs = Files.readString(Path.of("../docs/reference-pages.md")).replace("\r", "");
    ClassDirectory example = new ClassDirectory(root);
    example.options.add("-Ametasyntax.docs=true");
    example.compile(source("Ban", docs.split("```java\n", -1)[1].split("```", -1)[0]));
    assertEquals(docs.substring(docs.indexOf("# Ban\n")), example.page("Ban.md"));
  }

  @Test
  void theOptionIsOffByDefaultAndRefusesOtherValues(@TempDir Path root) throws IOException {
    ClassDirectory plain = new ClassDirectory(root).compile(GO);
    assertFalse(Files.exists(plain.generated.resolve("p/Go.md")));
    plain.options.add("-Ametasyntax.docs=yes");
    assertReported(plain.run(List.of(), GO), "-Ametasyntax.docs takes true or false, not 'yes'");
  }
}
