package dev.metasyntax;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A program whose suggestions depend on the word before, and are awkward to quote. */
final class FakeTool extends FakeParser {
  public static void main(String[] args) {
    System.out.println(Cli.of("tool", new FakeTool()).version("1.0").parseOrExit(args));
  }

  /** Returns the command that runs a class in a new JVM. */
  static List<String> java(Class<?> main, String... options) throws URISyntaxException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(
        List.of("-cp", home(Cli.class) + File.pathSeparator + home(main), main.getName()));
    return command;
  }

  private static Path home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  @Override
  public Completions complete(String[] args) {
    String last = args[args.length - 1];
    String before = args.length > 1 ? args[args.length - 2] : "";
    List<String> words =
        switch (before) {
          case "" -> List.of("start", "stop", "open", "--mode=fast", "host:80");
          case "say" -> List.of("two words", "it's", "x$(touch hit)`touch hit`;*!a\\b\"", "été");
          case "a 'b\"", "k=v:w" -> List.of("unquoted");
          case "$(touch hit)", "`touch hit`" -> List.of("inert");
          case "open" -> List.of("stdin");
          case "cd" -> List.of("notes/");
          default -> List.of();
        };
    List<Suggestion> found = new ArrayList<>();
    for (String word : words) {
      if (word.startsWith(last)) {
        found.add(new Suggestion(word, word.equals("stop") ? "Halts: at\nonce" : ""));
      }
    }
    return last.startsWith("-o") || last.startsWith("--out=")
        ? Completions.withFiles(found, last.startsWith("-o") ? 2 : "--out=".length())
        : Completions.of(found, before.equals("open"));
  }
}
