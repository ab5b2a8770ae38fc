package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the files of faulty sources. Each paragraph is Java source, or a bare spec after {@code
 * spec:}, and then its diagnostics, each with its line within the paragraph. A file is one
 * compilation, so it also shows that independent faults are all reported in one run.
 */
class CompileErrorsTest {
  @TestFactory
  Stream<DynamicTest> diagnostics() {
    return Stream.of(
            "syntax",
            "slots",
            "arguments",
            "structure",
            "grammars",
            "warnings",
            "habits",
            "members",
            "options",
            "commands",
            "annotations")
        .flatMap(topic -> tests("errors/" + topic + ".txt"));
  }

  private static Stream<DynamicTest> tests(String file) {
    List<String> paragraphs = Transcript.paragraphs(file);
    List<String> actual = diagnose(paragraphs);
    if (Transcript.rewrites()) {
      rewrite(file, paragraphs, actual);
      return Stream.empty();
    }
    return IntStream.range(0, paragraphs.size())
        .mapToObj(
            i ->
                dynamicTest(
                    file + " " + paragraphs.get(i).lines().findFirst().orElseThrow(),
                    () -> assertEquals(paragraphs.get(i), actual.get(i))));
  }

  private static void rewrite(String file, List<String> paragraphs, List<String> actual) {
    try {
      String text = Files.readString(Transcript.sourceOf(file));
      for (int i = 0; i < paragraphs.size(); i++) {
        text = text.replace(paragraphs.get(i) + "\n", actual.get(i) + "\n");
      }
      Files.writeString(Transcript.sourceOf(file), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the paragraphs with the diagnostics that their sources really get. */
  static List<String> diagnose(List<String> paragraphs) {
    List<String> results = new ArrayList<>();
    TreeMap<Long, Integer> byFirstLine = new TreeMap<>();
    StringBuilder source = new StringBuilder();
    for (String paragraph : paragraphs) {
      String written = paragraph.split("\n>", 2)[0];
      byFirstLine.put(source.toString().lines().count() + 1, results.size());
      source.append(Transcript.source(written, results.size())).append('\n');
      results.add(written);
    }
    for (var diagnostic : Build.of(source.toString()).compilation().diagnostics()) {
      Map.Entry<Long, Integer> owner = byFirstLine.floorEntry(diagnostic.getLineNumber());
      long line = diagnostic.getLineNumber() - owner.getKey() + 1;
      String kind = diagnostic.getKind() == Diagnostic.Kind.ERROR ? "" : "warning: ";
      String text = "\n" + line + ": " + kind + diagnostic.getMessage(Locale.ROOT);
      results.set(owner.getValue(), results.get(owner.getValue()) + text.replace("\n", "\n> "));
    }
    return results;
  }
}
