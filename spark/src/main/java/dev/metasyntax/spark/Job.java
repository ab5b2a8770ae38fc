package dev.metasyntax.spark;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The settings that are sent to the executors, and the work that is done there. */
@SuppressWarnings("serial") // SparkLines admits only serializable parsers and maps.
final class Job implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Parser<?> parser;
  private final Class<?> type;
  Map<Class<?>, ColumnType> chosen = Map.of();
  Map<String, String> options = Map.of();
  String charset = "UTF-8";
  SparkLines.@Nullable Continues continues;
  @Nullable String fileColumn;
  @Nullable String badColumn;
  StructType partitions = new StructType();

  Job(Parser<?> parser, Class<?> type) {
    this.parser = parser;
    this.type = type;
  }

  Job(Job other) {
    this(other.parser, other.type);
    chosen = other.chosen;
    charset = other.charset;
    continues = other.continues;
    fileColumn = other.fileColumn;
    badColumn = other.badColumn;
    partitions = other.partitions;
    options = other.options;
  }

  Rows rows() {
    return new Rows(type, chosen, fileColumn, badColumn, partitions);
  }

  /** Parses lines that Spark has cut, each the row of a {@link Piece}. */
  Iterator<Row> readLines(Iterator<Row> lines) {
    Rows rows = rows();
    Charset encoding = Charset.forName(charset);
    return flatten(
        lines,
        row -> {
          Piece line = new Piece(row);
          byte[] bytes = line.bytes();
          String text = new String(bytes, encoding);
          if (looksWide(bytes)) {
            ParseError error = ParseError.of(text, 0, List.of(), Message.of("line.cut-utf-16"));
            return List.of(rows.of(line, text, new Result.Failure<>(error))).iterator();
          } else if (text.indexOf('\uFFFD') >= 0) {
            // Lines tells undecodable bytes from a real U+FFFD.
            return Lines.entries(parser, new ByteArrayInputStream(bytes), encoding, any -> true)
                .map(entry -> rows.of(line, text, entry.result()))
                .iterator();
          }
          return isBlank(text)
              ? Collections.emptyIterator()
              : List.of(rows.of(line, text, parser.tryParse(text))).iterator();
        });
  }

  /** Spark cuts UTF-16 inside its line ends, which leaves their zero bytes at the edges. */
  private static boolean looksWide(byte[] line) {
    int mark = line.length < 2 ? 0 : (line[0] & 0xFF) << 8 | (line[1] & 0xFF);
    return mark == 0xFFFE
        || mark == 0xFEFF
        || (line.length > 0 && (line[0] == 0 || line[line.length - 1] == 0));
  }

  private static boolean isBlank(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!Character.isWhitespace(text.charAt(i)) && !Character.isSpaceChar(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Parses whole files, which Spark could not cut in the right places. */
  Iterator<Row> readFiles(Iterator<Row> pieces) {
    Rows rows = rows();
    return flatten(
        new FileStreams(pieces, TextFiles.lineFeed(Charset.forName(charset))),
        file ->
            linesOf(parser, file)
                .map(line -> rows.of(file.first, line.text(), line.result()))
                .iterator());
  }

  private <T> Stream<Line<T>> linesOf(Parser<T> typed, InputStream in) {
    return continues == null
        ? Lines.parse(typed, in, Charset.forName(charset))
        : Lines.entries(typed, in, Charset.forName(charset), continues);
  }

  /** The iterator of a stream's {@code flatMap} would hold all the rows of a file at once. */
  private static <S> Iterator<Row> flatten(Iterator<S> sources, Function<S, Iterator<Row>> read) {
    return new Iterator<>() {
      private Iterator<Row> current = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!current.hasNext() && sources.hasNext()) {
          current = read.apply(sources.next());
        }
        return current.hasNext();
      }

      @Override
      public Row next() {
        var unused = hasNext();
        return current.next();
      }
    };
  }
}
