package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.args;
import static dev.metasyntax.processor.cli.Tool.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Completions;
import dev.metasyntax.Parser;
import dev.metasyntax.Suggestion;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Values from the running program, and what shells are offered. */
class SuggestionsTest {
  private static final Build BUILD =
      Build.of(
          """
          @Commands(options = "[-C <dir:path>]") interface Git {
            @Metasyntax("merge [--into <text>] [--squash] <branches:text...>") void merge();
            @Metasyntax("checkout [--force] <branch:text>") void checkout();
            @Metasyntax("remote drop [--prune] <branch:text>") void drop();
            @Metasyntax("remote list [--long]") void list();
            @Metasyntax("save [-v] [-o/--out <path>]") void save();
            @Metasyntax("run [-t] [--[no-]pull] [--color[=<when:'auto'|'never'=auto>]] <image:text> [command:rest...]")
            void run();
          }
          @Commands(placeholder = "!") interface Game {
            @Metasyntax("$give <player:text> <count:integer>") void give();
            @Metasyntax("$mail <player:any>@<server:any>") void mail();
            @Metasyntax("$sing <song:rest>") void sing();
          }
          @CustomType(name = "nick", pattern = "'[^']*'|\\"[^\\"]*\\"|[A-Za-z]+")
          @CustomType(name = "town", pattern = "[A-Za-z]+( [A-Za-z]+)?")
          @Metasyntax("send <who:nick> to <where:town>") interface Send {}
          @Metasyntax(value = "<quote:string> said", partial = true) interface Said {}
          """);
  private static final Parser<Object> GIT = BUILD.parser("Git");
  private static final Parser<Object> GAME =
      BUILD
          .parser("Game")
          .suggesting("player", request -> List.of("Steve", "Sir \"R\" Robin", "Alex"))
          .suggesting("count", request -> List.of(1, 16, 64))
          .suggesting("song", request -> List.of("still alive"));

  private static List<String> complete(Parser<Object> parser, String line) {
    return texts(parser.complete(args(line)).suggestions());
  }

  @Test
  void liveValuesFillTheSlotThatIsBeingTyped() {
    assertEquals(List.of("Alex"), texts(GAME.suggest("!give a")));
    assertEquals(List.of("1", "16"), texts(GAME.suggest("!give Alex 1")));
    assertEquals(List.of("Alex"), texts(GAME.suggest("!mail A")));
    assertEquals(List.of(), texts(GAME.suggest("!mail Alex@")));
    assertEquals(List.of("alive"), texts(GAME.suggest("!sing still a")));
    assertEquals(List.of("!give"), texts(GAME.only("give").suggest("!")));
    assertEquals(List.of("Alex"), texts(GAME.only("give").suggest("!give A")));
  }

  @Test
  void aLineGetsQuotesAndAnArgumentNone() {
    for (String typed : List.of("!give Si", "!give \"Si", "!give \"Sir ", "!give \"Sir \\\"R")) {
      String start = typed.substring(0, typed.lastIndexOf(' ') + 1);
      String line = start + GAME.suggest(typed).get(0).text() + " 1";
      assertEquals("Give[player=Sir \"R\" Robin, count=1]", GAME.parse(line).toString(), typed);
    }
    assertEquals(List.of("Sir \"R\" Robin"), complete(GAME, "!give Si"));
  }

  @Test
  void aCustomTypeGetsQuotesOnlyIfItsPatternTakesThem() {
    Parser<Object> send =
        BUILD
            .parser("Send")
            .suggesting("who", request -> List.of("Sir Robin", "Steve"))
            .suggesting("where", request -> List.of("New York"));

    assertEquals(List.of("\"Sir Robin\"", "Steve"), texts(send.suggest("send S")));
    assertEquals(List.of("New York"), texts(send.suggest("send Steve to N")));
  }

