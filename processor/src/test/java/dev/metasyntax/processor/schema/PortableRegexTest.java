package dev.metasyntax.processor.schema;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PortableRegexTest {
  private static final List<String> PIECES =
      List.of(
          "a", "z", "1", "-", "_", ".", "|", "(", "(?:", "(?!", ")", "[", "[^", "]", "*", "+", "?",
          "{2}", "}", "^", "$", "\\d", "\\w", "\\s", "\\W", "\\.", "\\-", "\\\\", "\\_", "\\(");
  private static final List<String> LETTERS =
      List.of("a", "z", "1", "-", "_", ".", " ", "\n", "\\", "]", "d", "^");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ^\\d+\\.\\d{1,3}?$ # [0-9]+\\.[0-9]{1,3}?
          [\\w-.]\\W         # [A-Za-z0-9_\\-.][^A-Za-z0-9_]
          a\\-b\\@(?:c|d)]   # a-b@(?:c|d)\\]
          """)
  void commonSyntaxIsTranslated(String java, String portable) {
    assertEquals(portable, PortableRegex.of(Pattern.compile(java)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)a", "a++", "\\p{L}", "(a)\\1", "[a&&b]", "[]a]", "\\Qa\\E", "(?<n>a)", "(?:{2})"
      })
  void otherSyntaxIsNot(String java) {
    assertNull(PortableRegex.of(Pattern.compile(java)));
  }

  @Test
  void aTranslationMatchesTheSameTexts() {
    Random random = new Random(25);
    int translated = 0;
    for (int i = 0; i < 20_000; i++) {
      Pattern java;
      try {
        java = Pattern.compile(drawn(PIECES, 1 + random.nextInt(6), random));
      } catch (PatternSyntaxException e) {
        continue;
      }
      String portable = PortableRegex.of(java);
      if (portable != null) {
        translated++;
        Pattern same = Pattern.compile(portable);
        for (int j = 0; j < 30; j++) {
          String text = drawn(LETTERS, random.nextInt(4), random);
          assertEquals(
              java.matcher(text).matches(),
              same.matcher(text).matches(),
              () -> java + " on " + text);
        }
      }
    }
    assertTrue(translated > 3000, "translated only " + translated);
  }

  private static String drawn(List<String> pieces, int count, Random random) {
    return random.ints(count, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
  }
}
