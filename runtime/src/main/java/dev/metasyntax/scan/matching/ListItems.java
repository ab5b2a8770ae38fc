package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.List;

/** The items of the lists of a tree that are still open, those of the innermost last. */
public final class ListItems {
  private Object[] items = new Object[12];
  private int count;

  /** Returns the place of the next item. */
  public int size() {
    return count;
  }

  /** Adds an item to the innermost list. */
  public void add(Object item) {
    if (count == items.length) {
      items = Arrays.copyOf(items, 2 * count);
    }
    items[count++] = item;
  }

  /** Drops the items from a place on. */
  public void dropFrom(int first) {
    count = first;
  }

  /** Returns the items from a place on. */
  public List<Object> from(int first) {
    return switch (count - first) {
      case 1 -> List.of(items[first]);
      case 2 -> List.of(items[first], items[first + 1]);
      default -> List.of(Arrays.copyOfRange(items, first, count));
    };
  }
}
