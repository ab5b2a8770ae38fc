package dev.metasyntax.samples.logs;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Parser;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.util.stream.Stream;

/** Digests the records of one log in constant memory. */
interface Summary<T> {
  Parser<T> parser();

  /** Parses a log. */
  default Stream<Line<T>> read(InputStream in, Charset charset) {
    return Lines.parse(parser(), in, charset);
  }

  void add(T entry);

  /** Prints what was added, with at most {@code top} rows in each ranking. */
  void print(PrintStream out, int top);
}
