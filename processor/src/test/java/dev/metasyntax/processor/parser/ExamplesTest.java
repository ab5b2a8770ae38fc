package dev.metasyntax.processor.parser;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.TestFactory;

/** Runs the files of examples, whose form {@link Transcript} describes. */
class ExamplesTest {
  static final List<String> TOPICS =
      List.of(
          "types",
          "java-types",
          "dates",
          "log-times",
          "time-misreads",
          "log-types",
          "numerals",
          "language",
          "corrections",
          "slides",
          "classes",
          "escapes",
          "separators",
          "groups",
          "any-order",
          "nested-specs",
          "nested-options",
          "grammars",
          "command-classes",
          "wrappers",
          "members",
          "conversions",
          "attributes",
          "options",
          "commands",
          "help",
          "suggestions",
          "format",
          "edges");

  @TestFactory
  Stream<DynamicContainer> examples() {
    return TOPICS.stream()
        .map(topic -> DynamicContainer.dynamicContainer(topic, Transcript.tests(topic + ".txt")));
  }
}
