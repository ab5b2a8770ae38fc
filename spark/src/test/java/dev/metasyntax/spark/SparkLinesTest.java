package dev.metasyntax.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkLinesTest {
  private static final SparkLines HITS =
      SparkLines.of(new Specs_HitParser(), Specs_HitRecord.class);
  private static final SparkLines ENTRIES =
      SparkLines.of(new Specs_EntryParser(), Specs_EntryRecord.class);
  private static final String HIT = "192.0.2.1 2026-03-02T09:00:01+01:00 ";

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
  void groupsTheLinesOfSeveralFiles() throws IOException {
    write("a.log", "\uFEFF" + HIT + "/ 200 10\r\n\r\n \u00A0\r\n" + HIT + "/é 404 -\r\n");
    write("b 1%.log", HIT + "/ 200 5\r" + HIT + "/\uFFFD 200 1");
    write("empty.log", "");
    gzip("c.log.gz", HIT + "/ 200 100\n" + HIT + "/é 404 -\n");

    Dataset<Row> hits = HITS.withFileColumn("file").read(spark, logs.toString());

    assertEquals(
        List.of("[/,200,115]", "[/é,404,null]", "[/\uFFFD,200,1]"),
        sorted(hits.groupBy("path", "status").sum("bytes")));
    assertEquals(
        List.of("[c.log.gz,2026-03-02 08:00:01]"),
        sorted(
            hits.where("bytes = 100")
                .selectExpr("substring_index(file, '/', -1)", "string(time)")));
  }

  @Test
  void aLargeFileIsSplitAndLosesNoLine() throws IOException {
    write("a.log", (HIT + "/é 200 1\r\n").repeat(2000));
    spark.conf().set("spark.sql.files.maxPartitionBytes", 9973);
    try {
      Dataset<Row> hits = HITS.read(spark, logs.toString());

      assertEquals(10, hits.javaRDD().getNumPartitions());
      assertEquals(List.of("[/é,2000]"), sorted(hits.groupBy("path").count()));
    } finally {
      spark.conf().unset("spark.sql.files.maxPartitionBytes");
    }
  }

  @Test
  void keepsBadLinesWithTheirFileTextAndError() throws IOException {
    String lines = HIT + "/ 200 1\n" + HIT + "/ OK 1\n" + HIT + "/é 200 1\n" + "x".repeat(201);
    Files.write(logs.resolve("a.log"), lines.getBytes(ISO_8859_1));

    Dataset<Row> hits = HITS.keepingBadLines("bad").read(spark, logs.toString());

    assertEquals(
        List.of(
            "[38,null,a.log,input.unexpected,/ OK 1]",
            "[37,null,a.log,line.undecodable,/\uFFFD 200 1]",
            "[200,null,a.log,input.too-long," + "x".repeat(165) + "]"),
        strings(
            hits.where("bad is not null")
                .selectExpr(
                    "bad.offset",
                    "status",
                    "substring_index(bad.file, '/', -1)",
                    "bad.code",
                    "substring(bad.text, 37)")));
    assertEquals(
        List.of("[200,null]", "[null,expected an integer for <status>, found 'OK']"),
        strings(hits.select("status", "bad.error")).subList(0, 2));
  }

  @Test
  void aBadLineFailsTheJobUnlessItIsKept() throws IOException {
    write("a.log", HIT + "/ OK 1\n");

    String message =
        assertThrows(SparkException.class, HITS.read(spark, logs.toString())::count).getMessage();

    assertTrue(message.contains("a.log"), message);
    assertTrue(message.contains(HIT + "/ OK 1\n" + " ".repeat(38) + "^\nexpected"), message);
  }

  @Test
  void readsOtherCharsets() throws IOException {
    Path latin = Files.write(logs.resolve("a.log"), "INFO café\r\n".getBytes(ISO_8859_1));
    Path wide =
        Files.write(logs.resolve("b.log"), "\uFEFFINFO 上\r\nINFO tea\r\n".getBytes(UTF_16LE));

    assertEquals(
        List.of("[INFO,café]"),
        strings(ENTRIES.withCharset(ISO_8859_1).read(spark, latin.toString())));
    assertEquals(
        List.of("[INFO,上]", "[INFO,tea]"),
        strings(ENTRIES.withCharset(UTF_16).read(spark, wide.toString())));
  }

  @Test
  void utf16IsNeverTakenForUtf8() throws IOException {
    Files.write(logs.resolve("a.log"), "\uFEFFINFO 上 x\nINFO tea\n".getBytes(UTF_16LE));

    Dataset<Row> entries = ENTRIES.keepingBadLines("bad").read(spark, logs.toString());

    assertEquals(List.of(), strings(entries.where("bad is null")));
    assertEquals("[line.cut-utf-16]", strings(entries.select("bad.code")).get(0));
  }

  @Test
  void readsEntriesOfSeveralLines() throws IOException {
    write("a 1%.log", "INFO up\nERROR failed\n\tat Main.main\nnonsense\n");
    gzip("b.log.gz", "ERROR again\r\n\tat A.a\r\n\tat B.b\r\n");

    Dataset<Row> entries =
        ENTRIES
            .withEntries(line -> line.startsWith("\t"))
            .keepingBadLines("bad")
            .read(spark, logs.toString());

    assertEquals(
        List.of(
            "[again\n\tat A.a\n\tat B.b,null]",
            "[failed\n\tat Main.main,null]",
            "[null,nonsense]",
            "[up,null]"),
        sorted(entries.select("message", "bad.text")));
  }

  @Test
  void everyBuiltInTypeSurvivesParquet() throws IOException {
    Dataset<Row> parsed =
        SparkLines.of(new Specs_EverythingParser(), Specs_EverythingRecord.class)
            .parse(lines(Specs.Everything.LINE));

    assertEquals(
        """
        string | string | a b
        any | string | é
        text | string | tea
        letter | string | x
        regex | string | (?is)a.c
        path | string | /tmp/a
        subpath | string | b
        real | double | 1.5
        single | float | 2.5
        exact | decimal(38,18) | 0.100000000000000000
        whole | bigint | -7
        small | smallint | 300
        tiny | tinyint | 8
        bigint | decimal(38,0) | 123456789012345678901234567890
        truth | boolean | true
        instant | timestamp | 1500-03-02 09:00:01.5
        offset | timestamp | 2026-03-02 08:00:01
        zoned | timestamp | 2026-07-02 07:00:01
        day | date | 1500-03-02
        local | timestamp_ntz | 2026-03-29 02:30:00
        duration | interval day to second | INTERVAL '0 01:30:00' DAY TO SECOND
        uuid | string | 123e4567-e89b-12d3-a456-426614174000
        url | string | https://shop.example/a
        locale | string | zh-Hant-TW
        ip | string | 2001:db8::7
        ipv4 | string | 192.0.2.1
        ipv6 | string | ::ffff:192.0.2.1
        cidr | string | 10.0.0.0/8
        hostname | string | shop
        domain | string | shop.example
        email | string | a@shop.example
        mac | string | 00:11:22:33:44:55
        port | int | 80
        ports | struct<first:int,last:int> | {80, 90}
        socket | struct<host:string,port:int> | {localhost, 80}
        mode | string | READ_WRITE
        clock | interval day to second | INTERVAL '0 09:00:01.5' DAY TO SECOND
        file | string | a.txt
        logged | timestamp | 2026-03-02 08:00:01
        seconds | timestamp | 2023-11-14 22:13:20.25
        millis | timestamp | 2023-11-14 22:13:20.25
        digits | bigint | 7
        hex | bigint | 31
        size | bigint | 1536
        code | string | ab
        sent | bigint | null
        either | struct<kind:string,ofDouble:struct<value:double>,ofBoolean:struct<value:boolean>> | {ofBoolean, null, {true}}
        a | int | 1
        b | bigint | null
        c | double | 2.5
        d | string | null
        e | int | null
        tags | array<string> | [x, y z]
        """,
        described(throughParquet(parsed)));
  }

  @Test
  void convertedTypesSurviveParquet() {
    Dataset<Row> parsed =
        SparkLines.of(new Specs_ConvertedParser(), Specs_ConvertedRecord.class)
            .parse(lines(Specs.Converted.LINE));

    assertEquals(
        """
        zone | string | Europe/Paris
        offset | string | +01:00
        charset | string | UTF-8
        currency | string | EUR
        period | struct<years:int,months:int,days:int> | {1, 2, 3}
        year | int | 2026
        month | string | 2026-03
        birthday | string | --03-02
        pin | string | 1234
        sku | string | tea-7
        user | struct<value:bigint> | {42}
        """,
        described(throughParquet(parsed)));
  }

  @Test
  void mapsOfListsAndOptionalsSurviveParquet() {
    Dataset<Row> parsed =
        SparkLines.of(new Specs_PairsParser(), Specs_PairsRecord.class)
            .parse(lines(Specs.Pairs.LINE));

    assertEquals(
        """
        query | map<string,array<int>> | {a -> [1, 3], b -> [2]}
        flags | map<string,int> | {x -> null, y -> 4}
        """,
        described(throughParquet(parsed)));
  }

  @Test
  void aTreeIsQueriedThroughItsJson() {
    Dataset<Row> trees =
        SparkLines.of(new Specs_TreeParser(), Specs.Tree.class).parse(lines("a(b(c))"));

    assertEquals(
        List.of("[a,c]"),
        strings(
            throughParquet(trees)
                .selectExpr("name", "get_json_object(children[0], '$.children[0].name')")));
  }

  @Test
  void aLongChainOfOperatorsIsOneRow() {
    Dataset<Row> sums =
        SparkLines.of(new Specs_ExprParser(), Specs.Expr.class)
            .parse(lines("7", "1" + "+1".repeat(50_000) + "+2"));

    assertEquals(
        List.of("[num,7,null,null]", "[sum,null,2,50001]"),
        sorted(
            sums.selectExpr(
                "kind",
                "num.value",
                "get_json_object(sum.right, '$.num.value')",
                "regexp_count(sum.left, 'value')")));
  }

  @Test
  void nestedValuesSurviveParquet() {
    Dataset<Row> parsed =
        SparkLines.of(new Specs_DrawingParser(), Specs_DrawingRecord.class)
            .parse(lines(Specs.Drawing.LINE));

    assertEquals(
        """
        from | struct<x:bigint,y:bigint> | {1, 2}
        shapes | array<struct<kind:string,circle:struct<radius:int>>> | [{circle, {3}}, {dot, null}]
        size | struct<w:bigint,h:bigint> | {4, 5}
        expiry | struct<kind:string,ex:struct<seconds:bigint>> | {ex, {60}}
        steps | array<struct<name:string,at:timestamp>> | \
        [{a, 2026-03-02 09:00:01}, {b, 2026-03-03 09:00:01}]
        modes | array<string> | [READ_WRITE, READ_ONLY]
        fields | map<string,interval day to second> | \
        {z -> INTERVAL '0 01:00:00' DAY TO SECOND, a -> INTERVAL '0 00:00:02' DAY TO SECOND}
        """,
        described(throughParquet(parsed)));
  }

  @Test
  void commandsAreAKindAndAStructEach() {
    Dataset<Row> till =
        SparkLines.of(new Specs_TillParser(), Specs_TillCommand.class)
            .keepingBadLines("bad")
            .parse(
                lines("sell tea 4.5", "close", "sell dust 1e-19", "sell moon 1e20", "sell 0 0e99"));

    String unfit =
        "[null,null,the value of sell.price does not fit its column of type decimal(38,18)]";
    assertEquals(
        List.of("[close,null,null]", unfit, unfit, "[sell,0.0,null]", "[sell,4.5,null]"),
        sorted(throughParquet(till).selectExpr("kind", "double(sell.price)", "bad.error")));
  }

  @Test
  void aTypeOfYourOwnGetsTheColumnThatYouChoose() {
    SparkLines books = SparkLines.of(new Specs_BookParser(), Specs_BookRecord.class);

    assertThrows(IllegalArgumentException.class, () -> books.read(spark, logs.toString()));
    assertEquals(
        List.of("[Emma,1816]"),
        strings(
            books
                .withColumnType(AtomicInteger.class, DataTypes.IntegerType, AtomicInteger::get)
                .parse(lines("Emma 1815 1816", null, ""))
                .selectExpr("title", "years[1]")));
  }

  private Dataset<Row> throughParquet(Dataset<Row> rows) {
    String table = logs.resolve("table").toString();
    spark.conf().set("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS");
    spark.conf().set("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED");
    rows.write().parquet(table);
    return spark.read().parquet(table);
  }

  /** Returns the name, type and value of each column of the first row. */
  private static String described(Dataset<Row> rows) {
    StructField[] fields = rows.schema().fields();
    Row values =
        rows.selectExpr(
                Stream.of(fields).map(f -> "string(`" + f.name() + "`)").toArray(String[]::new))
            .first();
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      String type = fields[i].dataType().catalogString();
      lines.add(fields[i].name() + " | " + type + " | " + values.get(i) + "\n");
    }
    return String.join("", lines);
  }

  private static Dataset<String> lines(String... lines) {
    return spark.createDataset(Stream.of(lines).toList(), Encoders.STRING());
  }

  private static List<String> strings(Dataset<Row> rows) {
    return rows.collectAsList().stream().map(Row::toString).toList();
  }

  private static List<String> sorted(Dataset<Row> rows) {
    return strings(rows).stream().sorted().toList();
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(logs.resolve(name), text);
  }

  private void gzip(String name, String text) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(logs.resolve(name)))) {
      out.write(text.getBytes(UTF_8));
    }
  }
}
