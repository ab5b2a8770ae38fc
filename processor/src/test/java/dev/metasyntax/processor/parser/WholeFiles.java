package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.parser.syntax.SpecReader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The files of examples in a form that is quick enough for the script {@code mutate}. The name
 * keeps it out of the ordinary tests, which check the same.
 */
class WholeFiles {
  private static final Pattern OF_THE_BINDER =
      Pattern.compile("\\[(unknown-type|repeat-needs-name)]");

  static List<String> topics() {
    return ExamplesTest.TOPICS;
  }

  /** One test for each file: to run one dynamic test, PIT runs its whole factory. */
  @ParameterizedTest
  @MethodSource("topics")
  void examples(String topic) throws Throwable {
    for (DynamicTest test : Transcript.tests(topic + ".txt").toList()) {
      test.getExecutable().execute();
    }
  }

  /** The diagnostics of the syntax stage, without javac. */
  @Test
  void syntaxErrors() {
    for (String paragraph : Transcript.paragraphs("errors/syntax.txt")) {
      if (paragraph.startsWith("spec:")) {
        String[] parts = paragraph.split("\n> 1: ", -1);
        String spec = parts[0].substring("spec:".length()).strip();
        assertEquals(
            Stream.of(parts)
                .skip(1)
                .filter(part -> !OF_THE_BINDER.matcher(part).lookingAt())
                .toList(),
            SpecReader.read(spec).problems().stream()
                .map(problem -> problem.render(spec).toString().replace("\n", "\n>   "))
                .toList());
      }
    }
  }
}
