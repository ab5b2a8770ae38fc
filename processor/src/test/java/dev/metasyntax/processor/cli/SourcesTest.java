package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Values from the environment and from maps. */
class SourcesTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("[-p/--port <integer=80>] [--max-size <integer=1>]") @TypedAs("port:le(9000)")
          interface Serve {}
          @Metasyntax("[--name <text>] [files:text...]") interface Named {}
          @Metasyntax(value = "[-n <name:text>] [files:text...]", getopt = true) interface Gnu {}
          @Metasyntax("[--force] [-v/--verbose]... [--[no-]cache] [--color[=<when:text=always>]]")
          interface Flags {}
          @Metasyntax("[--tag <text>]... [--ids <any()>] [-D/--define <props>]... [--size <w:integer> <h:integer>]")
          interface Lists { Map<String, Integer> props(); }
          @Metasyntax("[--json | --yaml] (add [--force] | remove)") interface Choices {}
          @Metasyntax("(-e <script:text> | <inline:text>) [files:text...]") interface Eval {}
          @Metasyntax("[-D <props>]... [--user <text> --pass <text>]") interface Java { Map<String, String> props(); }
          @Commands(options = "[-n/--namespace <text>] [--logs <text>]") interface Kube {
            @Metasyntax("(delete|rm) [--force]") void delete();
            @Metasyntax("logs [-n/--lines <integer>]") void logs();
          }
          @Commands(options = "[-C <dir:text>]") interface Git {
            @Metasyntax("commit [-C <reuse:text>]") void commit();
            @Metasyntax("remote add <name:text> --token <text>") void add();
            @Metasyntax("run [--user <text>] <image:text> [command:rest...]") void run();
          }
          """);

  private static Cli<Object> cli(String type, String... variables) {
    Map<String, String> environment = new HashMap<>();
    for (String variable : variables) {
      environment.put("T_" + variable.split("=", 2)[0], variable.split("=", 2)[1]);
    }
    return Cli.of("tool", BUILD.parser(type)).environment("T", environment);
  }

  @Test
  void argumentsBeatTheEnvironmentWhichBeatsMapsWhichBeatDefaults() {
    Map<String, Integer> file = Map.of("port", 3, "maxSize", 3);
    assertEquals("[port=80, maxSize=1]", run(cli("Serve", "PORT="), ""));
    assertEquals("[port=2, maxSize=3]", run(cli("Serve", "PORT=2").defaults("f", file), ""));
    assertEquals("[port=1, maxSize=2]", run(cli("Serve", "PORT=x", "MAX_SIZE=2"), "-p1"));
    assertEquals(
        "[port=3, maxSize=4]",
        run(cli("Serve").defaults("f", file).defaults("g", Map.of("max-size", "4")), ""));
  }

  @Test
  void propertiesBringTheirOwnDefaults() {
    Properties base = new Properties();
    base.setProperty("port", "7");
    assertEquals("[port=7, maxSize=1]", run(cli("Serve").defaults("f", new Properties(base)), ""));
  }

  @Test
  void anErrorNamesTheSource() {
    assertEquals(
        "T_PORT in the environment: expected an integer for --port, found '1 2'",
        run(cli("Serve", "PORT=1 2", "MAX_SIZE=2"), ""));
    String broken = run(cli("Serve", "MAX_SIZE=2").defaults("a.conf", Map.of("port", 9001)), "");
    assertTrue(broken.startsWith("'port' in a.conf: ") && broken.contains("9000"), broken);
    assertTrue(run(cli("Serve", "MAX_SIZE=2"), "-p 9001").endsWith("\n  -p 9001\n     ^"));
    assertTrue(
        run(cli("Serve").defaults("f", Map.of("maxSize", 1, "max_size", 2)), "")
            .endsWith("another key also sets --max-size; keep one of them"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "--help", "--", "-x", "=x", "@file", "'a'", "a\nb", "a --name b"})
  void aValueStaysOneValue(String value) {
    String expected = "[name=Optional[" + value + "], files=[f]]";
    assertEquals(expected, run(cli("Named", "NAME=" + value).argumentFiles(), "f"));
    assertEquals(expected, run(cli("Gnu", "NAME=" + value), "f"));
    assertEquals(expected, run(cli("Named").defaults("m", Map.of("name", value)), "-- f"));
  }

  @Test
  void flagsTakeTrueOrFalseAndCountsANumber() {
    assertEquals(
        "[force=true, verbose=3, cache=Optional[false], when=Optional[never]]",
        run(cli("Flags", "FORCE=Yes", "VERBOSE=3", "CACHE=0", "COLOR=never"), ""));
    assertEquals(
        "[force=false, verbose=1, cache=Optional[false], when=Optional[always]]",
        run(
            cli("Flags", "FORCE=false", "VERBOSE=3", "CACHE=on", "COLOR=x"),
            "-v --no-cache --color"));
    assertEquals(
        "T_FORCE in the environment: expected true or false for --force, found '2'",
        run(cli("Flags", "FORCE=2"), ""));
  }

  @Test
  void aCollectionRepeatsAnOption() {
    Map<String, ?> file =
        Map.of("tag", List.of("a", "b c"), "ids", List.of("1,5", 2), "define", Map.of("k", 1));
    assertEquals(
        "[tag=[a, b c], ids=[1,5, 2], props={k=1}, w=Optional.empty, h=Optional.empty]",
        run(cli("Lists").defaults("f", file), ""));
    assertTrue(run(cli("Lists").defaults("f", file), "--tag x").startsWith("[tag=[x], "));
    assertEquals(
        "'port' in f: option --port is given twice",
        run(cli("Serve").defaults("f", Map.of("port", List.of(1, 2))), ""));
  }

  @Test
  void aSourceYieldsToWhatIsStronger() {
    assertTrue(run(cli("Choices", "JSON=1"), "add --yaml").startsWith("[json=false, yaml=true"));
    assertTrue(
        run(cli("Choices", "JSON=1").defaults("f", Map.of("yaml", true)), "add")
            .startsWith("[json=true, yaml=false"));
    assertTrue(run(cli("Choices", "JSON=1", "YAML=1"), "add").contains("in the environment: "));
    assertTrue(run(cli("Choices", "FORCE=1"), "add").contains("force=true"));
    assertTrue(run(cli("Choices", "FORCE=1"), "remove").contains("force=false"));
  }

  @Test
  void typedWordsKeepTheirMeaning() {
    assertEquals(
        "[script=Optional.empty, inline=Optional[a], files=[b]]",
        run(cli("Eval", "SCRIPT=s"), "a b"));
    assertEquals(
        "[script=Optional[s], inline=Optional.empty, files=[]]", run(cli("Eval", "SCRIPT=s"), ""));
  }

  @Test
  void sharedAndOwnOptionsOfOneSpellingStayApart() {
    Cli<Object> git = cli("Git", "DIR=d", "REUSE=r");
    assertEquals("Commit[dir=Optional[d], reuse=Optional[r]]", run(git, "commit"));
    assertEquals("Commit[dir=Optional[x], reuse=Optional[r]]", run(git, "-C x commit"));
    assertEquals("Commit[dir=Optional[d], reuse=Optional[x]]", run(git, "commit -C x"));
  }

  @Test
  void aRequiredOptionMayComeFromASource() {
    assertEquals(
        "Add[dir=Optional.empty, name=a, token=t]", run(cli("Git", "TOKEN=t"), "remote add a"));
    assertEquals("missing <name>", run(cli("Git", "TOKEN=t"), "remote add"));
    assertEquals("missing --token <token>", run(cli("Git", "DIR=d"), "remote add a"));
  }

  @Test
  void aKeyMayBeForOneCommandOrGroup() {
    Map<String, ?> file =
        Map.of("dir", "all", "remote", Map.of("dir", "group"), "remote.add.token", "t");
    assertEquals(
        "Add[dir=Optional[group], name=a, token=t]",
        run(cli("Git").defaults("f", file), "remote add a"));
    assertTrue(run(cli("Git").defaults("f", file), "commit").contains("dir=Optional[all]"));
  }

  @Test
  void aChildsOptionIsNotTheWrappers() {
    assertEquals(
        "Run[dir=Optional.empty, user=Optional[me], image=img, command=[--user, you]]",
        run(cli("Git", "USER=me"), "run img --user you"));
  }

  @Test
  void helpNamesTheVariableAndNeverItsValue() {
    String help = run(cli("Git", "TOKEN=secret"), "remote add --help");
    assertTrue(help.contains("env: T_TOKEN") && help.contains("env: T_DIR"), help);
    assertFalse(help.contains("secret"), help);
  }

  @Test
  void pairsUnderALetterAreSetByTheirName() {
    assertTrue(run(cli("Java", "PROPS=a=b"), "").startsWith("[props={a=b}"));
    assertTrue(
        run(cli("Java").defaults("f", Map.of("props", Map.of("a", 1))), "")
            .startsWith("[props={a=1}"));
    assertTrue(
        run(cli("Java").defaults("f", Map.of("props.file.Name", "x")), "")
            .startsWith("[props={file.Name=x}"));
    assertTrue(run(cli("Java"), "--help").contains("env: T_PROPS"));
  }

  @Test
  void anErrorNamesTheSourceThatMadeAnOptionNecessary() {
    assertEquals(
        "T_PASS in the environment: missing --user <user>",
        run(cli("Java", "PASS=p", "PROPS=a=b"), ""));
  }

  @Test
  void nestedDataIsRefusedRatherThanTurnedIntoText() {
    for (Map<String, ?> file :
        List.of(
            Map.of("tag", Map.of("a", "b")),
            Map.of("tag", List.of(Map.of("a", "b"))),
            Map.of("tag", List.of(List.of("a"))),
            Map.of("define", Map.of("a=b", 1)),
            Map.of("define", Map.of("a", Map.of("b", 1))))) {
      String report = run(cli("Lists").defaults("f", file), "");
      assertTrue(
          report.matches("'\\w+' in f: expected (a value or a list of values|pairs) for .*"),
          report);
    }
    Map<String, ?> arrays = Map.of("tag", "word".toCharArray(), "ids", new int[] {1, 2});
    assertTrue(run(cli("Lists").defaults("f", arrays), "").startsWith("[tag=[word], ids=[1, 2]"));
  }

  @Test
  void aSectionMayHaveAnyNameOfItsCommandAndThatOfAnOption() {
    Cli<Object> kube =
        cli("Kube").defaults("f", Map.of("rm.force", true, "logs", Map.of("lines", 5)));
    assertTrue(run(kube, "delete").endsWith("logs=Optional.empty, force=true]"));
    assertTrue(run(kube, "logs").endsWith("logs=Optional.empty, lines=Optional[5]]"));
    assertTrue(
        run(cli("Kube").defaults("f", Map.of("rm.force", true, "delete.force", false)), "rm")
            .endsWith("another key also sets --force; keep one of them"));
  }

  @Test
  void helpLeavesOutASharedSpellingThatTheCommandHasTaken() {
    String help = run(cli("Kube"), "logs --help");
    assertTrue(help.contains("-n, --lines") && help.contains("      --namespace"), help);
    assertTrue(help.contains("env: T_NAMESPACE"), help);
    assertTrue(run(cli("Kube"), "rm --help").contains("-n, --namespace"));
  }

  @Test
  @SuppressWarnings("JavaUtilDate") // As SnakeYAML gives it.
  void aDateIsTheIsoTextThatItWasMadeOf() {
    Map<String, ?> file = Map.of("tag", List.of(new Date(86_400_000), new Date(1000)));
    assertTrue(
        run(cli("Lists").defaults("f", file), "")
            .startsWith("[tag=[1970-01-02, 1970-01-01T00:00:01Z]"));
  }

  @Test
  void anOptionOfSeveralWordsTakesNoTypedOnes() {
    Cli<Object> cli =
        Cli.of(
            "tool",
            Build.of(
                    """
        @Metasyntax("[--size <w:integer> <h:integer>] [--files <files:text...>] [-m/--message <rest=none>] [-v] [n:integer]")
        interface Spread {}
        """)
                .parser("Spread"));
    Map<String, Object> file =
        Map.of("size", List.of(1, 2), "files", List.of("a b", "-v", "--"), "message", "so -v");

    assertEquals(
        "[w=Optional[1], h=Optional[2], files=[a b, -v, --], message=so -v, v=false, n=Optional[3]]",
        run(cli.defaults("f", file), "3"));
    assertEquals(
        "[w=Optional[1], h=Optional[2], files=[], message=none, v=false, n=Optional[3]]",
        run(cli.environment("T", Map.of("T_SIZE", "1 2")), "3"));
    assertEquals("'size' in f: missing <h>", run(cli.defaults("f", Map.of("size", 1)), "3"));
    assertEquals(
        "'size' in f: unexpected argument '3'",
        run(cli.defaults("f", Map.of("size", List.of(1, 2, 3))), ""));
  }
}
