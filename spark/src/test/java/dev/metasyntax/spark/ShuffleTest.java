package dev.metasyntax.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Result;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.Tuple2;

/** Records in an RDD, under each of Spark's serializers. */
class ShuffleTest {
  @TempDir Path directory;

  /** Lists the records, as a job that requires registration must. */
  public static final class Listed extends RecordRegistrator {
    public Listed() {
      super(
          Specs_EverythingRecord.class,
          Specs_ConvertedRecord.class,
          Specs_PairsRecord.class,
          Specs.Tree.class,
          Specs.Expr.class,
          Specs_HitRecord.class,
          Specs_TillCommand.class,
          Specs_DrawingRecord.class);
    }
  }

  @Test
  void javaSerialization() throws IOException {
    try (SparkSession spark = LocalSpark.in(directory).getOrCreate()) {
      shufflesRecords(spark);
    }
  }

  @Test
  void kryo() throws IOException {
    try (SparkSession spark = kryo(RecordRegistrator.class).getOrCreate()) {
      shufflesRecords(spark);
      List<Object> bare = List.of(Optional.of(Path.of("a")), OptionalLong.empty(), Path.of("b"));
      assertEquals(bare, shuffled(spark, bare));
    }
  }

  @Test
  void kryoThatRequiresRegistration() throws IOException {
    try (SparkSession spark =
        kryo(Listed.class).config("spark.kryo.registrationRequired", "true").getOrCreate()) {
      shufflesRecords(spark);
    }
  }

  private SparkSession.Builder kryo(Class<?> registrator) {
    return LocalSpark.in(directory)
        .config("spark.serializer", KryoSerializer.class.getName())
        .config("spark.kryo.registrator", registrator.getName());
  }

  private static void shufflesRecords(SparkSession spark) {
    List<Object> values =
        List.of(
            new Specs_HitParser().parse("192.0.2.1 2026-03-02T09:00:01Z / 200 -"),
            new Specs_HitParser().tryParse("::1 2026-03-02T09:00:01Z / 200 7"),
            new Specs_HitParser().tryParse("nonsense"),
            new Specs_TillParser().parse("close"),
            new Specs_TreeParser().parse("a(b(c),d)"),
            new Specs_ExprParser().parse("1 + (2 + 3)"),
            new Specs_PairsParser().parse(Specs.Pairs.LINE),
            new Specs_DrawingParser().parse(Specs.Drawing.LINE));
    List<Object> arrived = shuffled(spark, values);
    assertEquals(values, arrived);
    assertEquals(values.toString(), arrived.toString(), "the order of sets and maps");
    assertEquals("input.unexpected", ((Result.Failure<?>) arrived.get(2)).error().code());

    Specs_ConvertedRecord converted = new Specs_ConvertedParser().parse(Specs.Converted.LINE);
    ColumnType columns = new ColumnTypes(Map.of()).of(Specs_ConvertedRecord.class, "");
    assertEquals(columns.cell(converted), columns.cell(shuffled(spark, List.of(converted)).get(0)));

    // A Pattern equals only itself, so this record is compared by what it says.
    Specs_EverythingRecord sent = new Specs_EverythingParser().parse(Specs.Everything.LINE);
    Specs_EverythingRecord copy = (Specs_EverythingRecord) shuffled(spark, List.of(sent)).get(0);
    assertEquals(sent.regex().flags(), copy.regex().flags());
    assertTrue(copy.socket().isUnresolved());
    assertEquals(withoutAddress(sent), withoutAddress(copy));
    assertEquals(sent.ipv6(), copy.ipv6());
  }

  private static String withoutAddress(Specs_EverythingRecord record) {
    return record.toString().replaceAll("ipv6=[^,]*", "");
  }

  /** Sends each value through a shuffle, and back to the driver. */
  private static List<Object> shuffled(SparkSession spark, List<Object> values) {
    return JavaSparkContext.fromSparkContext(spark.sparkContext())
        .parallelize(values, 2)
        .zipWithIndex()
        .mapToPair(Tuple2::swap)
        .groupByKey(1)
        .map(group -> new Tuple2<>(group._1(), group._2().iterator().next()))
        .collect()
        .stream()
        .sorted((a, b) -> Long.compare(a._1(), b._1()))
        .map(Tuple2::_2)
        .toList();
  }
}
