package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Some whole lines of a file, which one thread reads or which are split in two again.
 *
 * <p>The number of its first line is worked out only when somebody asks. Reading a section counts
 * its lines, so the file is passed over twice only if that question comes early.
 */
final class FileSection implements LongSupplier {
  private final FileChannel file;
  private final Charset charset;
  private final long start;

  /** The last section has no end, since a log may grow while it is read. */
  private final long end;

  /** The size of the whole file when it was opened. */
  private final long fileSize;

  private final @Nullable FileSection parent;
  private volatile @Nullable Halves halves;
  private volatile boolean opened;

  // Both are negative until they are known.
  private volatile long lines = -1;
  private volatile long linesBefore = -1;

  record Halves(FileSection first, FileSection second) {}

  /** Creates the section that holds all the lines of a file. */
  FileSection(FileChannel file, Charset charset, long start, long fileSize) {
    this.file = file;
    this.charset = charset;
    this.fileSize = fileSize;
    this.start = start;
    this.end = Long.MAX_VALUE;
    this.parent = null;
  }

  private FileSection(FileSection parent, long start, long end) {
    this.file = parent.file;
    this.charset = parent.charset;
    this.fileSize = parent.fileSize;
    this.start = start;
    this.end = end;
    this.parent = parent;
  }

  /** Returns the number of bytes. */
  long size() throws IOException {
    return Math.max(0, (end == Long.MAX_VALUE ? file.size() : end) - start);
  }

  boolean hasShrunk() throws IOException {
    return file.size() < fileSize;
  }

  /** Returns the lines from the middle byte on, of which the first may lack its start. */
  ByteLines fromMiddle(int maxLength) throws IOException {
    return from(start + size() / 2, 1 << 12, maxLength);
  }

  /** Splits this section at the start of a line. */
  Halves splitAt(long offset) {
    Halves both =
        new Halves(new FileSection(this, start, offset), new FileSection(this, offset, end));
    halves = both;
    return both;
  }

  /** Returns the lines for a stream, which may ask for their numbers at any later time. */
  ByteLines open(int maxLength) {
    opened = true;
    return from(start, ByteLines.BUFFER, maxLength);
  }

  /** Notes how many lines the stream has found. */
  void counted(long count) {
    lines = count;
  }

  /** Returns how many lines of the file come before this section. */
  @Override
  public long getAsLong() {
    long before = linesBefore;
    if (before < 0) {
      Halves siblings = parent == null ? null : parent.halves;
      before = siblings != null && siblings.second == this ? siblings.first.lines() : 0;
      before += parent == null ? 0 : parent.getAsLong();
      linesBefore = before;
    }
    return before;
  }

  /** Numbers every section that was read, which cannot be done once the file is closed. */
  void numberAll() {
    Halves both = halves;
    if (both != null) {
      both.first.numberAll();
      both.second.numberAll();
    } else if (opened) {
      linesBefore = getAsLong();
    }
  }

  private long lines() {
    Halves both = halves;
    // From the back, so that threads that ask at once count different sections.
    return both == null ? count() : both.second.lines() + both.first.lines();
  }

  private synchronized long count() {
    if (lines < 0) {
      ByteLines all = from(start, ByteLines.BUFFER, 0);
      try {
        // The thread that reads this section may finish first.
        while (lines < 0) {
          if (!all.skip()) {
            lines = all.number;
          }
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return lines;
  }

  private ByteLines from(long offset, int capacity, int maxLength) {
    ByteBuffer buffer = ByteBuffer.allocate(capacity).limit(0);
    return new ByteLines(new Bytes(offset), buffer, offset, charset, maxLength);
  }

  /** Reads up to the end of the section. Any number of these can share the file. */
  private final class Bytes extends InputStream {
    private long position;

    Bytes(long position) {
      this.position = position;
    }

    @Override
    public int read(byte[] into, int offset, int most) throws IOException {
      if (position >= end) {
        return -1;
      }
      int wanted = (int) Math.min(most, end - position);
      int count = file.read(ByteBuffer.wrap(into, offset, wanted), position);
      if ((count < wanted && hasShrunk()) || (count < 0 && end != Long.MAX_VALUE)) {
        throw Unshrinking.failure();
      }
      position += Math.max(count, 0);
      return count;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }
  }
}
