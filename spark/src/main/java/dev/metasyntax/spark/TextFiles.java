package dev.metasyntax.spark;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.text.TextFileFormat;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Reads files through Spark's text reader, which finds them, unpacks them and skips corrupt ones.
 * The first column of a dataset is the text, and the others are its partition columns.
 */
final class TextFiles {
  /** Spark's own name, {@code value}, would clash with a directory such as {@code value=3}. */
  private static final StructType TEXT =
      new StructType().add("metasyntax_text", DataTypes.StringType);

  /** Spark's text format, but each file goes to one task. Spark creates it by its name. */
  @SuppressWarnings("serial") // Only some versions of Spark make a format Serializable.
  public static final class Unsplit extends TextFileFormat {
    @Override
    public boolean isSplitable(
        SparkSession spark, scala.collection.immutable.Map<String, String> options, Path path) {
      return false;
    }
  }

  private TextFiles() {}

  /** Returns a row for each line. A large file is split among tasks. */
  static Dataset<Row> lines(SparkSession spark, Map<String, String> options, String[] paths) {
    return reader(spark, options).text(paths);
  }

  /** Returns the pieces between separators, in order and with all those of a file in one task. */
  static Dataset<Row> pieces(
      SparkSession spark, Map<String, String> options, String[] paths, byte[] separator) {
    return reader(spark, options)
        .format(Unsplit.class.getName())
        // Spark uses the encoding only to turn lineSep into bytes.
        .option("encoding", ISO_8859_1.name())
        .option("lineSep", new String(separator, ISO_8859_1))
        .load(paths);
  }

  private static DataFrameReader reader(SparkSession spark, Map<String, String> options) {
    return spark.read().options(options).schema(TEXT);
  }

  /** Spark cuts lines at the bytes CR and LF. ISO 2022 carries a state from line to line. */
  static boolean canCutLines(Charset charset) {
    return charset.canEncode()
        && Arrays.equals("\r\n".getBytes(charset), new byte[] {'\r', '\n'})
        && !charset.name().contains("2022");
  }

  /** Returns the bytes of a line feed, without the byte-order mark that an encoder may add. */
  static byte[] lineFeed(Charset charset) {
    if (!charset.canEncode()) {
      return new byte[] {'\n'};
    }
    byte[] two = "\n\n".getBytes(charset);
    return Arrays.copyOfRange(two, "\n".getBytes(charset).length, two.length);
  }
}
