package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.scan.text.Faults;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PatternsTest {
  @Test
  void aRunUntilACharEndsWhereTheRegexDoesWithinAnyLimit() {
    List<Pattern> byLeast = List.of(Pattern.compile("[^,]*"), Pattern.compile("[^,]+"));
    for (String s : List.of("", ",", "a", ",ab,,c d,é", "ab,")) {
      for (int limit = 0; limit <= s.length(); limit++) {
        for (int at = 0; at <= limit; at++) {
          for (int least = 0; least < byLeast.size(); least++) {
            Matcher matcher = byLeast.get(least).matcher(s).region(at, limit);

            assertEquals(
                matcher.lookingAt() ? matcher.end() : Faults.NO_MATCH,
                Patterns.runUntil(s, at, limit, ',', least),
                matcher + " on " + s);
          }
        }
      }
    }
  }

  @Test
  void aRunPassesOnTheFailureOfTheOneBefore() {
    assertEquals(Faults.NO_MATCH, Patterns.runUntil("a", Faults.NO_MATCH, 1, ',', 0));
    assertEquals(Faults.NO_MATCH, Patterns.run("a", Faults.NO_MATCH, 1, -1, -1, true, 0, 1));
  }

  @Test
  void aLongerAlternativeIsSoughtOnlySoFarOrToTheEndOfTheWord() {
    assertEquals(3, scan("a|a b", "a b c", 2));
    assertEquals(1, scan("a|a b", "a b c", 1));
    assertEquals(3, scan("a|abc", "abc d", 0));
    assertEquals(1, scan("a|abc", "abcd", 0));
    assertEquals(Faults.NO_MATCH, scan("b*", "a", 2));
  }

  private static int scan(String regex, String s, int ahead) {
    return Patterns.scan(s, 0, Scan.TOLERANT, Stop.SPACE, Pattern.compile(regex), ahead);
  }
}
