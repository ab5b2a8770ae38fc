package dev.metasyntax.scan.value;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** The check {@code unique}: looks for elements that are {@link Data#equal}, in linear time. */
public final class Duplicates {
  /** Up to here, comparing each pair is quick and allocates nothing. */
  private static final int FEW = 16;

  /** Unknown to whoever wrote the data, who could otherwise make all hashes collide. */
  private final long seed = ThreadLocalRandom.current().nextLong();

  /** The hashes of containers, since YAML's anchors share them. */
  private final IdentityHashMap<Object, Long> known = new IdentityHashMap<>();

  /** A constant equals its name in any case, so with one about, case must not change a hash. */
  private boolean ignoreCase;

  private Duplicates() {}

  /** Returns whether a value is a collection or an array in which no two elements are equal. */
  public static boolean isUnique(@Nullable Object value) {
    if (value instanceof List<?> list && value instanceof RandomAccess && list.size() <= FEW) {
      for (int i = 1; i < list.size(); i++) {
        for (int j = 0; j < i; j++) {
          if (Data.equal(list.get(i), list.get(j))) {
            return false;
          }
        }
      }
      return true;
    }
    return Checks.isArray(value) && !new Duplicates().areIn(Data.elements(value));
  }

  private boolean areIn(Collection<?> elements) {
    for (Object element : elements) {
      ignoreCase |= element instanceof Enum<?>;
    }
    Map<Long, List<@Nullable Object>> byHash = new HashMap<>();
    for (Object element : elements) {
      List<@Nullable Object> alike = new ArrayList<>(1);
      List<@Nullable Object> earlier = byHash.putIfAbsent(hash(element, 0), alike);
      alike = earlier == null ? alike : earlier;
      for (Object other : alike) {
        if (Data.equal(element, other)) {
          return true;
        }
      }
      alike.add(element);
    }
    return false;
  }

  private long hash(@Nullable Object value, int depth) {
    if (value == null || depth > Wording.DEEPEST) {
      return 0;
    } else if (value instanceof Number number) {
      double near = Order.decimal(number) + 0.0;
      // NaN equals nothing, so any hash will do that keeps many of them apart.
      return Double.isNaN(near)
          ? ThreadLocalRandom.current().nextLong()
          : mix(0, Double.doubleToLongBits(near));
    } else if (value instanceof Enum<?> constant) {
      return hashText(constant.name());
    } else if (value instanceof CharSequence || value instanceof Character) {
      return hashText(value.toString());
    } else if (value instanceof Map<?, ?> || Checks.isArray(value)) {
      return hashContainer(value, depth);
    }
    Instant instant = Order.instant(value);
    return (instant == null ? value : instant).hashCode();
  }

  private long hashText(String text) {
    long hash = 1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      hash = mix(hash, !ignoreCase ? c : c == '-' ? '_' : Character.toUpperCase(c));
    }
    return hash;
  }

  private long hashContainer(Object container, int depth) {
    // Within itself, a container counts as zero.
    Long earlier = known.putIfAbsent(container, 0L);
    if (earlier != null) {
      return earlier;
    }
    long hash = 2;
    for (Map.Entry<?, ?> entry : Data.entries(container)) {
      hash += mix(hash(entry.getKey(), depth + 1), hash(entry.getValue(), depth + 1));
    }
    for (Object element : Data.elements(container)) {
      long own = hash(element, depth + 1);
      hash = container instanceof Set<?> ? hash + mix(0, own) : mix(hash, own);
    }
    known.put(container, hash);
    return hash;
  }

  private long mix(long hash, long value) {
    long mixed = (hash * 31 + value + seed) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
