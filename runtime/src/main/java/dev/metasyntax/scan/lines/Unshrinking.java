package dev.metasyntax.scan.lines;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reads a file, and fails if it is cut meanwhile, which would otherwise look like its end. */
final class Unshrinking extends FilterInputStream {
  private long position;

  /** How far the file is known to have reached. */
  private long size;

  Unshrinking(InputStream file) throws IOException {
    super(file);
    this.size = file.available();
  }

  static IOException failure() {
    return new IOException("the file became shorter while it was read");
  }

  @Override
  public int read(byte[] into, int offset, int most) throws IOException {
    int count = in.read(into, offset, most);
    position += Math.max(count, 0);
    // A channel would tell the size too, but an interrupt closes it.
    long before = size;
    size = position + in.available();
    if (size < before) {
      throw failure();
    }
    return count;
  }
}
