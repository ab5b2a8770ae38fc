package dev.metasyntax.scan;

import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.data.Merging;
import dev.metasyntax.scan.data.RecordSet;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Makes the unmodifiable copies that generated records hold. Unlike {@code List.copyOf}, they keep
 * nulls and order, so that the rules can speak of them. A null function copies no element.
 */
public final class Copies {
  private Copies() {}

  private static <E, C extends Collection<E>> C fill(
      C copy, Iterable<? extends E> elements, @Nullable UnaryOperator<E> each) {
    for (E element : elements) {
      copy.add(each == null ? element : each.apply(element));
    }
    return copy;
  }

  private static <K, V, M extends Map<K, V>> M fill(
      M copy, Map<? extends K, ? extends V> map, @Nullable UnaryOperator<V> each) {
    for (Map.Entry<? extends K, ? extends V> entry : map.entrySet()) {
      copy.put(entry.getKey(), each == null ? entry.getValue() : each.apply(entry.getValue()));
    }
    return copy;
  }

  /** Copies a list. */
  public static <E> @Nullable List<E> list(
      @Nullable Iterable<? extends E> list, @Nullable UnaryOperator<E> each) {
    return list == null ? null : Collections.unmodifiableList(fill(new ArrayList<E>(), list, each));
  }

  /** Copies a set. */
  public static <E> @Nullable Set<E> set(
      @Nullable Set<? extends E> set, @Nullable UnaryOperator<E> each) {
    if (set instanceof RecordSet<? extends E> unmodifiable && each == null) {
      return Collections.unmodifiableSet(unmodifiable);
    }
    return set == null
        ? null
        : Collections.unmodifiableSet(fill(new LinkedHashSet<E>(), set, each));
  }

  /** Copies a sorted set. */
  public static <E> java.util.@Nullable NavigableSet<E> sortedSet(
      @Nullable SortedSet<E> set, @Nullable UnaryOperator<E> each) {
    return set == null
        ? null
        : Collections.unmodifiableNavigableSet(fill(new TreeSet<E>(set.comparator()), set, each));
  }

  /** Copies a map. */
  public static <K, V> @Nullable Map<K, V> map(
      @Nullable Map<? extends K, ? extends V> map, @Nullable UnaryOperator<V> each) {
    return map == null
        ? null
        : Collections.unmodifiableMap(fill(new LinkedHashMap<K, V>(), map, each));
  }

  /** Copies a sorted map. */
  public static <K, V> java.util.@Nullable NavigableMap<K, V> sortedMap(
      @Nullable SortedMap<K, ? extends V> map, @Nullable UnaryOperator<V> each) {
    return map == null
        ? null
        : Collections.unmodifiableNavigableMap(
            fill(new TreeMap<K, V>(map.comparator()), map, each));
  }

  /** Copies what an optional holds; null is taken for empty. */
  @SuppressWarnings("NullableOptional") // Bad data may hold one.
  public static <E> Optional<E> optional(
      @Nullable Optional<? extends E> optional, @Nullable UnaryOperator<E> each) {
    E value = optional == null ? null : optional.orElse(null);
    return Optional.ofNullable(each == null || value == null ? value : each.apply(value));
  }

  /** Copies an array and its elements. */
  public static <E> E @Nullable [] array(E @Nullable [] array, UnaryOperator<E> each) {
    if (array == null) {
      return null;
    }
    E[] copy = array.clone();
    for (int i = 0; i < copy.length; i++) {
      // An array of a narrower class than declared could not hold the copies.
      E element = each.apply(copy[i]);
      copy[i] = copy.getClass().getComponentType().isInstance(element) ? element : copy[i];
    }
    return copy;
  }

  /** Copies the collections and maps in a value whose type says nothing about it. */
  public static @Nullable Object deep(@Nullable Object value, String path) {
    return Data.isContainer(value) ? deep(value, path, 0, new IdentityHashMap<>()) : value;
  }

  private static @Nullable Object deep(
      @Nullable Object value, String path, int depth, Map<Object, Object> done) {
    if (value == null || !Data.isContainer(value)) {
      return value;
    }
    Object copy = done.putIfAbsent(value, value);
    if (copy == value || depth == Wording.DEEPEST) {
      throw Finding.endless(path, copy == value).refusal();
    }
    if (copy == null) {
      Map<Object, @Nullable Object> map = new LinkedHashMap<>();
      for (Map.Entry<?, ?> entry : Data.entries(value)) {
        map.put(Merging.key(entry), deep(entry.getValue(), path, depth + 1, done));
      }
      List<@Nullable Object> list = new ArrayList<>();
      for (Object element : Data.elements(value)) {
        list.add(deep(element, path, depth + 1, done));
      }
      copy =
          value instanceof Map<?, ?>
              ? Collections.unmodifiableMap(map)
              : value instanceof Set<?>
                  ? Collections.unmodifiableSet(new LinkedHashSet<>(list))
                  : Collections.unmodifiableList(list);
      done.put(value, copy);
    }
    return copy;
  }
}
