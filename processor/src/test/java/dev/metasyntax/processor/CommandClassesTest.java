package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Parser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A tool whose commands are classes in files of their own. */
class CommandClassesTest {
  private static ClassDirectory tool;

  @BeforeAll
  static void compile(@TempDir Path root) throws IOException {
    tool =
        new ClassDirectory(root)
            .compile(
                source("app.Git", "@Commands sealed interface Git permits Add, Remote {}"),
                source(
                    "app.Add",
                    "@Metasyntax(\"add <path>\") record Add(Path path) implements Git {}"),
                source(
                    "app.Remote",
                    """
                    @Metasyntax("remote [--verbose] <action>") record Remote(boolean verbose, Action action) implements Git {}
                    sealed interface Action {}
                    @Metasyntax("prune [--verbose] --age <age>") record Prune(boolean verbose, int age) implements Action {}
                    @Metasyntax("rename <to>") record Rename(String to) implements Action {}
                    """),
                source(
                    "app.Tool",
                    """
                    @Index(name = "All")
                    @Metasyntax("[--version] [--dir <dir>] <command>") record Tool(boolean version, Optional<Path> dir, Git command) {}
                    """));
  }

  @Test
  void onlyTheChosenCommandIsLoaded() throws Exception {
    List<String> loaded = new ArrayList<>();
    try (URLClassLoader all = tool.loader();
        URLClassLoader watching =
            new URLClassLoader(all.getURLs(), all.getParent()) {
              @Override
              protected Class<?> findClass(String name) throws ClassNotFoundException {
                loaded.add(name.substring("app.".length()));
                return super.findClass(name);
              }
            }) {
      Parser<Object> parser = ClassDirectory.create(watching, "app.GitParser");
      Cli.of("git", parser).parse(new String[] {"remote", "rename", "x"}, System.out, System.err);
    }
    assertEquals(
        List.of("Action", "Git", "GitParser", "GitParser$RenameMatcher", "Remote", "Rename"),
        loaded.stream().sorted().toList());
  }

  @Test
  void aCliSuppliesAndMissesTheOptionsOfEachLevel() throws Exception {
    try (URLClassLoader loader = tool.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "app.ToolParser");
      Cli<Object> cli = Cli.of("git", parser);
      Map<String, String> variables = Map.of("GIT_DIR", "d", "GIT_AGE", "3", "GIT_VERBOSE", "true");

      assertEquals(
          "Tool[version=false, dir=Optional[d], command=Remote[verbose=false, action=Prune[verbose=true, age=3]]]",
          run(cli.environment("GIT", variables), "remote prune"));
      assertTrue(run(cli, "remote prune").startsWith("git: missing --age <age>\n"));
      assertTrue(
          run(cli, "remote").startsWith("git: missing command; expected 'prune' or 'rename'"));
      assertTrue(run(cli.version("1"), "--version add a").startsWith("Tool[version=true"));
      assertEquals("[--version] [--dir <dir>] add <path>", parser.without("remote").usage());
    }
  }

  @Test
  void anIndexReachesThemOnlyThroughTheirTool() throws Exception {
    try (URLClassLoader loader = tool.loader()) {
      Parser<Object> index = ClassDirectory.create(loader, "app.All");

      assertEquals("Tool", index.parse("add a").getClass().getSimpleName());
      assertFalse(index.test("rename x"));
    }
  }

  private static String run(Cli<Object> cli, String line) {
    StringBuilder out = new StringBuilder();
    return cli.parse(line.split(" "), out, out)
        .value()
        .map(Object::toString)
        .orElse(out.toString());
  }

  @Test
  void aReferencePageHasEachCommandOfAGroupAndDrawsMixIns(@TempDir Path root) throws IOException {
    ClassDirectory module = new ClassDirectory(root);
    module.options.add("-Ametasyntax.docs=true");
    module.compile(
        source(
            "app.Box",
            """
            @Metasyntax("[--loud]") record Output(boolean loud) {}
            @Metasyntax("<output> <task>") record Box(Output output, Task task) {}
            @Commands sealed interface Task {
              /** Opens it. */ @Metasyntax("open") record Open() implements Task {}
              /** Shuts it. */ @Metasyntax("shut") record Shut() implements Task {}
            }
            """));
    String page = module.page("app/Box.md");

    assertTrue(
        page.contains("## Open\n\nOpens it.") && page.contains("## Shut\n\nShuts it."), page);
    assertTrue(page.contains("([\"--loud\"])"), page);
  }
}
