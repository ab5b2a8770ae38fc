package dev.metasyntax.samples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes and compiles a tool with a class for each command, to time its start. */
final class ManyClasses {
  /** Each command has the options of the one that the peers parse. */
  private static final String COMMAND =
      """
      package tool;
      /** Serves files. */
      @dev.metasyntax.Metasyntax(
          "serve# [-v/--verbose] [-p/--port <integer=80>] -n/--name <text> <files:text...>")
      record Serve#(boolean verbose, int port, String name, java.util.List<String> files)
          implements Tool {}
      """;

  private static final String TOOL =
      """
      package tool;
      @dev.metasyntax.Commands
      sealed interface Tool permits # {
        int port();

        static void main(String[] args) {
          System.out.println(dev.metasyntax.Cli.of("tool", new ToolParser()).parseOrExit(args).port());
        }
      }
      """;

  private ManyClasses() {}

  /**
   * Returns a jar whose main class is {@code tool.Tool}, with the commands serve0, serve1 and on.
   */
  static Path jar(Path folder, int count) throws IOException {
    List<Path> sources = new ArrayList<>();
    StringJoiner names = new StringJoiner(", ");
    for (int i = 0; i < count; i++) {
      names.add("Serve" + i);
      String source = COMMAND.replace("#", Integer.toString(i));
      sources.add(Files.writeString(folder.resolve("Serve" + i + ".java"), source));
    }
    sources.add(
        Files.writeString(folder.resolve("Tool.java"), TOOL.replace("#", names.toString())));
    Path classes = Files.createDirectory(folder.resolve("classes"));
    Tools.javac(sources, classes, Tools.ownJars(), true);
    Path jar = folder.resolve("tool.jar");
    Tools.run("jar", List.of("-cf", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }
}
