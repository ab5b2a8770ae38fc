package dev.metasyntax.scan.matching;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Short lists find their ends in a bit mask and long ones in a table, to the same effect. */
class ArgumentListTest {
  private static final List<String> WORDS = List.of("", " ", "a", "-v", "two words", "é😀");

  @Test
  void everyPositionKnowsItsArgumentInAnyOrder() {
    Random random = new Random(5);
    for (int round = 0; round < 1000; round++) {
      String[] words =
          Stream.generate(() -> WORDS.get(random.nextInt(WORDS.size())))
              .limit(1 + random.nextInt(35))
              .toArray(String[]::new);
      String text = String.join(" ", words) + " ";
      ArgumentList arguments = new ArgumentList(words, text.length(), List.of());
      List<Integer> order = new ArrayList<>(IntStream.range(0, words.length).boxed().toList());
      Collections.shuffle(order, random);

      assertEquals(text, arguments.text);
      assertEquals(text.length(), arguments.limit(text.length()));
      for (int index : order) {
        int start = Stream.of(words).limit(index).mapToInt(word -> word.length() + 1).sum();
        assertArgument(words[index], arguments, start);
      }
    }
  }

  private static void assertArgument(String word, ArgumentList arguments, int start) {
    int end = start + word.length();
    assertSame(word, arguments.slice(start, end));
    for (int at = end; at >= start; at--) {
      assertEquals(end, arguments.limit(at));
      assertEquals(at == start, arguments.startsAt(at));
      assertEquals(word.substring(at - start), arguments.slice(at, end));
      assertEquals(word.substring(0, at - start), arguments.slice(start, at));
    }
  }
}
