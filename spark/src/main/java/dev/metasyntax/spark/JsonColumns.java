package dev.metasyntax.spark;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * The columns of types that hold themselves, which no schema can describe. Such a value is JSON in
 * the shape of its struct: {@code {"name":"a","children":[{"name":"b","children":[]}]}}.
 */
final class JsonColumns {
  /** Stands in a cell for a value that is not converted yet, so that no call goes deep. */
  private record Deferred(Class<?> type, Object value) {}

  /** A cell that is still to be written, after some punctuation. */
  private record Cell(String before, DataType type, @Nullable Object value) {}

  /** The column of one level of each type. Its cells have a {@link Deferred} for the next. */
  private final Map<Class<?>, ColumnType> levels = new HashMap<>();

  private final Set<Class<?>> started = new HashSet<>();
  private final Map<Class<?>, ColumnType> chosen;

  JsonColumns(Map<Class<?>, ColumnType> chosen) {
    this.chosen = chosen;
  }

  /**
   * Returns a column of JSON text.
   *
   * @throws IllegalArgumentException if a part of the type has no column
   */
  ColumnType of(Class<?> type, String path) {
    ColumnType deferred = deferred(type, path);
    return ColumnType.of(DataTypes.StringType, value -> write(deferred.cell(value)));
  }

  private ColumnType deferred(Class<?> type, String path) {
    if (started.add(type)) {
      levels.put(type, new ColumnTypes(chosen, this::deferred).of(type, path));
    }
    return ColumnType.of(DataTypes.StringType, value -> new Deferred(type, value));
  }

  /** Keeps a stack of its own, since a sum of 100,000 terms is a value that deep. */
  private String write(@Nullable Object root) {
    StringBuilder json = new StringBuilder();
    // Holds cells, and the brackets that close them.
    Deque<Object> todo = new ArrayDeque<>(List.of(new Cell("", DataTypes.StringType, root)));
    while (!todo.isEmpty()) {
      Object next = todo.pop();
      if (!(next instanceof Cell cell)) {
        json.append(next);
        continue;
      }
      json.append(cell.before);
      if (cell.value instanceof Deferred deferred) {
        ColumnType level = Objects.requireNonNull(levels.get(deferred.type));
        todo.push(new Cell("", level.dataType(), level.cell(deferred.value)));
      } else if (cell.value instanceof Row row && cell.type instanceof StructType struct) {
        open("{", fields(struct, row), "}", json, todo);
      } else if (cell.value != null && cell.type instanceof ArrayType array) {
        open("[", elements(array.elementType(), itemsOf(cell.value)), "]", json, todo);
      } else if (cell.value != null && cell.type instanceof MapType map) {
        openMap(map, itemsOf(cell.value), json, todo);
      } else {
        json.append(scalar(cell.value));
      }
    }
    return json.toString();
  }

  private static void open(
      String opener, List<Cell> parts, String closer, StringBuilder json, Deque<Object> todo) {
    json.append(opener);
    todo.push(closer);
    for (int i = parts.size() - 1; i >= 0; i--) {
      todo.push(parts.get(i));
      todo.push(i > 0 ? "," : "");
    }
  }

  /** A key of JSON is a text, so a map with other keys is a list of its entries. */
  private static void openMap(MapType map, List<?> pairs, StringBuilder json, Deque<Object> todo) {
    List<Tuple2<?, ?>> entries = new ArrayList<>();
    pairs.forEach(pair -> entries.add((Tuple2<?, ?>) pair));
    if (map.keyType() instanceof StringType
        && entries.stream().allMatch(entry -> entry._1() instanceof String)) {
      List<Cell> cells =
          entries.stream()
              .map(e -> new Cell(scalar(e._1()) + ":", map.valueType(), e._2()))
              .toList();
      open("{", cells, "}", json, todo);
    } else {
      StructType entry = new StructType().add("key", map.keyType()).add("value", map.valueType());
      List<Row> rows = entries.stream().map(e -> RowFactory.create(e._1(), e._2())).toList();
      open("[", elements(entry, rows), "]", json, todo);
    }
  }

  /** Leaves out the null fields, as Spark's {@code to_json} does. */
  private static List<Cell> fields(StructType struct, Row row) {
    List<Cell> cells = new ArrayList<>();
    for (int i = 0; i < struct.length(); i++) {
      StructField field = struct.apply(i);
      if (!row.isNullAt(i)) {
        cells.add(new Cell(quoted(field.name()) + ":", field.dataType(), row.get(i)));
      }
    }
    return cells;
  }

  private static List<Cell> elements(DataType type, List<?> items) {
    return items.stream().map(item -> new Cell("", type, item)).toList();
  }

  /** Takes all that Spark does for an array or a map, since a column may be the user's own. */
  private static List<?> itemsOf(Object cell) {
    List<@Nullable Object> items = new ArrayList<>();
    if (cell instanceof Collection<?> all) {
      items.addAll(all);
    } else if (cell instanceof Map<?, ?> map) {
      map.forEach((key, value) -> items.add(new Tuple2<>(key, value)));
    } else if (cell instanceof scala.collection.Iterable<?> all) {
      for (scala.collection.Iterator<?> each = all.iterator(); each.hasNext(); ) {
        items.add(each.next());
      }
    } else {
      for (int i = 0; i < Array.getLength(cell); i++) {
        items.add(Array.get(cell, i));
      }
    }
    return items;
  }

  private static String scalar(@Nullable Object value) {
    if (value instanceof BigDecimal exact) {
      return exact.stripTrailingZeros().toPlainString();
    } else if (value instanceof byte[] bytes) {
      return quoted(Base64.getEncoder().encodeToString(bytes));
    }
    boolean bare =
        value == null
            || value instanceof Boolean
            || (value instanceof Number number && Double.isFinite(number.doubleValue()));
    return bare ? String.valueOf(value) : quoted(String.valueOf(value));
  }

  private static String quoted(String text) {
    StringBuilder json = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        json.append(String.format("\\u%04x", (int) c));
      } else {
        json.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return json.append('"').toString();
  }
}
