package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Reads input as a stream of what a subclass makes of each line that is not blank.
 *
 * @param <R> what a line becomes
 */
public abstract class LineReader<R> {
  final int maxLength;
  final @Nullable Predicate<? super String> continues;

  /**
   * Creates a reader.
   *
   * @param maxLength a longer line is cut, and has a flaw
   * @param continues picks the lines that continue the one before; null if each stands alone
   */
  protected LineReader(int maxLength, @Nullable Predicate<? super String> continues) {
    this.maxLength = maxLength;
    this.continues = continues;
  }

  /**
   * Makes something of a line, on any thread.
   *
   * @param before tells how many lines precede those that the number counts, which may take a pass
   *     over them; null if there are none
   */
  protected abstract R make(
      CharSequence text, @Nullable Flaw flaw, long number, @Nullable LongSupplier before);

  /** Opens a file, which is closed with the stream. */
  public final Stream<R> read(Path file, Charset charset) throws IOException {
    return FileStream.of(this, file, charset);
  }

  /** Reads bytes on one thread. */
  public final Stream<R> read(InputStream in, Charset charset) {
    return StreamSupport.stream(
        new LineStream<R>(this) {
          @Override
          LineSource open() throws IOException {
            return new Encoding(in, charset).lines(maxLength);
          }
        },
        false);
  }

  /** Reads chars on one thread. */
  public final Stream<R> read(Reader in) {
    return StreamSupport.stream(
        new LineStream<R>(this) {
          @Override
          LineSource open() {
            return new CharLines(in, true, CharLines.BUFFER, maxLength);
          }
        },
        false);
  }
}
