package dev.metasyntax.scan.value;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds its way through data of unknown types, such as parsed JSON, and never throws on it. */
public final class Data {
  /** What a map holds under a key that it lacks. */
  public static final Object ABSENT = new Object();

  /** A null or an empty optional in an instance, which is both undefined and nil. */
  static final Object TYPED_NULL = new Object();

  private Data() {}

  /** Returns whether a value is a map. A test for a class is quicker than one for an interface. */
  public static boolean isMap(@Nullable Object value) {
    return value instanceof AbstractMap<?, ?> || value instanceof Map<?, ?>;
  }

  /** Returns the value under a key, or {@link #ABSENT}. */
  public static @Nullable Object get(@Nullable Object owner, @Nullable Object key) {
    try {
      if (owner instanceof AbstractMap<?, ?> map) {
        Object value = map.get(key);
        return value != null || map.containsKey(key) ? value : ABSENT;
      }
      return owner instanceof Map<?, ?> map && map.containsKey(key) ? map.get(key) : ABSENT;
    } catch (ClassCastException | NullPointerException e) {
      // A map may refuse to look for a key that it could not hold.
      return ABSENT;
    }
  }

  /** Returns the size of a string, collection or array, or a map's own {@code length}. */
  public static @Nullable Object length(@Nullable Object value) {
    int size = size(value);
    return size >= 0 ? (Object) size : get(value, "length");
  }

  /** Returns the size of a map; any other value has none. */
  public static Object entryCount(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? (Object) map.size() : ABSENT;
  }

  /** Returns the size of a string, collection or array, or -1. */
  public static int size(@Nullable Object value) {
    return value instanceof CharSequence text
        ? text.length()
        : value instanceof Collection<?> collection
            ? collection.size()
            : value instanceof Object[] array ? array.length : primitives(value);
  }

  /** Returns the length of an array of primitives, or -1. */
  private static int primitives(@Nullable Object value) {
    if (value instanceof byte[] array) {
      return array.length;
    } else if (value instanceof int[] array) {
      return array.length;
    } else if (value instanceof long[] array) {
      return array.length;
    } else if (value instanceof double[] array) {
      return array.length;
    } else if (value instanceof float[] array) {
      return array.length;
    } else if (value instanceof short[] array) {
      return array.length;
    } else if (value instanceof char[] array) {
      return array.length;
    }
    return value instanceof boolean[] array ? array.length : -1;
  }

  private static Object primitive(@Nullable Object value, int index) {
    if (value instanceof byte[] array) {
      return array[index];
    } else if (value instanceof int[] array) {
      return array[index];
    } else if (value instanceof long[] array) {
      return array[index];
    } else if (value instanceof double[] array) {
      return array[index];
    } else if (value instanceof float[] array) {
      return array[index];
    } else if (value instanceof short[] array) {
      return array[index];
    } else if (value instanceof char[] array) {
      return array[index];
    }
    return value instanceof boolean[] array && array[index];
  }

  /** Returns the elements of a collection or array; any other value has none. */
  public static Collection<?> elements(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Object[] array) {
      return Arrays.asList(array);
    }
    List<Object> boxed = new ArrayList<>();
    for (int i = 0; i < primitives(value); i++) {
      boxed.add(primitive(value, i));
    }
    return boxed;
  }

  /** Returns whether a value is a collection or a map, whose hash code may never end. */
  public static boolean isContainer(@Nullable Object value) {
    return value instanceof Collection<?> || value instanceof Map<?, ?>;
  }

  /** Returns the entries of a map; any other value has none. */
  public static Set<? extends Map.Entry<?, ?>> entries(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map.entrySet() : Set.of();
  }

  /** Returns a map's key as a step of a path. */
  public static String step(@Nullable Object key) {
    // Any other key might print without end, as a list that holds itself does.
    String text =
        key instanceof CharSequence
                || key instanceof Number
                || key instanceof Enum<?>
                || key instanceof Boolean
            ? key.toString()
            : "?";
    return Echo.head(text, 0, text.length(), 100);
  }

  /** Returns what an optional holds; null if it is empty, or null itself. */
  @SuppressWarnings("NullableOptional") // Bad data may hold one.
  public static <V> @Nullable V orNull(@Nullable Optional<V> optional) {
    return optional == null ? null : optional.orElse(null);
  }

  /** Returns what an optional of any kind holds, or null; any other value is returned as it is. */
  public static @Nullable Object unwrap(@Nullable Object value) {
    if (value instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    } else if (value instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    } else if (value instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  /** Returns a typed value's property as a map would hold it. */
  public static Object property(@Nullable Object value) {
    return Objects.requireNonNullElse(unwrap(value), TYPED_NULL);
  }

  /** Returns whether two values are equal: numbers by value, and lists and maps by content. */
  public static boolean equal(@Nullable Object a, @Nullable Object b) {
    return (a instanceof String text && b instanceof String)
        ? text.equals(b)
        : equal(a, b, 0, null);
  }

  /** The map holds the containers found equal so far, since YAML's anchors share them. */
  private static boolean equal(
      @Nullable Object a, @Nullable Object b, int depth, @Nullable Map<Object, Object> same) {
    if (a instanceof Number) {
      return Order.of(a, b) == 0;
    }
    if (a == b || a == null || b == null || depth > Wording.DEEPEST) {
      return a == b;
    }
    if ((a instanceof Enum<?>) != (b instanceof Enum<?>)) {
      return (a instanceof Enum<?> constant) ? names(b, constant) : names(a, (Enum<?>) b);
    }
    if (a instanceof CharSequence || a instanceof Character) {
      return (b instanceof CharSequence || b instanceof Character)
          && a.toString().equals(b.toString());
    }
    boolean maps = a instanceof Map<?, ?> && b instanceof Map<?, ?>;
    boolean sets = a instanceof Set<?> && b instanceof Set<?>;
    if (!maps && (sets || !Checks.isArray(a) || !Checks.isArray(b))) {
      return Order.of(a, b) == 0 || a.equals(b);
    }
    Map<Object, Object> known = same == null ? new IdentityHashMap<>(2) : same;
    if (known.get(a) == b) {
      return true;
    }
    if (size(a) != size(b) || entries(a).size() != entries(b).size()) {
      return false;
    }
    for (Map.Entry<?, ?> entry : entries(a)) {
      if (isContainer(entry.getKey())
          || !equal(entry.getValue(), get(b, entry.getKey()), depth + 1, known)) {
        return false;
      }
    }
    Iterator<?> others = elements(b).iterator();
    for (Object element : elements(a)) {
      if (!equal(element, others.next(), depth + 1, known)) {
        return false;
      }
    }
    known.put(a, b);
    return true;
  }

  /** Returns the constant that a value is or names, or null. The exact name comes first. */
  public static <V extends Enum<?>> @Nullable V constant(@Nullable Object value, V[] constants) {
    for (V constant : constants) {
      if (constant == value || constant.name().equals(value)) {
        return constant;
      }
    }
    for (V constant : constants) {
      if (names(value, constant)) {
        return constant;
      }
    }
    return null;
  }

  /** Returns whether a value is the name of a constant, in any case and with - for _. */
  public static boolean names(@Nullable Object value, Enum<?> constant) {
    return value instanceof CharSequence text
        && text.toString().replace('-', '_').equalsIgnoreCase(constant.name());
  }
}
