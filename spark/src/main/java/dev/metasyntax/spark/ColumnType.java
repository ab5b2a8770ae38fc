package dev.metasyntax.spark;

import java.io.Serializable;
import org.apache.spark.sql.types.DataType;
import org.jspecify.annotations.Nullable;

/** How the values of one Java type are stored in a column. */
record ColumnType(DataType dataType, boolean nullable, Converter converter)
    implements Serializable {
  /** Turns a value into what Spark takes for the column's type. */
  interface Converter extends Serializable {
    @Nullable Object convert(Object value);
  }

  /** Thrown for a value that its column could not hold unchanged. */
  static final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where the value lies in the record, such as {@code items.price}. */
    final String path;

    final DataType dataType;

    Unfit(String path, DataType dataType) {
      super(null, null, false, false);
      this.path = path;
      this.dataType = dataType;
    }

    Unfit within(String name) {
      return new Unfit(path.isEmpty() ? name : name + "." + path, dataType);
    }
  }

  /** Returns a column that may hold null, as Spark assumes of every reference type. */
  static ColumnType of(DataType dataType, Converter converter) {
    return new ColumnType(dataType, true, converter);
  }

  @Nullable Object cell(@Nullable Object value) {
    return value == null ? null : converter.convert(value);
  }
}