  @Test
  void aSuggesterIsAskedABoundedNumberOfTimes() {
    List<String> asked = new ArrayList<>();
    Parser<Object> said =
        BUILD
            .parser("Said")
            .suggesting(
                "quote",
                request -> {
                  asked.add(request.prefix());
                  return List.of("so long");
                });

    assertEquals(List.of("long\""), texts(said.suggest("\\\" ".repeat(5000) + "\\\"so l")));
    assertTrue(asked.size() < 100, "asked " + asked.size());
  }

  @Test
  void optionsAndRepeatsAreSlotsToo() {
    Parser<Object> git =
        GIT.suggesting("into", request -> List.of("main"))
            .suggesting("branches", request -> List.of(new Suggestion("fix", "Mends it.")));

    assertEquals(List.of("main"), complete(git, "merge --into ''"));
    assertEquals(List.of("--into=main"), complete(git, "merge --into=m"));
    assertEquals(List.of(new Suggestion("fix", "Mends it.")), git.suggest("merge a b "));
  }

  @Test
  void aCommandsOwnSourceWinsAndSeesWhatWasTyped() {
    Parser<Object> git =
        GIT.suggesting("remote branch", r -> List.of(r.option("-C").orElse("") + r.words()))
            .suggesting("branch", r -> List.of(r.prefix() + "!"));

    assertEquals(List.of("ab!"), complete(git, "checkout ab"));
    assertEquals(List.of("x[-Cx, remote, drop]"), complete(git, "-Cx remote drop ''"));
  }

  @Test
  void aBadSourceBreaksNothing() {
    Parser<Object> git =
        GIT.suggesting(
                "branch",
                request -> {
                  throw new IOException("no repository");
                })
            .suggesting("branches", request -> Arrays.asList(null, "a\nb", "", "\033[0m", "ok"))
            .suggesting("image", request -> () -> Stream.<Object>generate(() -> "x").iterator())
            .suggesting("into", request -> null);
    Cli<Object> cli = Cli.of("git", git);

    assertEquals("words\n--force\t\n", Tool.run(cli, "--metasyntax-complete checkout --f"));
    assertEquals("words\n", Tool.run(cli, "--metasyntax-complete checkout ''"));
    assertEquals("words\nok\t\n", Tool.run(cli, "--metasyntax-complete merge ''"));
    assertEquals("words\n", Tool.run(cli, "--metasyntax-complete run y"));
    assertEquals("words\n", Tool.run(cli, "--metasyntax-complete merge --into ''"));
  }

  @Test
  void offersNoOptionsOfCommandsThatWereNotNamed() {
    assertEquals(List.of("-C"), complete(GIT, "-"));
    assertEquals(List.of("-C"), complete(GIT, "remote -"));
    assertEquals(List.of("--long", "-C"), complete(GIT, "remote list -"));
  }

  @Test
  void offersTheNewFormsOfOptions() {
    assertEquals(List.of("--pull", "--no-pull", "--color"), complete(GIT, "run --"));
    assertEquals(List.of("--color=auto", "--color=never"), complete(GIT, "run --color="));
  }

  @Test
  void filesFitAfterAShortOption() {
    assertEquals(
        List.of(0, 2, 3, 6, -1),
        Stream.of("-o a", "-oa", "-voa", "--out=", "-o")
            .map(
                line -> {
                  Completions found = GIT.complete(args("save " + line));
                  return found.files() ? found.fileStart() : -1;
                })
            .toList());
    assertFalse(GIT.suggesting("out", r -> List.of()).complete(args("save -o a")).files());
  }

  @Test
  void theRemainderTakesFilesAndNoneOfOurOptions() {
    Cli<Object> cli = Cli.of("git", GIT);

    assertFalse(GIT.complete(args("run i")).files());
    assertTrue(GIT.complete(args("run img cat a")).files());
    assertEquals("files\n", Tool.run(cli, "--metasyntax-complete run img -"));
  }

  @Test
  void helpCompletesCommands() {
    Cli<Object> cli = Cli.of("git", GIT);
    assertEquals("words\ndrop\t\nlist\t\n", Tool.run(cli, "--metasyntax-complete help remote ''"));
  }
}
