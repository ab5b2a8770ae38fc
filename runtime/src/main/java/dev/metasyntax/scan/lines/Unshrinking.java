package dev.metasyntax.scan.lines;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads a file, and fails if it is cut meanwhile, which would otherwise look like its end. */
final class Unshrinking extends FilterInputStream {
  private final long size;

  private long position;

  /** Takes a file at its start, and the size that it has there. */
  Unshrinking(InputStream file, long size) {
    super(file);
    this.size = size;
  }

  static IOException failure() {
    return new IOException("the file became shorter while it was read");
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    int count = in.read(into, offset, most);
    position += Math.max(count, 0);
    // The files of /sys are shorter than they say, and still say so at their end.
    if (count < 0 && position + in.available() < size) {
      throw failure();
    }
    return count;
  }
}
