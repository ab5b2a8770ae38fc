package dev.metasyntax.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.input_file_name;
import static org.apache.spark.sql.functions.lit;

import dev.metasyntax.Parser;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.encoders.ExpressionEncoder;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Reads text files with a parser into a dataset that has a column for each component of its record.
 * Blank lines are skipped. A bad line fails the job, unless {@link #keepingBadLines} is set.
 *
 * <pre>{@code
 * Dataset<Row> hits = SparkLines.of(new HitParser(), HitRecord.class).read(spark, "logs/*.gz");
 * }</pre>
 *
 * <p>Instances are immutable: each setting returns a new one.
 */
public final class SparkLines {
  /**
   * Turns a value into what its column holds.
   *
   * @param <V> the type of the value
   */
  public interface ToColumn<V> extends Function<V, @Nullable Object>, Serializable {}

  /** Tells whether a line belongs to the entry before it. */
  public interface Continues extends Predicate<String>, Serializable {}

  private final Job job;

  private SparkLines(Job job) {
    this.job = job;
  }

  /**
   * Reads with a parser, which must be serializable, as generated ones are.
   *
   * @param type what it yields: a record, or the sealed interface of some commands
   */
  public static <T> SparkLines of(Parser<T> parser, Class<T> type) {
    if (!(Objects.requireNonNull(parser, "parser") instanceof Serializable)) {
      throw new IllegalArgumentException(parser.getClass().getName() + " is not Serializable");
    }
    return new SparkLines(new Job(parser, Objects.requireNonNull(type, "type")));
  }

  /**
   * Keeps each bad line as a row. A further column gets this name, and holds the line's {@code
   * file}, {@code text}, {@code error}, {@code code} and {@code offset}; the columns of the record
   * are null there. For a good line it is null.
   */
  public SparkLines keepingBadLines(String column) {
    Job copy = new Job(job);
    copy.badColumn = Objects.requireNonNull(column, "column");
    return new SparkLines(copy);
  }

  /** Adds a column of this name with the file that each line came from. */
  public SparkLines withFileColumn(String column) {
    Job copy = new Job(job);
    copy.fileColumn = Objects.requireNonNull(column, "column");
    return new SparkLines(copy);
  }

  /** Reads files in a charset other than UTF-8. */
  public SparkLines withCharset(Charset charset) {
    Job copy = new Job(job);
    copy.charset = charset.name();
    return new SparkLines(copy);
  }

  /**
   * Reads entries that may span lines, as {@link dev.metasyntax.Lines#entries} does. Each file is
   * then read by one task.
   */
  public SparkLines withEntries(Continues continues) {
    Job copy = new Job(job);
    copy.continues = Objects.requireNonNull(continues, "continues");
    return new SparkLines(copy);
  }

  /**
   * Sets an option of Spark's file reader, such as {@code ignoreCorruptFiles}, {@code basePath} or
   * {@code pathGlobFilter}.
   *
   * @throws IllegalArgumentException for an option that would change where a line ends
   */
  public SparkLines withOption(String name, String value) {
    if (Stream.of("lineSep", "wholetext", "encoding").anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "the option " + name + " cannot be set; use withEntries or withCharset");
    }
    Map<String, String> options = new LinkedHashMap<>(job.options);
    options.put(name, Objects.requireNonNull(value, "value"));
    Job copy = new Job(job);
    copy.options = options;
    return new SparkLines(copy);
  }

  /**
   * Gives a column type to the components of a class of your own, or another one to those of a
   * built-in class.
   *
   * @param convert returns what a {@link Row} holds for that column type, or null
   */
  public <V> SparkLines withColumnType(Class<V> type, DataType column, ToColumn<V> convert) {
    if (type.isPrimitive()) {
      throw new IllegalArgumentException("a " + type + " keeps its column type; cast the column");
    }
    Objects.requireNonNull(column, "column");
    Objects.requireNonNull(convert, "convert");
    Map<Class<?>, ColumnType> chosen = new HashMap<>(job.chosen);
    chosen.put(type, ColumnType.of(column, value -> convert.apply(type.cast(value))));
    Job copy = new Job(job);
    copy.chosen = chosen;
    return new SparkLines(copy);
  }

  /**
   * Returns the columns of the dataset, except for partition columns, which the paths decide.
   *
   * @throws IllegalArgumentException if a component has no column type, or two have one name
   */
  public StructType schema() {
    return job.rows().schema();
  }

  /**
   * Reads files, directories or globs with Spark's text reader. Directories such as {@code
   * day=2026-03-02} add partition columns, after those of {@link #schema}.
   *
   * @throws IllegalArgumentException as {@link #schema} does, before any job starts
   */
  public Dataset<Row> read(SparkSession spark, String... paths) {
    Charset charset = Charset.forName(job.charset);
    boolean byLine = job.continues == null && TextFiles.canCutLines(charset);
    Dataset<Row> text =
        byLine
            ? TextFiles.lines(spark, job.options, paths)
            : TextFiles.pieces(spark, job.options, paths, TextFiles.lineFeed(charset));
    StructField[] fields = text.schema().fields();
    Job task = new Job(job);
    task.partitions = new StructType(Arrays.copyOfRange(fields, 1, fields.length));
    MapPartitionsFunction<Row, Row> read = byLine ? task::readLines : task::readFiles;
    return pieces(text, input_file_name()).mapPartitions(read, encoder(task));
  }

  /**
   * Parses text that is in a dataset already, which may be a stream. Each string is one entry, and
   * its file is null.
   *
   * @throws IllegalArgumentException as {@link #schema} does, before any job starts
   */
  public Dataset<Row> parse(Dataset<String> lines) {
    Job task = new Job(job);
    task.charset = StandardCharsets.UTF_8.name();
    Column noFile = lit(null).cast(DataTypes.StringType);
    return pieces(lines.toDF(), noFile)
        .mapPartitions((MapPartitionsFunction<Row, Row>) task::readLines, encoder(task));
  }

  /** Turns rows of a text and its partition columns into those of a {@link Piece}. */
  private static Dataset<Row> pieces(Dataset<Row> text, Column file) {
    // A directory can give a column any name, also one that Spark would take for a path.
    String[] names = new String[text.columns().length];
    Arrays.setAll(names, i -> "column" + i);
    List<Column> columns = new ArrayList<>(Stream.of(names).map(name -> col(name)).toList());
    // As a string, a line would have lost its undecodable bytes without a word.
    columns.set(0, columns.get(0).cast(DataTypes.BinaryType));
    columns.add(1, file.as("file"));
    return text.toDF(names).select(columns.toArray(Column[]::new));
  }

  /** Only the lenient encoder takes java.time whatever the session's settings are. */
  private static Encoder<Row> encoder(Job task) {
    return ExpressionEncoder.apply(task.rows().schema(), true);
  }
}
