package dev.metasyntax.spark;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/** The settings that are sent to the executors, and the work that is done there. */
@SuppressWarnings("serial") // SparkLines admits only serializable parsers and maps.
final class Job implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Parser<?> parser;
  private final Class<?> type;
  Map<Class<?>, ColumnType> chosen = Map.of();
  String charset = "UTF-8";
  SparkLines.@Nullable Continues continues;
  @Nullable String fileColumn;
  @Nullable String badColumn;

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
  }

  Rows rows() {
    return new Rows(type, chosen, fileColumn, badColumn);
  }

  /** Parses lines that Spark has cut: rows of a file's name and bytes. */
  Iterator<Row> readLines(Iterator<Row> lines) {
    Rows rows = rows();
    Charset encoding = Charset.forName(charset);
    return flatten(
        lines,
        line -> {
          String file = line.getString(0);
          byte[] bytes = line.isNullAt(1) ? new byte[0] : (byte[]) line.get(1);
          String text = new String(bytes, encoding);
          if (looksWide(bytes)) {
            ParseError error = ParseError.of(text, 0, List.of(), Message.of("line.cut-utf-16"));
            return List.of(rows.of(file, text, new Result.Failure<>(error))).iterator();
          } else if (text.indexOf('\uFFFD') >= 0) {
            // Lines tells undecodable bytes from a real U+FFFD.
            return Lines.entries(parser, new ByteArrayInputStream(bytes), encoding, any -> true)
                .map(entry -> rows.of(file, text, entry.result()))
                .iterator();
          }
          return isBlank(text)
              ? Collections.emptyIterator()
              : List.of(rows.of(file, text, parser.tryParse(text))).iterator();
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

  /** Reads whole files, which Spark could not cut in the right places. */
  Iterator<Row> readFiles(Iterator<String> files, Configuration hadoop) {
    Rows rows = rows();
    return flatten(
        files,
        file ->
            linesOf(parser, open(file, hadoop))
                .map(line -> rows.of(file, line.text(), line.result()))
                .iterator());
  }

  private <T> Stream<Line<T>> linesOf(Parser<T> typed, InputStream in) {
    return continues == null
        ? Lines.parse(typed, in, Charset.forName(charset))
        : Lines.entries(typed, in, Charset.forName(charset), continues);
  }

  /** Opens a file until the task ends, which it may do before the file does. */
  private static InputStream open(String file, Configuration hadoop) {
    Path path = new Path(URI.create(file));
    CompressionCodec codec = new CompressionCodecFactory(hadoop).getCodec(path);
    try {
      InputStream raw = closedWithTask(path.getFileSystem(hadoop).open(path));
      return codec == null ? raw : closedWithTask(codec.createInputStream(raw));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file, e);
    }
  }

  private static InputStream closedWithTask(InputStream in) {
    TaskCompletionListener close =
        task -> {
          try {
            in.close();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        };
    TaskContext.get().addTaskCompletionListener(close);
    return in;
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
