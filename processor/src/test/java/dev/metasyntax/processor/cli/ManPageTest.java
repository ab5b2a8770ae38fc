package dev.metasyntax.processor.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.processor.Build;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The man page that {@code --help=man} prints. */
class ManPageTest {
  private static final Build BUILD =
      Build.of(
          """
          enum When { /** .Only on a terminal. */ AUTO, NEVER }
          /**
           * .dotfiles keeps your "dot" files.
           *
           * <p>'Quoted' first, a \\\\fBback\\\\slash, caf\u00e9 and \u65e5\u672c. This sentence is long enough to need more than one line of roff .SH and so on.
           * <pre>
           * .so /etc/hosts
           *
           *   dots add .vimrc
           * </pre>
           */
          @Commands sealed interface Dots permits Add, Remote, Gc {}
          /**
           * Adds files.
           * @param color When to use colour. <p>A second paragraph.
           */
          @Metasyntax("add [-f] [--color <color=auto>] [--a-very-long-name-of-an-option/--and-another-one-just-as-long <a-long-name-of-its-value:text=x>] <paths...>")
          record Add(boolean f, When color, String aLongNameOfItsValue, List<String> paths) implements Dots {}
          /** Manages remotes. */ @Metasyntax("remote [-v] <action>") record Remote(boolean v, Action action) implements Dots {}
          sealed interface Action { @Metasyntax("prune <name>") record Prune(String name) implements Action {} @Metasyntax("list") record All() implements Action {} }
          /** @hidden */ @Metasyntax("gc") record Gc() implements Dots {}
          @Metasyntax("<n:integer>") interface Bare {}
          """);

  private static String page(String type) {
    return Tool.run(Cli.of("dots", BUILD.parser(type)).version("1.0"), "--help=man");
  }

  @Test
  void hasEveryCommandAndOnlyOurOwnRequests() {
    String page = page("Dots");

    assertTrue(page.matches("(?s)\\.TH \"DOTS\" 1 \\d{4}-\\d\\d-\\d\\d \"dots 1\\.0\"\n.*"), page);
    assertEquals(
        List.of(
            "NAME",
            "SYNOPSIS",
            "DESCRIPTION",
            "COMMANDS",
            "OPTIONS",
            "DOTS ADD",
            "DOTS REMOTE",
            "DOTS REMOTE PRUNE",
            "DOTS REMOTE LIST"),
        page.lines()
            .filter(line -> line.startsWith(".SH"))
            .map(line -> line.substring(5, line.length() - 1))
            .toList());
    assertTrue(page.contains("\n\\&.dotfiles keeps your \\(dqdot\\(dq files.\n"), page);
    assertFalse(page.matches("(?s).*\n(\\.so|').*"), page);
  }

  @Test
  void mandocFindsNoFaultAndShowsTextAsText(@TempDir Path dir) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> new File(folder, "mandoc").canExecute()),
        "mandoc is not installed");
    for (String type : List.of("Bare", "Add", "Dots")) {
      Files.writeString(dir.resolve("dots.1"), page(type));
      assertEquals("", mandoc(dir, "lint"), page(type));
    }
    String shown = mandoc(dir, "utf8").replaceAll(".\b", "");
    for (String text :
        List.of(
            ".so /etc/hosts",
            "'Quoted' first, a \\\\fBback\\\\slash, caf\u00e9",
            "--color <color>")) {
      assertTrue(shown.contains(text), shown);
    }
  }

  private static String mandoc(Path dir, String format) throws IOException {
    Process run =
        new ProcessBuilder("mandoc", "-T", format, "dots.1")
            .directory(dir.toFile())
            .redirectErrorStream(true)
            .start();
    return new String(run.getInputStream().readAllBytes(), UTF_8);
  }
}
