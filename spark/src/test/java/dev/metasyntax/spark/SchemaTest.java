package dev.metasyntax.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** What is settled before a job starts, so none of this needs a session. */
class SchemaTest {
  private static final SparkLines HITS =
      SparkLines.of(new Specs_HitParser(), Specs_HitRecord.class);
  private static final SparkLines BOOKS =
      SparkLines.of(new Specs_BookParser(), Specs_BookRecord.class);

  @Test
  void onlyAPrimitiveThatMustBeThereIsNotNullable() {
    assertEquals(List.of("status"), required(HITS));
    assertEquals(List.of(), required(HITS.keepingBadLines("bad")));
  }

  @Test
  void aComponentWithoutAColumnTypeIsNamed() {
    assertEquals(
        "Specs_BookRecord.years is a java.util.concurrent.atomic.AtomicInteger, which has no"
            + " column type; give it one with withColumnType, or declare it as String",
        refusal(BOOKS::schema));
    assertEquals(
        "struct<title:string,years:array<int>>",
        BOOKS
            .withColumnType(AtomicInteger.class, DataTypes.IntegerType, AtomicInteger::get)
            .schema()
            .catalogString());
  }

  @Test
  void anOptionThatMovesTheEndsOfLinesIsRefused() {
    assertEquals(
        "the option WholeText cannot be set; use withEntries or withCharset",
        refusal(() -> HITS.withOption("WholeText", "true")));
  }

  @Test
  void twoColumnsOfOneNameAreRefused() {
    assertEquals(
        "Specs_HitRecord would have two columns named 'Path'; rename one of them",
        refusal(HITS.withFileColumn("Path")::schema));
  }

  private static List<String> required(SparkLines lines) {
    return Stream.of(lines.schema().fields())
        .filter(field -> !field.nullable())
        .map(StructField::name)
        .toList();
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }
}
