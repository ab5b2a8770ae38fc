package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.StringReader;
import java.util.PropertyResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("[-h/--host <text>] [-v] [-p/--password <text>] [--port <port>] [--at <date>]"
              + " [--label <text>] [--again <text>] [--ids <integer()>] <maxRows:integer> [pause:duration]")
          @TypedAs("label:undefined|!blank; again:undefined|equal(password)")
          interface Db {}
          @Commands(options = "[--realm <text>]") interface Files {
            @Metasyntax("copy <sources:text...> <target:text> --owner <text> (--fast | --safe)") void copy();
            @Metasyntax("move [in <folder:text>] <from:text> to <newName:text>") void move();
            @Metasyntax("sort <order:'up'|'down'> <key:text>") void sort();
            @Metasyntax("login [--user <text> --pass <text>]") void login();
            @Metasyntax("connect [--user <text> --pass <text> [--save]] <host:text>") void connect();
            @Metasyntax("draw [--size <w:integer> <h:integer>] <file:text>") void draw();
            @Metasyntax("open (--key <text> | --user <text> --pass <text>) <host:text>") void open();
            @Metasyntax("user (add --name <text> | remove <id:integer>)") void user();
            @Metasyntax("query <sql:text> [--pass]") void query();
            @Metasyntax("tag add <name:text>") void addTag();
            @Metasyntax("tag list") void tags();
            @Metasyntax("go <x:integer> <y:integer>") void goTo();
            @Metasyntax("go <place:text> now") void goNow();
            @Metasyntax("free [-h]") void free();
            @Metasyntax("run [-t] <image:text> [command:rest...]") void run();
            @Metasyntax("say <message:rest>") void say();
          }
          @Commands(options = "--realm <text>") interface Realm { @Metasyntax("get <key:text>") void get(); }
          @Metasyntax("<shell:'sh'|'bash'> [arguments:rest...]") interface Shell {}
          @Metasyntax(value = "[-e/--regexp <text>] [files:text...]", getopt = true) interface Gnu {}
          @Metasyntax("(<inline:text> | -e <script:text>)") interface Eval {}
          @Commands(options = "[-v/--verbose]", getopt = true) interface Prefixes {
            /** @param debug @hidden */
            @Metasyntax("status [--debug] [--dry] [--diff]") void status(boolean debug);
            @Metasyntax("log [--verify] [--decorate] [--depth <integer>]") void log();
          }
          @Commands(placeholder = "!") interface Bot {
            @Metasyntax("$ban <user:text> [--days <integer>]") void ban();
            @Metasyntax("$ping") void ping();
          }
          @Metasyntax("ban <user:text> [--days <integer>]") interface Ban {}
          @Commands interface Own { @Metasyntax("help <page:integer>") void help(); @Metasyntax("go") void go(); }
          """);

  private static Cli<Object> cli(String type) {
    return Cli.of("tool", BUILD.parser(type));
  }

  @Test
  void showsTheArgumentAtFaultWithItsOption() {
    assertEquals(
        "expected a port from 1 to 65535 for --port, found 'x'\n  --port x\n         ^",
        run(cli("Db"), "-p secret --port x 5"));
    assertEquals(
        "expected an integer for --ids, found 'x'\n  --ids=1,x\n          ^",
        run(cli("Db"), "--ids=1,x 5"));
    assertEquals("expected an integer for <max-rows>, found 'x'", run(cli("Db"), "-p secret x"));
    assertEquals("unexpected argument 'x'", run(cli("Db"), "5 1s x"));
  }

  @Test
  void quotesAnArgumentThatIsEmptyOrHoldsSpaces() {
    assertTrue(run(cli("Db"), "--port '' 5").endsWith("\n  --port ''\n         ^"));
    assertTrue(run(cli("Db"), "--port 'a b' 5").endsWith("\n  --port 'a b'\n          ^"));
    assertTrue(run(cli("Db"), "--label ' ' 5").endsWith("\n  --label ' '\n           ^"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-p secret x",
        "x -p secret",
        "-psecret --port x 5",
        "--pasword secret 5",
        "--pasword=secret 5",
        "--pasword:secret 5",
        "-Psecret 5",
        "-vqsecret 5",
        "-v=secret 5",
        "--port --password=secret 5",
        "-p secret -p secret 5",
        "--password secret",
        "--at 2026-02-30 secret",
        "5 1h secret2 secret",
        "-p secret --again other 5",
        "--help=secret",
      })
  void neverShowsAnotherArgumentOrTheValueOfAnUnknownOption(String line) {
    String report = run(cli("Db"), line);
    assertFalse(report.startsWith("[") || report.matches("(?s).*secret\\b.*"), report);
  }

  @Test
  void aConflictDoesNotShowTheOtherArgument() {
    assertFalse(run(cli("Eval"), "secret -e x").contains("secret"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          copy;                      missing <sources>, <target>, --owner <owner> and (--fast | --safe)
          copy a --safe;             missing <target> and --owner <owner>
          copy a b;                  missing --owner <owner> and (--fast | --safe)
          copy a b --owner me;       missing (--fast | --safe)
          move;                      missing <from>, 'to' and <new-name>
          move in x a;               missing 'to' and <new-name>
          sort;                      missing (up|down) and <key>
          login --user me;           missing --pass <pass>
          connect --user me;         missing --pass <pass> and <host>
          draw f --size 1;           missing <h>
          draw --size 1;             missing <h> and <file>
          open;                      missing (--key <key> | --user <user> --pass <pass>) and <host>
          open --user me;            missing --pass <pass> and <host>
          open --user me h;          missing --pass <pass>
          user add;                  missing --name <name>
          user remove;               missing <id>
          tag;                       missing command
          --realm r;                 missing command
          go;                        missing <x> or <place>
          run -t;                    missing <image>
          """)
  void namesEveryMissingArgument(String line, String message) {
    assertEquals(message, run(cli("Files"), line).split(";", 2)[0]);
  }

  @Test
  void namesAMissingSharedOption() {
    assertEquals("missing <key> and --realm <realm>", run(cli("Realm"), "get"));
  }

  @Test
  void pointsAtTheHelpOfTheCommand() {
    StringBuilder err = new StringBuilder();
    cli("Files").parse(Tool.args("--realm go tag add"), err, err);
    assertEquals("tool: missing <name>\nRun 'tool tag add --help' for usage.\n", err.toString());
  }

  @Test
  void aSpecsOwnShortHelpWinsBesideAMistake() {
    assertEquals("unknown option '--wrong'", run(cli("Db"), "--wrong -h x 5"));
    assertEquals("option -h needs a value", run(cli("Db"), "-h"));
    assertEquals("unknown option '--wrong'", run(cli("Files"), "free --wrong -h"));
    assertTrue(run(cli("Files"), "login --wrong -h").startsWith("Usage: tool login"));
    assertTrue(run(cli("Files"), "-h").startsWith("Usage: tool [options] <command>"));
  }

  @Test
  void aLaterHelpBelongsToTheChild() {
    assertTrue(run(cli("Files"), "run img ls --help -h").endsWith("command=[ls, --help, -h]]"));
    assertEquals("[shell=sh, arguments=[--help]]", run(cli("Shell"), "sh --help"));
    assertEquals("unknown option '-x'", run(cli("Files"), "run -x img --help"));
    assertTrue(run(cli("Files"), "run -t --help img").startsWith("Usage: tool run"));
    assertTrue(run(cli("Files"), "run -x --help").startsWith("Usage: tool run"));
    assertTrue(run(cli("Files"), "say hello --help").startsWith("Usage: tool say"));
  }

  @Test
  void helpIsAValueOnlyUnderGetopt() {
    assertEquals("[regexp=Optional[--help], files=[]]", run(cli("Gnu"), "--reg --help"));
    assertTrue(run(cli("Gnu"), "-e x --help").startsWith("Usage:"));
    assertTrue(run(cli("Db"), "--label --help").startsWith("Usage:"));
  }

  @Test
  void helpIsACommandWhereNoSpecAcceptsIt() {
    assertEquals(run(cli("Files"), "tag add --help"), run(cli("Files"), "help tag add"));
    assertEquals(run(cli("Files"), "--help"), run(cli("Files"), "help"));
    assertEquals("unknown command 'cpoy'; did you mean 'copy'?", run(cli("Files"), "help cpoy"));
    assertEquals(run(cli("Files"), "help"), run(cli("Files"), "help --realm=secret"));
    assertTrue(run(cli("Files"), "help --realm secret").startsWith("Usage: tool"));
    assertEquals("Help[page=2]", run(cli("Own"), "help 2"));
    assertTrue(run(cli("Own"), "help go").startsWith("Usage: tool go"));
  }

  @Test
  void errorsAndHeadingsAreTranslated() throws IOException {
    String entries =
        "cli.missing = il manque {0:and}\nlist.and = {0} et {1}\nhelp.usage = Emploi :";
    Cli<Object> cli =
        cli("Realm").translation(new PropertyResourceBundle(new StringReader(entries)));

    assertEquals("il manque <key> et --realm <realm>", run(cli, "get"));
    assertTrue(run(cli, "get --help").startsWith("Emploi : tool get <key>"));
  }

  @Test
  void aBrokenRuleIsAWholeSentence() {
    assertEquals(
        "Expected <label> to be undefined or not to be blank\n  --label=\n          ^",
        run(cli("Db"), "--label= 5"));
  }

  @Test
  void anAmbiguousPrefixDoesNotRevealAHiddenOption() {
    assertEquals("option --d could be --dry or --diff", run(cli("Prefixes"), "status --d"));
  }

  @Test
  void beforeACommandAPrefixMeansASharedOption() {
    assertTrue(run(cli("Prefixes"), "--ver log").startsWith("Log[verbose=true, verify=false"));
    assertEquals("option --ver could be --verify or --verbose", run(cli("Prefixes"), "log --ver"));
  }

  @Test
  void anOptionBeforeACommandIsJudgedByThatCommand() {
    assertFalse(run(cli("Files"), "--pass secret query x").contains("secret"));
    assertEquals("unknown option '--dry'", run(cli("Prefixes"), "--dry log"));
    assertEquals("option --de could be --decorate or --depth", run(cli("Prefixes"), "--de log"));
  }

  @ParameterizedTest
  @CsvSource({
    "Bot, -ish, command.unknown",
    "Bot, --day of rest, command.unknown",
    "Bot, -- sent from my phone, command.unknown",
    "Bot, --, command.unknown",
    "Bot, --days are long, command.unknown",
    "Bot, --days 3 !bna bob, input.mistyped",
    "Ban, -- sent from my phone, input.unrelated",
    "Bot, -x !ping, option.unknown",
    "Ban, -x marks the spot, input.unrelated",
    "Ban, --day 3 ban bob, option.mistyped"
  })
  void talkThatStartsWithADashIsNoCommand(String type, String line, String code) {
    assertEquals(code, ((Result.Failure<?>) BUILD.parser(type).tryParse(line)).error().code());
  }

  @Test
  void aChoiceWithAMixInIsMissingOnce() {
    Build build =
        Build.of(
            """
            @Metasyntax("--source <source> [--type <type>]") record From(String source, Optional<String> type) {}
            @Metasyntax("try (<spec> | <from>)") record Try(Optional<String> spec, Optional<From> from) {}
            @Commands interface Twins {
              @Metasyntax("try <spec:text>") void spec();
              @Metasyntax("try --source <source:text>") void source();
            }
            """);

    assertEquals(
        "missing (<spec> | --source <source>)",
        Tool.run(Cli.of("t", build.parser("Try")), "try").strip());
    assertEquals(
        "missing <spec> or --source <source>",
        Tool.run(Cli.of("t", build.parser("Twins")), "try").strip());
    assertEquals(
        "option --source needs a value",
        Tool.run(Cli.of("t", build.parser("Twins")), "try --source").strip());
  }
}
