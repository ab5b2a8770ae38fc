package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Memory;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SearchTest {
  /** Finds an x, and counts the chars that it looks at. */
  private static final class Counting extends Search {
    long looked;

    @Override
    public int next(String s, int from, int to, Cursor scan) {
      int i = from;
      while (i < to && s.charAt(i) != 'x') {
        i++;
      }
      looked += i - from;
      return i;
    }
  }

  @Test
  void rememberedSearchesFindWhatPlainOnesDo() {
    Random random = new Random(5);
    for (int round = 0; round < 200; round++) {
      char[] chars = new char[Memory.BLOCK * random.nextInt(12) + random.nextInt(3)];
      Arrays.fill(chars, '.');
      for (int hits = random.nextInt(4); hits > 0 && chars.length > 0; hits--) {
        // Mostly at the edges of blocks, where a mistake would be.
        int at = Memory.BLOCK * random.nextInt(12) + random.nextInt(3) - 1;
        chars[Math.floorMod(at, chars.length)] = 'x';
      }
      String s = new String(chars);
      Scan scan = new Scan(false, false, 1, null, null);
      Search search = new Counting();
      for (int query = 0; query < 50; query++) {
        int from = random.nextInt(s.length() + 1);
        int limit =
            random.nextBoolean() ? s.length() : from + random.nextInt(s.length() - from + 1);
        int hit = s.indexOf('x', from);

        assertEquals(hit < 0 ? limit : Math.min(hit, limit), search.find(s, from, limit, scan));
      }
    }
  }

  @Test
  void searchesFromEveryStartLookAtABoundedNumberOfCharsEach() {
    String s = ".".repeat(50_000);
    for (boolean backwards : new boolean[] {false, true}) {
      Scan scan = new Scan(false, false, 1, null, null);
      Counting search = new Counting();
      for (int i = 0; i < s.length(); i++) {
        assertEquals(s.length(), search.find(s, backwards ? s.length() - i : i, s.length(), scan));
      }

      assertTrue(search.looked <= 3L * Memory.BLOCK * s.length(), () -> "" + search.looked);
    }
  }
}
