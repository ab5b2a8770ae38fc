package dev.metasyntax.processor.parser.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.Patterns;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CharRunTest {
  private static final List<String> CLASSES =
      List.of(
          "a", "k", "-", "\\.", " ", "\\d", "\\D", "\\w", "\\S", "\\s", "[a-k]", "[^a]", "[^\\]]",
          "[\\d-]", "[^\\s,]", ".", "(a)", "é", "[a&&b]", "\\b", "a|k");
  private static final List<String> COUNTS =
      List.of("", "", "?", "*", "+", "++", "+?", "{2}", "{0}", "{1,2}", "{2,}");
  private static final List<String> CHARS =
      List.of("a", "a", "k", "K", "\u212A", "1", "-", ".", " ", "]", ",", "é", "😀", "\n");

  @Test
  void usualPatternsNeedNoRegexEngine() {
    assertEquals(3, CharRun.of("[A-Z]{3}-\\d{4}", false).size());
    assertEquals(1, CharRun.of("[^\\]]+", true).size());
    assertEquals(List.of(), CharRun.of("\\w+\\d", false));
  }

  @Test
  void runsMatchWhatTheRegexEngineDoes() {
    Random random = new Random(3);
    int scanned = 0;
    for (int round = 0; round < 4000; round++) {
      StringBuilder pattern = new StringBuilder();
      for (int n = 1 + random.nextInt(3); n > 0; n--) {
        pattern.append(pick(CLASSES, random)).append(pick(COUNTS, random));
      }
      boolean ignoreCase = random.nextInt(3) == 0;
      Pattern regex =
          Pattern.compile(
              pattern.toString(), ignoreCase ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
      List<CharRun> runs = CharRun.of(pattern.toString(), ignoreCase);
      for (int tries = 0; tries < 40 && !runs.isEmpty(); tries++, scanned++) {
        String s =
            Stream.generate(() -> pick(CHARS, random))
                .limit(random.nextInt(6))
                .collect(Collectors.joining());
        int end = 0;
        for (CharRun run : runs) {
          end =
              Patterns.run(
                  s,
                  end,
                  s.length(),
                  run.bits(0),
                  run.bits(1),
                  run.others(),
                  run.least(),
                  run.most());
        }
        Matcher matcher = regex.matcher(s);

        assertEquals(matcher.lookingAt() ? matcher.end() : -1, end, pattern + " on " + s);
      }
    }
    assertTrue(scanned > 10_000);
  }

  private static String pick(List<String> texts, Random random) {
    return texts.get(random.nextInt(texts.size()));
  }
}
