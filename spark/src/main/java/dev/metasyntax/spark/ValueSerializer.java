package dev.metasyntax.spark;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.metasyntax.ParseError;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Stores the values that Kryo would refuse or change, and hands it the others.
 *
 * <p>They are not registered one by one, since Spark adds serializers of its own afterwards. Those
 * lose the flags of a pattern and the script of a locale, and look up a socket address in DNS.
 */
final class ValueSerializer extends Serializer<Object> {
  /** A way to take a value apart into simpler ones, and to build it from them. */
  private record Form(
      Class<?> type,
      Predicate<Object> applies,
      Function<Object, List<?>> parts,
      Function<List<@Nullable Object>, Object> build) {}

  /** A value whose parts are still being read. */
  private record Unfinished(
      int size, List<@Nullable Object> parts, Function<List<@Nullable Object>, Object> build) {
    Unfinished(int size, Function<List<@Nullable Object>, Object> build) {
      this(size, new ArrayList<>(), build);
    }
  }

  /** Stand in place of a form's index: Kryo stores the value; a class and components follow. */
  private static final int BY_KRYO = -1;

  private static final int RECORD = -2;

  private static final List<Form> FORMS = new ArrayList<>();

  static {
    add(
        Optional.class,
        held -> ((Optional<?>) held).stream().toList(),
        parts -> parts.stream().findFirst());
    add(
        OptionalInt.class,
        n -> n.stream().boxed().toList(),
        parts -> parts.stream().mapToInt(Integer.class::cast).findFirst());
    add(
        OptionalLong.class,
        n -> n.stream().boxed().toList(),
        parts -> parts.stream().mapToLong(Long.class::cast).findFirst());
    add(
        OptionalDouble.class,
        n -> n.stream().boxed().toList(),
        parts -> parts.stream().mapToDouble(Double.class::cast).findFirst());
    add(Path.class, path -> List.of(path.toString()), parts -> Path.of(text(parts)));
    add(File.class, file -> List.of(file.getPath()), parts -> new File(text(parts)));
    add(Locale.class, tag -> List.of(tag.toLanguageTag()), ps -> Locale.forLanguageTag(text(ps)));
    add(ZoneId.class, zone -> List.of(zone.getId()), parts -> ZoneId.of(text(parts)));
    add(Charset.class, charset -> List.of(charset.name()), parts -> Charset.forName(text(parts)));
    add(
        Pattern.class,
        pattern -> List.of(pattern.pattern(), pattern.flags()),
        parts -> Pattern.compile(text(parts), part(parts, 1, Integer.class)));
    add(
        InetAddress.class,
        address -> List.of(address.getAddress(), address instanceof Inet6Address),
        ValueSerializer::address);
    add(
        InetSocketAddress.class,
        at -> List.of(at.isUnresolved() ? at.getHostString() : at.getAddress(), at.getPort()),
        parts ->
            parts.get(0) instanceof InetAddress address
                ? new InetSocketAddress(address, part(parts, 1, Integer.class))
                : InetSocketAddress.createUnresolved(text(parts), part(parts, 1, Integer.class)));
    add(ParseError.class, error -> List.of(serialized(error)), ValueSerializer::deserialized);
    addView(List.class, list -> (List<?>) list, Collections::unmodifiableList);
    addView(
        Set.class,
        set -> new ArrayList<>((Set<?>) set),
        parts -> Collections.unmodifiableSet(new LinkedHashSet<>(parts)));
    addView(Map.class, map -> keysAndValues((Map<?, ?>) map), ValueSerializer::map);
  }

  /** The index of the form that may serve a class, or -1. */
  private static final ClassValue<Integer> FORM_OF =
      new ClassValue<>() {
        @Override
        protected Integer computeValue(Class<?> type) {
          for (int i = 0; i < FORMS.size(); i++) {
            if (FORMS.get(i).type.isAssignableFrom(type)) {
              return i;
            }
          }
          return -1;
        }
      };

  static boolean knows(Class<?> type) {
    return FORM_OF.get(type) >= 0;
  }

  @Override
  public void write(Kryo kryo, Output out, Object value) {
    writeValues(kryo, out, new Object[] {value});
  }

  @Override
  public Object read(Kryo kryo, Input in, Class<Object> type) {
    return Objects.requireNonNull(readValues(kryo, in, 1)[0]);
  }

