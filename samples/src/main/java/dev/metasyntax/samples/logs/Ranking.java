package dev.metasyntax.samples.logs;

import dev.metasyntax.samples.text.Text;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * Finds the most frequent keys in bounded memory, by the algorithm of Misra and Gries. Counts are
 * exact up to {@link #CAPACITY} different keys, and lower bounds with a known error past that.
 */
final class Ranking {
  static final int CAPACITY = 10_000;
  private static final int KEY_LENGTH = 200;

  private final String title;
  private final Map<String, Count> counts = new HashMap<>();
  private long error;

  private static final class Count {
    long value;
  }

  Ranking(String title) {
    this.title = title;
  }

  void add(String key) {
    counts.computeIfAbsent(shortened(key), unused -> new Count()).value++;
    if (counts.size() > CAPACITY) {
      counts.values().forEach(count -> count.value--);
      counts.values().removeIf(count -> count.value == 0);
      error++;
    }
  }

  private static String shortened(String key) {
    if (key.length() <= KEY_LENGTH) {
      return key;
    }
    int end = Character.isLowSurrogate(key.charAt(KEY_LENGTH)) ? KEY_LENGTH - 1 : KEY_LENGTH;
    return key.substring(0, end) + "...";
  }

  void print(PrintStream out, int top) {
    if (counts.isEmpty() && error == 0) {
      return;
    }
    out.println();
    out.println(
        error == 0
            ? title
            : String.format(Locale.ROOT, "%s (each count may be up to %,d too low)", title, error));
    // A count within the error may be there only because its key came late.
    if (counts.values().stream().noneMatch(count -> count.value > error)) {
      out.println("  none stands out");
    }
    counts.entrySet().stream()
        .map(row -> Map.entry(row.getKey(), row.getValue().value))
        .filter(row -> row.getValue() > error)
        .sorted(
            Map.Entry.<String, Long>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(top)
        .forEach(
            row ->
                out.printf(
                    Locale.ROOT, "%,11d  %s%n", row.getValue(), Text.printable(row.getKey())));
  }
}
