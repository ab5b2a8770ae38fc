package dev.metasyntax.spark;

import java.util.Objects;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Some bytes that Spark has read, most often a line, and where they came from.
 *
 * @param row the bytes, their file, and then the values of the partition columns
 */
record Piece(Row row) {
  byte[] bytes() {
    return row.isNullAt(0) ? new byte[0] : (byte[]) row.get(0);
  }

  @Nullable String file() {
    return row.getString(1);
  }

  @Nullable Object partition(int index) {
    return row.get(2 + index);
  }

  boolean isOfSameFile(Piece other) {
    return Objects.equals(file(), other.file());
  }
}