  /** Keeps a stack of its own, since a sum of 100,000 terms is a record that deep. */
  static void writeValues(Kryo kryo, Output out, @Nullable Object[] values) {
    Deque<Iterator<?>> open = new ArrayDeque<>();
    open.push(Arrays.asList(values).iterator());
    while (!open.isEmpty()) {
      if (open.element().hasNext()) {
        open.push(writeHead(kryo, out, open.element().next()).iterator());
      } else {
        open.pop();
      }
    }
  }

  /** Writes what a value is, and returns the parts that must follow. */
  private static List<?> writeHead(Kryo kryo, Output out, @Nullable Object value) {
    int form = value == null ? -1 : FORM_OF.get(value.getClass());
    if (value != null && form >= 0 && FORMS.get(form).applies.test(value)) {
      List<?> parts = FORMS.get(form).parts.apply(value);
      out.writeByte(form);
      out.writeVarInt(parts.size(), true);
      return parts;
    } else if (value instanceof Record
        && kryo.getSerializer(value.getClass()) instanceof RecordSerializer) {
      out.writeByte(RECORD);
      kryo.writeClass(out, value.getClass());
      return Arrays.asList(Records.componentsOf(value));
    }
    out.writeByte(BY_KRYO);
    kryo.writeClassAndObject(out, value);
    return List.of();
  }

  static @Nullable Object[] readValues(Kryo kryo, Input in, int count) {
    Deque<Unfinished> outer = new ArrayDeque<>();
    Unfinished current = new Unfinished(count, parts -> parts);
    while (current.parts.size() < current.size || !outer.isEmpty()) {
      if (current.parts.size() == current.size) {
        Object built = current.build.apply(current.parts);
        current = outer.pop();
        current.parts.add(built);
        continue;
      }
      int form = in.readByte();
      if (form == BY_KRYO) {
        current.parts.add(kryo.readClassAndObject(in));
      } else if (form == RECORD) {
        Class<?> type = kryo.readClass(in).getType();
        outer.push(current);
        current = new Unfinished(Records.sizeOf(type), ps -> Records.create(type, ps.toArray()));
      } else {
        outer.push(current);
        current = new Unfinished(in.readVarInt(true), FORMS.get(form).build);
      }
    }
    return current.parts.toArray();
  }

  private static <V> void add(
      Class<V> type, Function<V, List<?>> parts, Function<List<@Nullable Object>, Object> build) {
    FORMS.add(new Form(type, any -> true, value -> parts.apply(type.cast(value)), build));
  }

  /** Serves the JDK's unmodifiable collections, which Kryo would create empty and then add to. */
  private static void addView(
      Class<?> type,
      Function<Object, List<?>> parts,
      Function<List<@Nullable Object>, Object> build) {
    Predicate<Object> isView =
        value ->
            value.getClass().getName().startsWith("java.util.")
                && value.getClass().isMemberClass()
                && !(value instanceof SortedSet<?> || value instanceof SortedMap<?, ?>);
    FORMS.add(new Form(type, isView, parts, build));
  }

  private static <P> P part(List<@Nullable Object> parts, int index, Class<P> type) {
    return type.cast(Objects.requireNonNull(parts.get(index)));
  }

  private static String text(List<@Nullable Object> parts) {
    return part(parts, 0, String.class);
  }

  /** Left to itself, the JDK turns {@code ::ffff:1.2.3.4} into an {@code Inet4Address}. */
  private static InetAddress address(List<@Nullable Object> parts) {
    byte[] bytes = part(parts, 0, byte[].class);
    try {
      return part(parts, 1, Boolean.class)
          ? Inet6Address.getByAddress(null, bytes, -1)
          : InetAddress.getByAddress(bytes);
    } catch (UnknownHostException e) {
      throw new KryoException(e);
    }
  }

  private static List<?> keysAndValues(Map<?, ?> map) {
    List<@Nullable Object> parts = new ArrayList<>();
    map.forEach((key, value) -> Collections.addAll(parts, key, value));
    return parts;
  }

  private static Object map(List<@Nullable Object> parts) {
    Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    for (int i = 0; i < parts.size(); i += 2) {
      map.put(parts.get(i), parts.get(i + 1));
    }
    return Collections.unmodifiableMap(map);
  }

  private static byte[] serialized(ParseError error) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    } catch (IOException e) {
      throw new KryoException(e);
    }
    return bytes.toByteArray();
  }

  private static Object deserialized(List<@Nullable Object> parts) {
    byte[] bytes = part(parts, 0, byte[].class);
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return in.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException(e);
    }
  }
}
