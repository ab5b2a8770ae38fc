package dev.metasyntax.playground.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.values.Shapes.Component;
import dev.metasyntax.playground.values.Shapes.Shape;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes values as JSON: a record is an object, and a subtype of a sealed type says its name. */
public final class ValueJson {
  /** No component can have this name unless the user goes out of their way. */
  private static final String TYPE_KEY = "$type";

  /** A shape, with the text that stands before each of its components already encoded. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Layout(Shape shape, byte[] opening, List<byte[]> keys) {}

  private final Shapes shapes;
  private final Map<Class<?>, Layout> layouts = new HashMap<>();
  private final JsonBytes out = new JsonBytes();

  /** Starts with an empty buffer. */
  public ValueJson(Shapes shapes) {
    this.shapes = shapes;
  }

  /** Returns one value as UTF-8. */
  public static byte[] of(Object value) {
    ValueJson json = new ValueJson(Shapes.PLAIN);
    json.value(value);
    return Arrays.copyOf(json.out.array(), json.out.length());
  }

  /** Adds a value and a line break to the buffer; or nothing, if an accessor throws. */
  public void line(Object value) {
    int before = out.length();
    try {
      value(value);
    } catch (RuntimeException e) {
      out.cut(before);
      throw e;
    }
    out.put('\n');
  }

  /** Returns the number of bytes in the buffer. */
  public int size() {
    return out.length();
  }

  /** Moves the buffer to the output. */
  public void drainTo(Terminal terminal) {
    int length = out.length();
    out.cut(0);
    if (length > 0) {
      terminal.write(out.array(), length);
    }
  }

  private void value(@Nullable Object value) {
    if (value instanceof String text) {
      out.quote(text);
    } else if (value == null || value instanceof Boolean || isNumber(value)) {
      out.put(String.valueOf(value));
    } else if (value instanceof Instant
        || value instanceof LocalDateTime
        || value instanceof InetAddress) {
      // The last branch would do, but a failed test for an interface is slow, and logs have many.
      out.quote(Scalars.text(value));
    } else if (Shapes.hasComponents(value)) {
      record(value);
    } else if (value instanceof Collection<?> elements) {
      array(elements);
    } else if (value instanceof Map<?, ?> entries) {
      map(entries);
    } else {
      out.quote(Scalars.text(value));
    }
  }

  /** JSON has no NaN or infinity, so those become text. */
  private static boolean isNumber(Object value) {
    return value instanceof Long
        || value instanceof Integer
        || (value instanceof Double number && Double.isFinite(number))
        || (value instanceof Float small && Float.isFinite(small))
        || value instanceof Short
        || value instanceof Byte
        || value instanceof BigInteger
        || value instanceof BigDecimal;
  }

  private void record(Object record) {
    Layout layout = layouts.computeIfAbsent(record.getClass(), this::layoutOf);
    List<Component> components = layout.shape.components();
    if (layout.shape.isWrapper()) {
      value(components.get(0).of(record));
      return;
    }
    out.put(layout.opening);
    for (int i = 0; i < components.size(); i++) {
      out.put(layout.keys.get(i));
      value(components.get(i).of(record));
    }
    out.put('}');
  }

  private Layout layoutOf(Class<?> type) {
    Shape shape = shapes.of(type);
    List<byte[]> keys = new ArrayList<>();
    for (Component component : shape.components()) {
      String comma = shape.isCase() || !keys.isEmpty() ? "," : "";
      keys.add((comma + '"' + component.name() + "\":").getBytes(UTF_8));
    }
    String opening = shape.isCase() ? "{\"" + TYPE_KEY + "\":\"" + shape.name() + '"' : "{";
    return new Layout(shape, opening.getBytes(UTF_8), keys);
  }

  private void array(Collection<?> elements) {
    char before = '[';
    for (Object element : elements) {
      out.put(before);
      value(Shapes.present(element));
      before = ',';
    }
    out.put(elements.isEmpty() ? "[]" : "]");
  }

  private void map(Map<?, ?> entries) {
    char before = '{';
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      out.put(before);
      out.quote(Scalars.text(entry.getKey()));
      out.put(':');
      value(Shapes.present(entry.getValue()));
      before = ',';
    }
    out.put(entries.isEmpty() ? "{}" : "}");
  }
}
