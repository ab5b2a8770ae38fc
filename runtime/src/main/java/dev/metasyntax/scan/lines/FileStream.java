package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a file. A parallel stream splits it into sections where it can. Where the encoding
 * cannot be split, or the lines must arrive in order, other threads parse ahead of the one that
 * takes them.
 */
final class FileStream<R> extends LineStream<R> implements Runnable {
  private final InputStream in;
  private final Charset charset;

  /** False for a named pipe or a device, which could keep a thread that reads ahead waiting. */
  private final boolean regular;

  /** Opened with the stream, since the name may stand for another file by the first split. */
  private final @Nullable FileChannel channel;

  /** The size at the opening; zero for a file in {@code /proc} or not on a disk. */
  private final long size;

  private @Nullable Encoding encoding;
  private @Nullable FileSection whole;

  /** Whether other threads may help. */
  boolean parallel;

  /** Whether one thread must take all the lines, which others may still parse. */
  boolean inOrder;

  /**
   * What supplies the lines, if this does not: the last section, or the threads that work ahead.
   */
  private @Nullable Spliterator<R> delegate;

  private FileStream(LineReader<R> reader, Path file, Charset charset) throws IOException {
    super(reader);
    this.charset = charset;
    this.regular = Files.isRegularFile(file);
    this.in = Files.newInputStream(file);
    try {
      boolean onDisk = regular && file.getFileSystem().equals(FileSystems.getDefault());
      this.size = onDisk ? Files.size(file) : 0;
      this.channel = onDisk ? FileChannel.open(file) : null;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  static <R> Stream<R> of(LineReader<R> reader, Path file, Charset charset) throws IOException {
    FileStream<R> lines = new FileStream<>(reader, file, charset);
    return new Pipeline<>(lines, StreamSupport.stream(lines, false).onClose(lines));
  }

  private Encoding encoding() throws IOException {
    if (encoding == null) {
      encoding = new Encoding(size > 0 ? new Unshrinking(in, size) : in, charset);
    }
    return encoding;
  }

  @Override
  LineSource open() throws IOException {
    return encoding().lines(reader.maxLength);
  }

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    Spliterator<R> other = delegate();
    return other == null ? super.tryAdvance(action) : other.tryAdvance(action);
  }

  @Override
  public void forEachRemaining(Consumer<? super R> action) {
    Spliterator<R> other = delegate();
    if (other == null) {
      super.forEachRemaining(action);
    } else {
      other.forEachRemaining(action);
    }
  }

  private @Nullable Spliterator<R> delegate() {
    if (delegate == null && !isOpen() && regular && parallel) {
      delegate = new ParseAhead<>(this);
    }
    return delegate;
  }

  @Override
  public @Nullable Spliterator<R> trySplit() {
    parallel = true;
    try {
      if (delegate == null
          && !inOrder
          && !isOpen()
          && channel != null
          && channel.size() > 0
          && encoding().isBytewise()) {
        whole = new FileSection(channel, encoding().charset(), encoding().start(), size);
        delegate = new SectionStream<>(reader, whole);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return delegate == null ? null : delegate.trySplit();
  }

  @Override
  public long estimateSize() {
    try {
      return delegate != null
          ? delegate.estimateSize()
          : channel == null || channel.size() == 0 ? Long.MAX_VALUE : channel.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Closes the file. */
  @Override
  public void run() {
    try (in;
        channel) {
      if (whole != null && channel != null && channel.isOpen() && !whole.hasShrunk()) {
        whole.numberAll();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
