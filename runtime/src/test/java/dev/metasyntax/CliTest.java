package dev.metasyntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CliTest {
  private static final Cli<String> TOOL = Cli.of("tool", new FakeTool()).version("1.0");
  private static final String COMPLETE = "--metasyntax-complete";
  private static final String POINTER = "Run 'tool --help' for usage.\n";

  private record Run(String value, int status, String out, String err) {}

  private static Run run(Cli<String> cli, String... args) {
    StringBuilder out = new StringBuilder();
    StringBuilder err = new StringBuilder();
    Cli.Outcome<String> outcome = cli.parse(args, out, err);
    return new Run(outcome.value().orElse(null), outcome.status(), out.toString(), err.toString());
  }

  private static Run parsed(String value) {
    return new Run(value, 0, "", "");
  }

  private static Run printed(String out) {
    return new Run(null, 0, out, "");
  }

  /** A spec that offers its options once each, and not where the value of --name is due. */
  private static Cli<String> offering(String... options) {
    Parser<String> parser =
        new FakeParser() {
          @Override
          public Completions complete(String[] args) {
            List<String> before = List.of(args).subList(0, args.length - 1);
            boolean valueDue = !before.isEmpty() && before.get(before.size() - 1).equals("--name");
            return Completions.of(
                Stream.of(options)
                    .filter(
                        o ->
                            !valueDue && !before.contains(o) && o.startsWith(args[args.length - 1]))
                    .map(o -> new Suggestion(o, ""))
                    .toList(),
                false);
          }
        };
    return Cli.of("tool", parser).version("1.0");
  }

  @Test
  void returnsTheValueAndPrintsNothing() {
    assertEquals(parsed("a b"), run(TOOL, "a", "b"));
    assertEquals(parsed(""), run(TOOL));
  }

  @Test
  void showsOnlyTheArgumentAtFault() {
    String report = "tool: a bad word\n  'so bad'\n      ^\n" + POINTER;
    assertEquals(new Run(null, 2, "", report), run(TOOL, "secret", "so bad", "secret"));
  }

  @Test
  void aFailedWriteOfHelpIsAFailure() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    StringBuilder err = new StringBuilder();
    String[] args = {"--help"};

    assertEquals(1, TOOL.parse(args, new PrintStream(closed, false, UTF_8), err).status());
    assertEquals("tool: cannot write to standard output\n", err.toString());
    assertEquals(1, TOOL.parse(args, new PrintWriter(closed, false, UTF_8), err).status());
  }

  @Test
  void aParserWrittenByHandCannotTakeValuesFromElsewhere() {
    assertThrows(UnsupportedOperationException.class, () -> TOOL.environment("TOOL"));
    assertThrows(UnsupportedOperationException.class, () -> TOOL.defaults("x", Map.of()));
  }

  @Test
  void helpWorksAnywhereBeforeTheDoubleDash() {
    Run general =
        printed(
            """
            Usage: tool []

            General options:
              -h, --help                Shows this help.
                  --version             Shows the version.
                  --completion <shell>  Prints completions for bash, zsh, fish, nu or
                                        powershell.
            """);
    Run help = printed("Usage: tool [cmd]\n\nGeneral options:\n  -h, --help  Shows this help.\n");
    assertEquals(general, run(TOOL, "--help"));
    assertEquals(help, run(TOOL, "cmd", "--help"));
    assertEquals(help, run(TOOL, "--help", "cmd"));
    assertEquals(help, run(TOOL, "cmd", "-h"));
    assertTrue(run(TOOL, "bad", "--help").out().startsWith("Usage: tool [bad]"));
    assertEquals(parsed("cmd -- --help"), run(TOOL, "cmd", "--", "--help"));
    assertEquals(parsed("a --version -- -h"), run(TOOL, "a", "--version", "--", "-h"));
  }

  @Test
  void theSpecsOwnOptionsWin() {
    Cli<String> own = offering("-h", "--help", "--version", "--completion");
    for (String line :
        List.of("-h", "a --help", "--version", "--completion zsh", "-h a -h b", "--name -h")) {
      assertEquals(parsed(line), run(own, line.split(" ")));
    }
    assertEquals(2, run(own, "-h", "bad").status());
    String help = run(offering("-h", "--version", "--helper"), "-h", "a", "--help").out();
    assertTrue(help.contains("\n  --help  "), help);
    assertFalse(help.contains("--version"), help);
  }

  @Test
  void versionIsAddedToACopyAndOnlyAsTheFirstArgument() {
    Cli<String> plain = Cli.of("tool", new FakeTool());
    assertEquals(printed("tool 2\n"), run(plain.version("2"), "--version"));
    assertEquals(parsed("--version"), run(plain, "--version"));
    assertEquals(parsed("java --version"), run(TOOL, "java", "--version"));
  }

  @Test
  void completionNeedsAKnownShell() {
    assertEquals(run(TOOL, "--completion", "zsh"), run(TOOL, "--completion=zsh"));
    String needs = "tool: --completion needs bash, zsh, fish, nu or powershell";
    assertEquals(new Run(null, 2, "", needs + "\n" + POINTER), run(TOOL, "--completion"));
    assertEquals(needs + ", not 'c\\nsh'\n" + POINTER, run(TOOL, "--completion", "c\nsh").err());
  }

  @Test
  void aNameThatCouldBecomeSyntaxGetsNoScript() {
    for (String name : List.of("my tool", "a'b", "$(x)", "a\nb", "-p", "a=b", "a*", "@NAME@")) {
      Run run = run(Cli.of(name, new FakeTool()), "--completion", "bash");
      assertEquals(2, run.status(), name);
      assertEquals("", run.out());
    }
    Run run = run(Cli.of("g++-1.2", new FakeTool()), "--completion", "bash");
    assertTrue(run.out().endsWith(" 'g++-1.2'\n"));
    assertThrows(IllegalArgumentException.class, () -> Cli.of(" ", new FakeTool()));
  }

  @Test
  void answersTheScripts() {
    assertEquals(printed("words\nstart\t\nstop\tHalts: at once\n"), run(TOOL, COMPLETE, "st"));
    assertEquals(printed("files\nstdin\t\n"), run(TOOL, COMPLETE, "open", ""));
    assertEquals(printed("words\n--help\tShows this help.\n"), run(TOOL, COMPLETE, "a", "--"));
    assertEquals(printed("words\n"), run(TOOL, COMPLETE, "--", "--h"));
    assertEquals(printed("words\nzsh\t\n"), run(TOOL, COMPLETE, "--completion", "z"));
    assertEquals(printed("words\nc\t\n"), run(offering("a\nb", "c"), COMPLETE));
  }

  @Test
  void anOrdinaryStartLoadsNothingItDoesNotNeed() throws Exception {
    List<String> command = new ArrayList<>(FakeTool.java(FakeTool.class, "-verbose:class"));
    command.add("start");
    Process process = new ProcessBuilder(command).start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    String loaded = log.substring(log.indexOf("dev.metasyntax.Cli "));
    assertEquals(0, process.waitFor());
    for (String name :
        List.of(
            "Conversation",
            "Catalogue",
            ".help.",
            "CompletionScript",
            "Lambda",
            ".regex.",
            ".stream.",
            "Formatter")) {
      assertFalse(loaded.contains(name), name);
    }
  }

  @Test
  void exitsAndColoursOnlyAStreamThatIsATerminal(@TempDir Path home) throws Exception {
    String script =
        """
        TOOL bad >/dev/null; echo "status $?@"
        TOOL --help 2>/dev/null; echo "status $?@"
        TOOL bad 2>errors; TOOL --help | cat; NO_COLOR=1 TOOL bad; TERM=dumb TOOL --help
        echo @end
        """
            .replace("TOOL", Terminal.quote(FakeTool.java(FakeTool.class)));
    try (Terminal terminal = new Terminal(home, script)) {
      String[] parts = terminal.await("@end").split("@", -1);
      assertTrue(parts[0].contains("\033[31m") && parts[0].endsWith("status 2"), parts[0]);
      assertTrue(parts[1].contains("\033[1mGeneral") && parts[1].endsWith("status 0"), parts[1]);
      assertTrue(parts[2].contains("a bad word") && !parts[2].contains("\033"), parts[2]);
    }
    assertEquals(
        "tool: a bad word\n  bad\n  ^\n" + POINTER, Files.readString(home.resolve("errors")));
  }

  @Test
  void helpFollowsTheWidthOfTheTerminal(@TempDir Path home) throws Exception {
    String script =
        "stty cols 50 rows 20; TOOL --help; echo @; COLUMNS=100 TOOL --help; echo @end"
            .replace("TOOL", Terminal.quote(FakeTool.java(FakeTool.class)));
    try (Terminal terminal = new Terminal(home, script)) {
      String[] parts = terminal.await("@end").split("@", -1);
      String line = "Prints completions for bash, zsh, fish, nu or powershell.";
      assertTrue(parts[0].contains("Prints completions") && !parts[0].contains(line), parts[0]);
      assertTrue(parts[1].contains(line), parts[1]);
    }
  }
}
