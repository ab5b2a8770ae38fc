package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of a section of a file. It splits in the middle, where the next entry starts. */
final class SectionStream<R> extends LineStream<R> {
  private FileSection section;
  private @Nullable ByteLines lines;

  SectionStream(LineReader<R> reader, FileSection section) {
    super(reader);
    this.section = section;
  }

  @Override
  LineSource open() {
    lines = section.open(reader.maxLength);
    return lines;
  }

  @Override
  FileSection section() {
    return section;
  }

  @Override
  void ended() {
    section.counted(Objects.requireNonNull(lines).number);
  }

  @Override
  public @Nullable Spliterator<R> trySplit() {
    long offset;
    try {
      offset = isOpen() ? -1 : startAfterMiddle();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (offset < 0) {
      return null;
    }
    FileSection.Halves halves = section.splitAt(offset);
    section = halves.second();
    return new SectionStream<>(reader, halves.first());
  }

  /** Returns the offset of the first entry that starts after the middle, or -1 if none does. */
  private long startAfterMiddle() throws IOException {
    ByteLines later = section.fromMiddle(reader.maxLength);
    later.skip();
    Predicate<? super String> continues = reader.continues;
    if (continues == null) {
      return later.skip() ? later.offset() : -1;
    }
    while (later.advance()) {
      if (!continues.test(later.text.toString())) {
        return later.offset();
      }
    }
    return -1;
  }

  /** Counts bytes, as no more is known. */
  @Override
  public long estimateSize() {
    try {
      return section.size();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
