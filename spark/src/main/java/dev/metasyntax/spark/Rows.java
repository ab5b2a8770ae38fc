package dev.metasyntax.spark;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Result;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Turns what a parser made of a line into a row. Each task builds its own. */
final class Rows {
  private static final StructType BAD_LINE =
      new StructType()
          .add("file", DataTypes.StringType, true)
          .add("text", DataTypes.StringType, true)
          .add("error", DataTypes.StringType, true)
          .add("code", DataTypes.StringType, true)
          .add("offset", DataTypes.IntegerType, false);

  private final ColumnType values;
  private final StructType schema;
  private final int width;
  private final int partitionCount;
  private final boolean hasFile;
  private final boolean keepsBadLines;

  Rows(
      Class<?> type,
      Map<Class<?>, ColumnType> chosen,
      @Nullable String fileColumn,
      @Nullable String badColumn,
      StructType partitions) {
    values = new ColumnTypes(chosen).of(type, type.getSimpleName());
    if (!(values.dataType() instanceof StructType struct)) {
      throw new IllegalArgumentException(type.getSimpleName() + " has no components");
    }
    StructType all = new StructType();
    for (StructField field : struct.fields()) {
      all = all.add(field.name(), field.dataType(), field.nullable() || badColumn != null);
    }
    if (fileColumn != null) {
      ColumnTypes.requireFree(all, fileColumn, type.getSimpleName());
      all = all.add(fileColumn, DataTypes.StringType, true);
    }
    if (badColumn != null) {
      ColumnTypes.requireFree(all, badColumn, type.getSimpleName());
      all = all.add(badColumn, BAD_LINE, true);
    }
    for (StructField partition : partitions.fields()) {
      String name = partition.name();
      // The text and the directory may both have a day, and neither is to be lost.
      while (ColumnTypes.has(all, name)) {
        name = "_" + name;
      }
      all = all.add(name, partition.dataType(), true);
    }
    schema = all;
    partitionCount = partitions.length();
    width = struct.length();
    hasFile = fileColumn != null;
    keepsBadLines = badColumn != null;
  }

  StructType schema() {
    return schema;
  }

  /** Returns the row of a line, or throws for a bad one that is not to be kept. */
  Row of(Piece origin, String text, Result<?> result) {
    if (result instanceof Result.Failure<?> failure) {
      return bad(origin, text, failure.error());
    }
    Row row;
    try {
      row = (Row) Objects.requireNonNull(values.cell(result.orElseThrow()));
    } catch (ColumnType.Unfit unfit) {
      Message reason = Message.of("line.unfit-value", unfit.path, unfit.dataType.simpleString());
      return bad(origin, text, ParseError.of(text, 0, List.of(), reason));
    }
    if (schema.length() == width) {
      return row;
    }
    @Nullable Object[] cells = cellsOf(origin);
    for (int i = 0; i < width; i++) {
      cells[i] = row.get(i);
    }
    return RowFactory.create(cells);
  }

  private Row bad(Piece origin, String text, ParseError error) {
    String file = origin.file();
    if (!keepsBadLines) {
      throw new IllegalArgumentException(
          "bad line"
              + (file == null ? "" : " in " + file)
              + " (keepingBadLines would keep it and go on):\n"
              + error.render(),
          new ParseException(error));
    }
    @Nullable Object[] cells = cellsOf(origin);
    cells[hasFile ? width + 1 : width] =
        RowFactory.create(file, text, error.message(), error.code(), error.offset());
    return RowFactory.create(cells);
  }

  private @Nullable Object[] cellsOf(Piece origin) {
    @Nullable Object[] cells = new Object[schema.length()];
    if (hasFile) {
      cells[width] = origin.file();
    }
    for (int i = 0; i < partitionCount; i++) {
      cells[cells.length - partitionCount + i] = origin.partition(i);
    }
    return cells;
  }
}
