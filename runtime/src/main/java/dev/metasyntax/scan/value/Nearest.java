package dev.metasyntax.scan.value;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that a typo was probably meant to be. */
public final class Nearest {
  private Nearest() {}

  /** Returns {@code "; did you mean 'x'?"}, or nothing if no name is near. */
  public static String hint(String typed, Iterable<String> names) {
    String best = of(typed, names);
    return best == null ? "" : "; did you mean " + Echo.quote(best) + "?";
  }

  /** Returns the nearest name, or null if none is near. */
  public static @Nullable String of(String typed, Iterable<String> names) {
    String word = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Integer.MAX_VALUE;
    for (String name : names) {
      int allowed = Math.min(3, (Math.max(word.length(), name.length()) + 1) / 3);
      String lower = name.toLowerCase(Locale.ROOT);
      int distance = Integer.MAX_VALUE;
      if (Math.abs(word.length() - name.length()) <= allowed) {
        distance = distance(word, lower);
      }
      if (distance > allowed) {
        // An abbreviation is a weaker clue than any typo.
        distance = word.length() > 2 && lower.startsWith(word) ? 4 : Integer.MAX_VALUE;
      }
      if (distance < bestDistance && !name.equals(typed)) {
        best = name;
        bestDistance = distance;
      }
    }
    return best;
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = twoBack;
      twoBack = previous;
      previous = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j < row.length; j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
