package dev.metasyntax.scan.serial;

import java.io.File;
import java.io.InvalidObjectException;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.lang.reflect.Array;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What is serialized in place of an optional, a path, a charset, or a container that holds one. It
 * turns back into that value when it is read.
 *
 * @param detail the value of an optional, the text of a path or a charset, the comparator of what
 *     is sorted, the class of an array's elements, or whether a list was an {@code ArrayList}
 * @param parts the elements of a container; for a map, keys and values in turn
 */
@SuppressWarnings({"serial", "ArrayRecordComponent"}) // It is never compared.
record StandIn(Kind kind, @Nullable Object detail, @Nullable Object @Nullable [] parts)
    implements Serializable {
  /** Streams hold these names, so none may change. */
  enum Kind {
    OPTIONAL,
    OPTIONAL_INT,
    OPTIONAL_LONG,
    OPTIONAL_DOUBLE,
    PATH,
    CHARSET,
    ARRAY,
    LIST,
    SET,
    SORTED_SET,
    MAP,
    SORTED_MAP
  }

  /**
   * Puts stand-ins into an array where they are needed, and returns whether any was.
   *
   * @param done the containers seen so far, since one may be shared or hold itself
   */
  static boolean replaceAll(@Nullable Object[] values, IdentityHashMap<Object, Object> done) {
    boolean replaced = false;
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      StandIn standIn = value == null ? null : of(value, done);
      if (standIn != null) {
        values[i] = standIn;
        replaced = true;
      }
    }
    return replaced;
  }

  /** Returns null for a value that is left to Java serialization, to store or to refuse. */
  private static @Nullable StandIn of(Object value, IdentityHashMap<Object, Object> done) {
    if (value instanceof Optional<?> optional) {
      @Nullable Object[] held = {optional.orElse(null)};
      replaceAll(held, done);
      return new StandIn(Kind.OPTIONAL, held[0], null);
    } else if (value instanceof OptionalInt n) {
      return new StandIn(Kind.OPTIONAL_INT, n.isPresent() ? n.getAsInt() : null, null);
    } else if (value instanceof OptionalLong n) {
      return new StandIn(Kind.OPTIONAL_LONG, n.isPresent() ? n.getAsLong() : null, null);
    } else if (value instanceof OptionalDouble n) {
      return new StandIn(Kind.OPTIONAL_DOUBLE, n.isPresent() ? n.getAsDouble() : null, null);
    } else if (value instanceof Path path) {
      // The text of a path in a zip file would come back as a path on the disk.
      return path.getFileSystem().equals(FileSystems.getDefault())
          ? new StandIn(Kind.PATH, path.toString().replace(File.separatorChar, '/'), null)
          : null;
    } else if (value instanceof Charset charset) {
      return new StandIn(Kind.CHARSET, charset.name(), null);
    } else if (value instanceof Object[] || isUnmodifiableOrPlain(value)) {
      if (done.putIfAbsent(value, value) == null) {
        StandIn standIn = container(value);
        if (replaceAll(Objects.requireNonNull(standIn.parts), done)) {
          done.put(value, standIn);
        }
      }
      return done.get(value) instanceof StandIn standIn ? standIn : null;
    }
    return null;
  }

  /** Any other container may be declared by a class that its copy would not have. */
  private static boolean isUnmodifiableOrPlain(Object value) {
    Class<?> type = value.getClass();
    return (value instanceof List<?> || value instanceof Set<?> || value instanceof Map<?, ?>)
        && (type == ArrayList.class
            || (type.getName().startsWith("java.util.") && type.isMemberClass()));
  }

  private static StandIn container(Object value) {
    if (value instanceof Object[] array) {
      Object[] elements = Arrays.copyOf(array, array.length, Object[].class);
      return new StandIn(Kind.ARRAY, array.getClass().getComponentType(), elements);
    } else if (value instanceof Map<?, ?> map) {
      List<@Nullable Object> parts = new ArrayList<>();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        parts.add(entry.getKey());
        parts.add(entry.getValue());
      }
      return map instanceof SortedMap<?, ?> sorted
          ? new StandIn(Kind.SORTED_MAP, sorted.comparator(), parts.toArray())
          : new StandIn(Kind.MAP, null, parts.toArray());
    }
    Object[] elements = ((Collection<?>) value).toArray();
    if (value instanceof SortedSet<?> sorted) {
      return new StandIn(Kind.SORTED_SET, sorted.comparator(), elements);
    }
    return value instanceof Set<?>
        ? new StandIn(Kind.SET, null, elements)
        : new StandIn(Kind.LIST, value.getClass() == ArrayList.class, elements);
  }

  private Object readResolve() throws ObjectStreamException {
    try {
      return restore(parts == null ? new Object[0] : parts);
    } catch (RuntimeException e) {
      throw new InvalidObjectException("cannot restore a stored " + kind + ": " + e.getMessage());
    }
  }

  private Object restore(@Nullable Object[] all) {
    return switch (kind) {
      case OPTIONAL -> Optional.ofNullable(detail);
      case OPTIONAL_INT -> detail == null ? OptionalInt.empty() : OptionalInt.of((Integer) detail);
      case OPTIONAL_LONG -> detail == null ? OptionalLong.empty() : OptionalLong.of((Long) detail);
      case OPTIONAL_DOUBLE ->
          detail == null ? OptionalDouble.empty() : OptionalDouble.of((Double) detail);
      case PATH -> Path.of((String) Objects.requireNonNull(detail));
      case CHARSET -> Charset.forName((String) Objects.requireNonNull(detail));
      case ARRAY -> {
        Object array = Array.newInstance((Class<?>) Objects.requireNonNull(detail), all.length);
        System.arraycopy(all, 0, array, 0, all.length);
        yield array;
      }
      case LIST -> {
        List<@Nullable Object> list = new ArrayList<>(Arrays.asList(all));
        yield Boolean.TRUE.equals(detail) ? list : Collections.unmodifiableList(list);
      }
      case SET -> Collections.unmodifiableSet(new LinkedHashSet<>(Arrays.asList(all)));
      case SORTED_SET -> {
        TreeSet<@Nullable Object> set = new TreeSet<>(order());
        Collections.addAll(set, all);
        yield Collections.unmodifiableNavigableSet(set);
      }
      case MAP -> Collections.unmodifiableMap(fill(new LinkedHashMap<>(), all));
      case SORTED_MAP -> Collections.unmodifiableNavigableMap(fill(new TreeMap<>(order()), all));
    };
  }

  @SuppressWarnings("unchecked") // It came from a container of these very elements.
  private @Nullable Comparator<@Nullable Object> order() {
    return (Comparator<@Nullable Object>) detail;
  }

  private static <M extends Map<@Nullable Object, @Nullable Object>> M fill(
      M map, @Nullable Object[] parts) {
    for (int i = 0; i < parts.length; i += 2) {
      map.put(parts[i], parts[i + 1]);
    }
    return map;
  }
}
