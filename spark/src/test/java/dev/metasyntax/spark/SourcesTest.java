package dev.metasyntax.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.Zstd;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Lines and entries come from the same files as those of {@code spark.read().text}. */
class SourcesTest {
  private static final SparkLines LINES =
      SparkLines.of(new Specs_EntryParser(), Specs_EntryRecord.class);
  private static final SparkLines ENTRIES = LINES.withEntries(line -> line.startsWith("\t"));

  private static SparkSession spark;

  @TempDir Path logs;

  @BeforeAll
  static void start(@TempDir Path directory) {
    spark = LocalSpark.in(directory).getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void compressedFilesAreUnpackedAsSparkDoes() throws IOException {
    write("a.log.zst", Zstd.compress("INFO zst\n".getBytes(UTF_8)));
    write("b.log.gzip", gzip("INFO gzip\n"));
    write("c.log.GZ", gzip("INFO capitals\n"));
    write("_hidden.log", "INFO hidden\n");

    List<String> text = strings(spark.read().text(logs.toString()));

    assertEquals(List.of("[INFO capitals]", "[INFO gzip]", "[INFO zst]"), text);
    assertEquals(text, asText(LINES));
    assertEquals(text, asText(ENTRIES));
  }

  @Test
  void corruptFilesGiveTheLinesThatSparkSaves() throws IOException {
    byte[] whole =
        gzip(
            IntStream.range(0, 3000)
                .mapToObj(n -> "INFO " + n + "\n")
                .collect(Collectors.joining()));
    write("cut.log.gz", Arrays.copyOf(whole, whole.length / 2));
    write("garbage.log.gz", "no gzip at all");
    write("sound.log", "INFO sound\n");

    assertThrows(SparkException.class, () -> asText(ENTRIES));
    List<String> text =
        strings(spark.read().option("ignoreCorruptFiles", true).text(logs.toString()));
    assertTrue(text.contains("[INFO sound]") && text.contains("[INFO 0]"), text::toString);
    assertEquals(text, asText(LINES.withOption("ignoreCorruptFiles", "true")));
    spark.conf().set("spark.sql.files.ignoreCorruptFiles", true);
    try {
      assertEquals(text, asText(ENTRIES));

      write("sound.log", "nonsense\n");
      assertThrows(SparkException.class, () -> asText(ENTRIES), "a bad line is no corrupt file");
    } finally {
      spark.conf().unset("spark.sql.files.ignoreCorruptFiles");
    }
  }

  @Test
  void partitionColumnsAreKept() throws IOException {
    write("day=2026-03-02/level=1/value=a b/x.y=7/a.log", "INFO up\nnonsense\n");
    write("day=2026-03-03/level=2/value=c/x.y=8/a.log", "ERROR down\n");

    for (SparkLines mode : List.of(LINES, ENTRIES)) {
      Dataset<Row> rows =
          mode.withFileColumn("file").keepingBadLines("bad").read(spark, logs.toString());

      assertEquals(
          "[level, message, file, bad, day, _level, value, x.y]", Arrays.toString(rows.columns()));
      assertEquals(
          List.of(
              "[ERROR,null,2026-03-04,2,c,8]",
              "[INFO,null,2026-03-03,1,a b,7]",
              "[null,nonsense,2026-03-03,1,a b,7]"),
          strings(rows.selectExpr("level", "bad.text", "day + 1", "_level", "value", "`x.y`")));
    }
    assertEquals(
        List.of("[down,2026-03-03]"),
        strings(
            ENTRIES
                .withOption("basePath", logs.toString())
                .read(spark, logs + "/day=*-03")
                .select("message", "day")));
  }

  @Test
  void anEntryIsNeitherCutByASplitNorJoinedToTheNextFile() throws IOException {
    write("large.log", "ERROR failed\n\tat A.a\r\n\r\n\tat B.b\n".repeat(500));
    write("small/a.log", "ERROR last");
    write("small/b.log", "\tat C.c\n");
    spark.conf().set("spark.sql.files.maxPartitionBytes", 997);
    spark.conf().set("spark.sql.files.openCostInBytes", 0);
    spark.conf().set("spark.sql.files.minPartitionNum", 1);
    try {
      Dataset<Row> entries =
          ENTRIES.keepingBadLines("bad").read(spark, logs + "/large.log", logs + "/small/*");

      assertEquals(2, entries.javaRDD().getNumPartitions());
      assertEquals(
          List.of("[failed\n\tat A.a\n\n\tat B.b,null,500]", "[last,null,1]", "[null,\tat C.c,1]"),
          strings(entries.groupBy("message", "bad.text").count()));
    } finally {
      spark.conf().unset("spark.sql.files.maxPartitionBytes");
      spark.conf().unset("spark.sql.files.openCostInBytes");
      spark.conf().unset("spark.sql.files.minPartitionNum");
    }
  }

  /** These characters hold the bytes of LF and CR, and the last file ends with one. */
  @Test
  void wideCharactersSurviveWhereSparkCuts() throws IOException {
    String text = "INFO 上不\u0A15\r\nINFO \u0100\u0A15\u0100\n";
    List<String> expected = List.of("[INFO \u0100\u0A15\u0100]", "[INFO 上不\u0A15]");
    for (Charset charset : List.of(UTF_16BE, UTF_16LE)) {
      write("a.log", ("\uFEFF" + text).getBytes(charset));
      assertEquals(expected, asText(LINES.withCharset(UTF_16)));
      assertEquals(expected, asText(ENTRIES));
    }
    write("a.log", "INFO \u0A15".getBytes(UTF_16LE));
    assertEquals(List.of("[INFO \u0A15]"), asText(LINES.withCharset(UTF_16LE)));
  }

  private List<String> asText(SparkLines lines) {
    return strings(lines.read(spark, logs.toString()).selectExpr("concat(level, ' ', message)"));
  }

  private static List<String> strings(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(Row::toString).sorted().toList();
  }

  private void write(String name, String text) throws IOException {
    write(name, text.getBytes(UTF_8));
  }

  private void write(String name, byte[] bytes) throws IOException {
    Files.createDirectories(logs.resolve(name).getParent());
    Files.write(logs.resolve(name), bytes);
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }
}
