package dev.metasyntax.playground.io;

import java.util.ArrayList;
import java.util.List;

/** Lines up the cells of a table. A very long cell sticks out of its column, and is never cut. */
public final class AlignedTable {
  private static final int WIDEST = 48;

  private final List<Integer> widths = new ArrayList<>();

  /** Widens the columns for a row of escaped texts. */
  public void fit(List<String> row) {
    for (int i = 0; i < row.size(); i++) {
      int width = Math.min(WIDEST, Shown.width(row.get(i)));
      if (i == widths.size()) {
        widths.add(width);
      } else {
        widths.set(i, Math.max(widths.get(i), width));
      }
    }
  }

  /** Returns the line of a row that has been fitted. */
  public String line(List<String> row) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < row.size(); i++) {
      line.append(row.get(i))
          .append(" ".repeat(2 + Math.max(0, widths.get(i) - Shown.width(row.get(i)))));
    }
    return line.toString().stripTrailing();
  }
}
