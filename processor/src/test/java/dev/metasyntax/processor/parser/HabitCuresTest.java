package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HabitCuresTest {
  private static final Pattern CURE =
      Pattern.compile(
          "(?m)^spec: .*\n> .*\\[(?:not-spec-syntax|pattern-as-text)].*?; write (.*?)(?:, or for the text, quote it)?$");

  @Test
  void everySpecThatIsShownCompilesWithoutAWord() {
    String habits = String.join("\n", Transcript.paragraphs("errors/habits.txt"));
    List<String> cures =
        CURE.matcher(habits).results().map(cure -> "spec: " + cure.group(1)).toList();

    assertTrue(cures.size() > 25);
    assertEquals(cures, CompileErrorsTest.diagnose(cures));
  }
}
