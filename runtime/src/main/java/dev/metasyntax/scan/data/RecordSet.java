package dev.metasyntax.scan.data;

import dev.metasyntax.scan.value.Duplicates;
import java.io.Serializable;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable set of records whose hash codes collide. A {@code HashSet} cannot order records,
 * so filling one with these would take time in the square of their number.
 */
public final class RecordSet<E extends @Nullable Object> extends AbstractSet<E>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** A {@code HashSet} is quick enough until this many elements have one hash code. */
  private static final int MOST_ALIKE = 32;

  private final transient List<E> elements = new ArrayList<>();
  private final transient Map<Long, List<E>> byHash = new HashMap<>();
  private final transient ToLongFunction<@Nullable Object> hash;

  private RecordSet(List<E> all, ToLongFunction<@Nullable Object> hash) {
    this.hash = hash;
    for (E element : all) {
      List<E> alike = byHash.computeIfAbsent(hash.applyAsLong(element), key -> new ArrayList<>(1));
      if (!alike.contains(element)) {
        alike.add(element);
        elements.add(element);
      }
    }
  }

  /**
   * Returns an unmodifiable set that keeps the order of some elements: an ordinary one, if it can.
   *
   * @param components gives the components of a record, or null for any other value
   */
  public static <E extends @Nullable Object> Set<E> of(
      List<E> elements, Function<Object, Object @Nullable []> components) {
    Map<Integer, Integer> counts = new HashMap<>();
    for (int i = 0; i < elements.size() && elements.size() > MOST_ALIKE; i++) {
      if (counts.merge(Objects.hashCode(elements.get(i)), 1, Integer::sum) > MOST_ALIKE) {
        return new RecordSet<>(elements, Duplicates.hashing(components));
      }
    }
    return Collections.unmodifiableSet(new LinkedHashSet<>(elements));
  }

  @Override
  public boolean contains(@Nullable Object value) {
    List<E> alike = byHash.get(hash.applyAsLong(value));
    return alike != null && alike.contains(value);
  }

  @Override
  public Iterator<E> iterator() {
    return Collections.unmodifiableList(elements).iterator();
  }

  @Override
  public int size() {
    return elements.size();
  }

  private Object writeReplace() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(elements));
  }
}
