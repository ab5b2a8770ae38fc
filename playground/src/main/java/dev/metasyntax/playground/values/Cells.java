package dev.metasyntax.playground.values;

import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.values.Shapes.Component;
import dev.metasyntax.playground.values.Shapes.Shape;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words values for the cells of a table, as in {@code [{count=2, name=tea}]}. */
public final class Cells {
  private final Shapes shapes;
  private final Map<Class<?>, Shape> known = new HashMap<>();

  /** Creates the cells of one parser's values. */
  public Cells(Shapes shapes) {
    this.shapes = shapes;
  }

  /**
   * Returns the cells of a value by their headings; an absent component's is empty. The subtypes of
   * a sealed type have no components in common, so such a value is one cell.
   */
  public Map<String, String> row(Object value) {
    Map<String, String> row = new LinkedHashMap<>();
    if (!Shapes.hasComponents(value) || shape(value).isCase() || isBare(value)) {
      row.put("value", text(value));
      return row;
    }
    for (Component component : shape(value).components()) {
      Object part = component.of(value);
      row.put(component.name(), part == null ? "" : text(part));
    }
    return row;
  }

  private boolean isBare(Object record) {
    return shape(record).components().isEmpty();
  }

  private Shape shape(Object record) {
    return known.computeIfAbsent(record.getClass(), shapes::of);
  }

  private String text(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, false, out);
    return out.toString();
  }

  private void write(@Nullable Object value, boolean inside, StringBuilder out) {
    if (value == null) {
      out.append("null");
    } else if (Shapes.hasComponents(value)) {
      record(value, inside, out);
    } else if (value instanceof Collection<?> elements) {
      String before = "";
      out.append('[');
      for (Object element : elements) {
        write(Shapes.present(element), true, out.append(before));
        before = ", ";
      }
      out.append(']');
    } else if (value instanceof Map<?, ?> entries) {
      entries(entries, out.append('{')).append('}');
    } else {
      out.append(scalar(Scalars.text(value), inside));
    }
  }

  private void record(Object record, boolean inside, StringBuilder out) {
    Shape shape = shape(record);
    if (shape.isWrapper()) {
      write(shape.components().get(0).of(record), inside, out);
      return;
    }
    Map<String, @Nullable Object> parts = new LinkedHashMap<>();
    shape.components().forEach(component -> parts.put(component.name(), component.of(record)));
    entries(parts, out.append(shape.isCase() ? shape.name() + "{" : "{")).append('}');
  }

  private StringBuilder entries(Map<?, ?> entries, StringBuilder out) {
    String before = "";
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      write(entry.getKey(), true, out.append(before));
      write(Shapes.present(entry.getValue()), true, out.append('='));
      before = ", ";
    }
    return out;
  }

  /** Quotes a text whose ends could not be seen otherwise. */
  private static String scalar(String text, boolean inside) {
    boolean unclear =
        text.isEmpty()
            || !text.equals(text.strip())
            || (inside && (text.contains(",") || text.equals("null")));
    return unclear ? '"' + Shown.text(text) + '"' : Shown.text(text);
  }
}
