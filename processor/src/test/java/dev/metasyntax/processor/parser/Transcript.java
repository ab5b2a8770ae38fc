package dev.metasyntax.processor.parser;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggestion;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Promises;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * A file of examples. Paragraphs start with Java source, whose last type is the one under test, or
 * with a bare spec after {@code spec:}. Then come inputs, each with its outcome on the lines that
 * start with {@code >}. A line that starts with {@code #} is a comment.
 */
final class Transcript {
  private static final Pattern INPUT =
      Pattern.compile("(parse|exec|args|cli|suggest|complete|format|help|usage)(?:: (.*))?");
  private static final Pattern TYPE = Pattern.compile("(?m)^(?:@.* )?(?:interface|record) (\\w+)");

  /** An input as written, and what must come of it. */
  record Step(String verb, String input, List<String> outcome) {}

  /** Source, and the steps that follow it. */
  record Example(String source, List<Step> steps) {
    String type() {
      return TYPE.matcher(source).results().reduce((a, b) -> b).orElseThrow().group(1);
    }
  }

  private Transcript() {}

  static List<String> paragraphs(String file) {
    try (InputStream in = Transcript.class.getResourceAsStream(file)) {
      String text = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      return List.of(text.replaceAll("(?m)^#.*\n", "").strip().split("\n\n+"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Expands a bare spec to an empty interface. */
  static String source(String text, int number) {
    return text.startsWith("spec:")
        ? "@Metasyntax(%s) interface T%d {}"
            .formatted(Build.literal(text.substring("spec:".length()).strip()), number)
        : text;
  }

  static List<Example> read(String file) {
    List<Example> examples = new ArrayList<>();
    for (String paragraph : paragraphs(file)) {
      StringBuilder source = new StringBuilder();
      List<Step> steps = new ArrayList<>();
      for (String line : paragraph.lines().toList()) {
        Matcher input = INPUT.matcher(line);
        if (input.matches()) {
          String text = Objects.requireNonNullElse(input.group(2), "");
          steps.add(new Step(input.group(1), text, new ArrayList<>()));
        } else if (steps.isEmpty()) {
          source.append(line).append('\n');
        } else {
          steps.get(steps.size() - 1).outcome().add(line.replaceFirst("^> ?", ""));
        }
      }
      examples.add(new Example(source(source.toString(), examples.size()), steps));
    }
    return examples;
  }

  static Build compile(List<Example> examples) {
    return Build.of(examples.stream().map(Example::source).collect(Collectors.joining("\n")));
  }

  /**
   * With {@code -Dmetasyntax.rewrite}, a file gets the outcomes that are seen, to be read in its
   * diff.
   */
  static boolean rewrites() {
    return Boolean.getBoolean("metasyntax.rewrite");
  }

  static Path sourceOf(String file) {
    return Path.of("src/test/resources", Transcript.class.getPackageName().replace('.', '/'), file);
  }

  private static void rewrite(String file, Iterator<String> outcomes) {
    Path path = sourceOf(file);
    try {
      List<String> lines = new ArrayList<>();
      for (String line : Files.readAllLines(path)) {
        if (!line.startsWith(">")) {
          lines.add(line);
        }
        if (INPUT.matcher(line).matches()) {
          Stream.of(outcomes.next().split("\n", -1))
              .forEach(text -> lines.add(text.isEmpty() ? ">" : "> " + text));
        }
      }
      Files.write(path, lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns one test for each input of a file, whose sources are compiled together. */
  static Stream<DynamicTest> tests(String file) {
    List<Example> examples = read(file);
    Build build = compile(examples);
    if (rewrites()) {
      rewrite(
          file,
          examples.stream()
              .flatMap(
                  example ->
                      example.steps().stream().map(step -> run(build.parser(example.type()), step)))
              .toList()
              .iterator());
      return Stream.empty();
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (Example example : examples) {
      for (Step step : example.steps()) {
        String name = file + " " + example.type() + " " + step.verb() + ": " + step.input();
        String expected = String.join("\n", step.outcome());
        tests.add(
            dynamicTest(
                name, () -> assertEquals(expected, run(build.parser(example.type()), step), name)));
      }
    }
    return tests.stream();
  }

  /**
   * In an input, {@code ␣} is a space that would not show or that is part of an argument, {@code ∅}
   * is nothing, and {@code {U+00A0}} is that char.
   */
  private static String decode(String text) {
    return Pattern.compile("\\{U\\+(\\w{4})}")
        .matcher(text.replace('␣', ' ').replace("∅", ""))
        .replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  static String run(Parser<Object> parser, Step step) {
    String line = decode(step.input());
    String[] args =
        step.input().isEmpty()
            ? new String[0]
            : Stream.of(step.input().split(" ")).map(Transcript::decode).toArray(String[]::new);
    return switch (step.verb()) {
      case "parse" -> show(parser, Promises.parse(parser, line), true);
      case "exec" -> parser.test(line) ? show(parser, parser.tryParse(line), true) : "nothing";
      case "args" -> show(parser, Promises.parse(parser, args), false);
      case "cli" -> show(parser, parser.tryParse(args, List.of("--help", "--version")), false);
      case "suggest" -> show(parser.suggest(line));
      case "complete" ->
          show(parser.complete(args).suggestions())
              + (parser.complete(args).files() ? " and files" : "");
      case "format" -> parser.format(parser.parse(line));
      case "usage" -> parser.usage();
      default ->
          (args.length == 0
                  ? parser.help()
                  : parser.help(args[0], Arrays.copyOfRange(args, 1, args.length)))
              .stripTrailing();
    };
  }

  private static String show(Parser<Object> parser, Result<Object> result, boolean fromLine) {
    if (result instanceof Result.Failure<Object> failure) {
      return "at " + failure.error().offset() + ": " + failure.error().message();
    }
    Object value = result.orElseThrow();
    if (fromLine) {
      assertEquals(value.toString(), parser.parse(parser.format(value)).toString());
    }
    return value.toString().replaceFirst("^\\w+Record\\[", "[");
  }

  private static String show(List<Suggestion> suggestions) {
    return suggestions.stream()
        .map(s -> s.text() + (s.description().isEmpty() ? "" : " (" + s.description() + ")"))
        .toList()
        .toString();
  }
}
