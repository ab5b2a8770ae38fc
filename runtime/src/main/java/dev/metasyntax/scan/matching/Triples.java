package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A table of three ints a row, which grows at its end. Doubling a long array takes three times its
 * room for a moment, and in one piece, so it can fail in a heap that is half empty. Later rows
 * therefore go into small pages, which are never copied.
 */
public final class Triples {
  private static final int PAGE_ROWS = 1 << 12;
  private static final int[][] NO_PAGES = {};

  private int[] head;

  /**
   * The rows past the head. A row's page follows from its number, and is null until it is needed.
   */
  private int[] @Nullable [] pages = NO_PAGES;

  /** Makes room for some rows, at least one. */
  public Triples(int rows) {
    head = new int[3 * rows];
  }

  /** Returns one of the three ints of a row that was set. */
  public int get(int row, int column) {
    int cell = 3 * row + column;
    return cell < head.length ? head[cell] : paged(row)[3 * (row % PAGE_ROWS) + column];
  }

  /** Sets a row that was set before, or the one after the last. */
  public void set(int row, int first, int second, int third) {
    int[] cells = head;
    int cell = 3 * row;
    if (cell + 2 >= cells.length) {
      cells = roomFor(row);
      cell = 3 * (row % PAGE_ROWS);
    }
    cells[cell] = first;
    cells[cell + 1] = second;
    cells[cell + 2] = third;
  }

  private int[] roomFor(int row) {
    if (row < PAGE_ROWS) {
      head = Arrays.copyOf(head, 3 * Math.min(2 * row, PAGE_ROWS));
      return head;
    }
    int page = row / PAGE_ROWS;
    if (page >= pages.length) {
      pages = Arrays.copyOf(pages, 2 * page);
    }
    if (pages[page] == null) {
      pages[page] = new int[3 * PAGE_ROWS];
    }
    return paged(row);
  }

  private int[] paged(int row) {
    return Objects.requireNonNull(pages[row / PAGE_ROWS]);
  }
}
