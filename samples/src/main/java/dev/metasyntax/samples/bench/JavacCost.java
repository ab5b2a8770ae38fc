package dev.metasyntax.samples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Times a fresh javac on many specs: with this processor, with another version, and with none. */
final class JavacCost {
  private static final String HEAD = "package app; import dev.metasyntax.*;\n";

  /** In each template, # stands for the number of the copy. */
  private static final String COMMAND =
      "@Metasyntax(\"do# <key> [EX <s> | PX <ms>] ['now'] [rest:text...]\") void do#(String key,"
          + " Optional<Long> s, Optional<Long> ms, boolean now, List<String> rest);\n";

  private static final List<String> TYPES =
      List.of(
          "@Metasyntax(\"[string] price# <number>\") interface Type# {}",
          "@Metasyntax(\"ban# <user:text> [for <duration>] [reason:rest]\") interface Type# {}",
          "@Metasyntax(\"serve# [-v/--verbose] [--port <integer=80>] <path...>\") interface Type# {}",
          "@TypedAs(\"name:string&!blank; age:integer&gt(#); mail:email|undefined\") interface Type# {}");

  private JavacCost() {}

  /**
   * Measures one interface of many commands, and as many types of a mixed kind.
   *
   * @param other the path of another version's two jars, or null
   */
  static void measure(Pattern chosen, int count, int rounds, @Nullable String other, Table table)
      throws IOException {
    Path folder = Files.createTempDirectory("javac");
    try {
      if (chosen.matcher("Javac.commands").find()) {
        compare("Javac.commands", commands(folder, count), rounds, other, table);
      }
      if (chosen.matcher("Javac.types").find()) {
        compare("Javac.types", types(folder, count), rounds, other, table);
      }
    } finally {
      Tools.delete(folder);
    }
  }

  private static List<Path> commands(Path folder, int count) throws IOException {
    StringBuilder source =
        new StringBuilder(HEAD + "import java.util.*;\n@Commands interface Many {\n");
    for (int i = 0; i < count; i++) {
      source.append(COMMAND.replace("#", Integer.toString(i)));
    }
    return List.of(Files.writeString(folder.resolve("Many.java"), source.append("}\n")));
  }

  private static List<Path> types(Path folder, int count) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String type = TYPES.get(i % TYPES.size()).replace("#", Integer.toString(i));
      sources.add(Files.writeString(folder.resolve("Type" + i + ".java"), HEAD + type));
    }
    return sources;
  }

  private static void compare(
      String name, List<Path> sources, int rounds, @Nullable String other, Table table)
      throws IOException {
    for (int round = 0; round < rounds; round++) {
      table.row(name + ".noProcessor", "s").time(seconds(sources, Tools.ownJars(), false));
      table
          .row(name, "s")
          .comparedWith(name + ".other")
          .time(seconds(sources, Tools.ownJars(), true));
      if (other != null) {
        table.row(name + ".other", "s").time(seconds(sources, other, true));
      }
    }
  }

  private static double seconds(List<Path> sources, String jars, boolean process)
      throws IOException {
    Path output = Files.createTempDirectory(sources.get(0).getParent(), "classes");
    double millis = Tools.javac(sources, output, jars, process).millis();
    String parser = sources.get(0).getFileName().toString().replace(".java", "Parser.class");
    if (process && !Files.exists(output.resolve("app").resolve(parser))) {
      throw new IllegalStateException("no processor wrote a parser, with " + jars);
    }
    return millis / 1000;
  }
}
