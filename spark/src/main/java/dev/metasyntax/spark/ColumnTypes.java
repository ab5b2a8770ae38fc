package dev.metasyntax.spark;

import java.lang.reflect.Array;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Works out the column of a Java type: a struct for a record, an array for a list, and so on. */
final class ColumnTypes {
  private final Map<Class<?>, ColumnType> chosen;

  /** Gives the column of a type in the place where it holds itself. */
  interface Recursion {
    ColumnType columnOf(Class<?> type, String path);
  }

  private final Recursion recursion;

  /** Takes the columns that the caller chose, which win over all others. */
  ColumnTypes(Map<Class<?>, ColumnType> chosen) {
    this(chosen, new JsonColumns(chosen)::of);
  }

  ColumnTypes(Map<Class<?>, ColumnType> chosen, Recursion recursion) {
    this.chosen = chosen;
    this.recursion = recursion;
  }

  /**
   * Returns the column of a type.
   *
   * @param path names the component in an error
   * @throws IllegalArgumentException if it or one of its parts has none
   */
  ColumnType of(Class<?> type, String path) {
    return of(type, null, path);
  }

  /** The holder is the record that has a component of this type, or one that contains it. */
  private ColumnType of(Type type, @Nullable Class<?> holder, String path) {
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], holder, path);
    } else if (type instanceof GenericArrayType array) {
      return array(of(array.getGenericComponentType(), holder, path));
    } else if (type instanceof Class<?> plain) {
      return ofClass(plain, holder, path);
    } else if (type instanceof ParameterizedType generic
        && generic.getRawType() instanceof Class<?> raw) {
      Type[] arguments = generic.getActualTypeArguments();
      if (chosen.containsKey(raw)) {
        return ofClass(raw, holder, path);
      } else if (raw == Optional.class) {
        ColumnType held = of(arguments[0], holder, path);
        return ColumnType.of(
            held.dataType(), value -> held.cell(((Optional<?>) value).orElse(null)));
      } else if (raw == List.class || raw == Set.class || raw == Collection.class) {
        return array(of(arguments[0], holder, path));
      } else if (raw == Map.class) {
        return map(of(arguments[0], holder, path), of(arguments[1], holder, path));
      }
    }
    throw noColumn(type, path);
  }

  private ColumnType ofClass(Class<?> type, @Nullable Class<?> holder, String path) {
    ColumnType known = chosen.containsKey(type) ? chosen.get(type) : ValueColumns.of(type);
    if (known != null) {
      return known;
    } else if (type.isArray()) {
      return array(of(type.getComponentType(), holder, path));
    } else if (holder != null && leadsTo(type, holder, new HashSet<>())) {
      return recursion.columnOf(type, path);
    }
    Class<?> record = type.isRecord() ? type : Records.generatedFor(type);
    if (record != null) {
      return struct(record, path);
    }
    ColumnType column = type.isSealed() ? choice(type, path) : ValueColumns.asText(type);
    if (column == null) {
      throw noColumn(type, path);
    }
    return column;
  }

  /** Returns whether a value of a type can be, or can contain, a certain record. */
  private boolean leadsTo(Type type, Class<?> record, Set<Type> seen) {
    Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
    return type.equals(record)
        || (!(raw instanceof Class<?> plain && chosen.containsKey(plain))
            && seen.add(type)
            && Records.typesIn(type).stream().anyMatch(part -> leadsTo(part, record, seen)));
  }

  private static IllegalArgumentException noColumn(Type type, String path) {
    boolean lacksText = type instanceof Class<?> plain && ValueColumns.isMadeFromText(plain);
    return new IllegalArgumentException(
        path
            + " is a "
            + type.getTypeName()
            + ", which has no column type; give it one with withColumnType, or "
            + (lacksText ? "let it declare toString" : "declare it as String"));
  }

  private static ColumnType array(ColumnType element) {
    return ColumnType.of(
        DataTypes.createArrayType(element.dataType(), element.nullable()),
        value -> {
          Object items = value instanceof Collection<?> all ? all.toArray() : value;
          @Nullable Object[] cells = new Object[Array.getLength(items)];
          for (int i = 0; i < cells.length; i++) {
            cells[i] = element.cell(Array.get(items, i));
          }
          return cells;
        });
  }

  @SuppressWarnings("deprecation") // The one conversion that Scala 2.12 and 2.13 both have.
  private static ColumnType map(ColumnType keys, ColumnType values) {
    return ColumnType.of(
        DataTypes.createMapType(keys.dataType(), values.dataType(), true),
        value -> {
          Map<@Nullable Object, @Nullable Object> cells = new LinkedHashMap<>();
          ((Map<?, ?>) value).forEach((key, held) -> cells.put(keys.cell(key), values.cell(held)));
          return scala.collection.JavaConverters.mapAsScalaMap(cells);
        });
  }

  private ColumnType struct(Class<?> record, String path) {
    RecordComponent[] components = record.getRecordComponents();
    if (components.length == 0) {
      // Parquet has no empty struct, and all that such a record says is that it is there.
      return ColumnType.of(DataTypes.BooleanType, value -> true);
    }
    StructType struct = new StructType();
    ColumnType[] columns = new ColumnType[components.length];
    for (int i = 0; i < columns.length; i++) {
      String name = components[i].getName();
      columns[i] = of(components[i].getGenericType(), record, path + "." + name);
      struct = add(struct, name, columns[i], path);
    }
    String[] names = struct.fieldNames();
    return ColumnType.of(
        struct,
        value -> {
          @Nullable Object[] cells = Records.componentsOf(record.cast(value));
          for (int i = 0; i < cells.length; i++) {
            cells[i] = cell(columns[i], cells[i], names[i]);
          }
          return RowFactory.create(cells);
        });
  }

  /** A sealed type is its {@code kind}, and a field for each subtype that has components. */
  private ColumnType choice(Class<?> sealed, String path) {
    List<Class<?>> kinds = Records.leavesOf(sealed);
    List<Class<?>> filled = new ArrayList<>(kinds);
    filled.removeIf(kind -> kind.isRecord() && kind.getRecordComponents().length == 0);
    boolean taken = filled.stream().anyMatch(k -> k.getSimpleName().equalsIgnoreCase("kind"));
    StructType struct = new StructType().add(taken ? "_kind" : "kind", DataTypes.StringType, true);
    ColumnType[] columns = new ColumnType[filled.size()];
    for (int i = 0; i < columns.length; i++) {
      String name = nameOf(filled.get(i));
      columns[i] = of(filled.get(i), path + "." + name);
      struct = add(struct, name, columns[i], path);
    }
    List<String> names = kinds.stream().map(ColumnTypes::nameOf).toList();
    return ColumnType.of(
        struct,
        value -> {
          int kind = 0;
          while (!kinds.get(kind).isInstance(value)) {
            kind++;
          }
          @Nullable Object[] cells = new Object[1 + columns.length];
          cells[0] = names.get(kind);
          int field = filled.indexOf(kinds.get(kind));
          if (field >= 0) {
            cells[1 + field] = cell(columns[field], value, names.get(kind));
          }
          return RowFactory.create(cells);
        });
  }

  private static String nameOf(Class<?> kind) {
    String name = kind.getSimpleName();
    return name.substring(0, 1).toLowerCase(Locale.ROOT) + name.substring(1);
  }

  private static @Nullable Object cell(ColumnType column, @Nullable Object value, String name) {
    try {
      return column.cell(value);
    } catch (ColumnType.Unfit unfit) {
      throw unfit.within(name);
    }
  }

  private static StructType add(StructType struct, String name, ColumnType column, String path) {
    requireFree(struct, name, path);
    return struct.add(name, column.dataType(), column.nullable());
  }

  /** Spark would refuse only the query that uses such a name. */
  static void requireFree(StructType struct, String name, String path) {
    if (has(struct, name)) {
      throw new IllegalArgumentException(
          path + " would have two columns named '" + name + "'; rename one of them");
    }
  }

  /** Ignores case, as Spark does. */
  static boolean has(StructType struct, String name) {
    return Stream.of(struct.fieldNames()).anyMatch(name::equalsIgnoreCase);
  }
}
