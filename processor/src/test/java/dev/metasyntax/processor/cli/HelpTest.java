package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HelpTest {
  private static final Build BUILD =
      Build.of(
          """
          enum When { /** Only on a terminal. */ AUTO, /** Even in a pipe. */ ALWAYS }
          @Metasyntax("<x:integer>,<y:integer>") interface Point {}
          /**
           * Keeps versions of files.
           *
           * @param dir Works in another folder.
           */
          @Commands(options = "[-C <dir:path>]") interface Vcs {
            int LIMIT = 50;
            /**
             * Shows the history, {@value #LIMIT} entries at a time. For example:
             * <pre>{@code
             * vcs log -n 3
             *     --color
             * }</pre>
             *
             * @param maxCount Stops early.
             * @param color When to use colour.
             * @param merges Shows merges.
             */
            @Metasyntax("log [-n/--max-count <integer>] [--color[=<color=always>]] [--[no-]merges] [-Xmx<heap:byteSize>]"
                + " [-D <props>]... [-a/--all | -b/--branch <text>] [paths:path...]")
            void log(Optional<Integer> maxCount, Optional<When> color, Map<String, String> props);
            /** Lists the remotes. */ @Metasyntax("remote [-v] [-q]") void remotes();
            /** Adds a remote. It is not fetched. */ @Metasyntax("remote add <name:text>") void add();
            /** Forgets a remote. */ @Metasyntax("remote (remove|rm) <name:text>") void remove();
            /**
             * Draws.
             *
             * @param from Where to start.
             * @param moves What to draw.
             */
            @Metasyntax("draw <from> <moves:(<pen:text> <length:integer>)...> <_:integer>") void draw(Point from);
          }
          """);
  private static final Cli<Object> VCS = Cli.of("vcs", BUILD.parser("Vcs")).version("1");

  @Test
  void theFirstPageIsATableOfCommands() {
    assertEquals(
        """
        Usage: vcs [options] <command>

        Keeps versions of files.

        Commands:
          log               Shows the history, 50 entries at a time.
          remote            Lists the remotes.
          remote add        Adds a remote.
          remote remove|rm  Forgets a remote.
          draw              Draws.

        Options:
          -C <dir>                  Works in another folder.
          -h, --help                Shows this help.
              --version             Shows the version.
              --completion <shell>  Prints completions for bash, zsh, fish, nu or
                                    powershell.

        Run 'vcs <command> --help' for more about a command.
        """,
        run(VCS, "--help"));
  }

  @Test
  void aGroupHasAPage() {
    assertEquals(
        """
        Usage: vcs remote [-vq]
               vcs remote [options] <command>

        Lists the remotes.

        Commands:
          add         Adds a remote.
          remove, rm  Forgets a remote.

        Options:
          -v
          -q

        General options:
          -C <dir>    Works in another folder.
          -h, --help  Shows this help.

        Run 'vcs remote <command> --help' for more about a command.
        """,
        run(VCS, "-C log remote --help"));
  }

  @Test
  void aCommandShowsEveryFormOfOption() {
    assertEquals(
        """
        Usage: vcs log [options] [-a | -b <branch>] [paths...]

        Shows the history, 50 entries at a time. For example:

          vcs log -n 3
              --color

        Options:
          -n, --max-count <max-count>  Stops early. (an integer)
              --color[=<color>]        When to use colour. (without a value: always)
                                         auto    Only on a terminal.
                                         always  Even in a pipe.
              --[no-]merges            Shows merges.
          -Xmx<heap>                   a size such as 10MB
          -D <key>=<value>             repeatable
          -a, --all
          -b, --branch <branch>

        General options:
          -C <dir>                     Works in another folder.
          -h, --help                   Shows this help.
        """,
        run(VCS, "help log"));
  }

  @Test
  void nestedValuesHaveRows() {
    assertEquals(
        """
        Usage: vcs draw <from> (<pen> <length>)... <integer>

        Draws.

        Arguments:
          <from>               Where to start. (<x>,<y>)
          <x>                  an integer
          <y>                  an integer
          (<pen> <length>)...  What to draw.
          <length>             an integer

        General options:
          -C <dir>             Works in another folder.
          -h, --help           Shows this help.
        """,
        run(VCS, "draw -h"));
  }

  @Test
  void noLineIsWiderThanAsked() {
    for (int width = 40; width <= 120; width++) {
      for (String topic : new String[] {"", "log", "remote", "draw"}) {
        for (String line : run(VCS.width(width), "help " + topic).lines().toList()) {
          assertTrue(line.length() <= width && !line.endsWith(" "), width + ": " + line);
        }
      }
    }
  }

  @Test
  void aLongTableHasOneLineForEachGroup() {
    String commands =
        IntStream.range(0, 21)
            .mapToObj(i -> "@Metasyntax(\"g%d c%d\") void m%d();".formatted(i / 11, i, i))
            .collect(Collectors.joining());
    Build build = Build.of("@Commands interface Big { " + commands + "}");
    String help = run(Cli.of("big", build.parser("Big")), "--help");

    assertTrue(help.contains("\n  g0  c0, c1, c2, ") && help.contains("\n  g1  c11, "), help);
  }

  @Test
  void markdownCommentsAreRead() {
    assumeTrue(Runtime.version().feature() >= 23, "needs Java 23");
    Build build =
        Build.of(
            """

            /// Greets **one** `<name>`.
            ///
            /// @param name Who, as a [String].
            @Metasyntax("<name>") record Greet(String name) {}
            """);

    assertEquals(
        "Usage: <name>\n\nGreets one <name>.\n\nArguments:\n  <name>  Who, as a String.\n",
        build.parser("Greet").help());
  }
}
