package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a source one by one, as they are asked for. */
abstract class LineStream<R> implements Spliterator<R> {
  final LineReader<R> reader;
  private @Nullable LineSource source;

  LineStream(LineReader<R> reader) {
    this.reader = reader;
  }

  /** Starts to read. It is called once, when the first line is wanted. */
  abstract LineSource open() throws IOException;

  /** Returns the part of a file in which the source counts its lines, or null for all the input. */
  @Nullable FileSection section() {
    return null;
  }

  final boolean isOpen() {
    return source != null;
  }

  /** Is called when the source has no more lines. */
  void ended() {}

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    LineSource lines = nextLine();
    if (lines != null) {
      action.accept(reader.make(lines.text, lines.flaw(), lines.number, section()));
    }
    return lines != null;
  }

  @Override
  public void forEachRemaining(Consumer<? super R> action) {
    FileSection section = section();
    for (LineSource lines = nextLine(); lines != null; lines = nextLine()) {
      action.accept(reader.make(lines.text, lines.flaw(), lines.number, section));
    }
  }

  /** Returns the source at its next line, or null at its end. */
  final @Nullable LineSource nextLine() {
    try {
      if (source == null) {
        source = reader.continues == null ? open() : new Entries(open(), reader.continues);
      }
      if (source.advance()) {
        return source;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    ended();
    return null;
  }

  /** Never splits: the batches that the JDK would buffer grow with the input. */
  @Override
  public @Nullable Spliterator<R> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return ORDERED | NONNULL;
  }
}
