package dev.metasyntax.playground.io;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;

/** Unpacks gzip, which it knows by its first bytes, and refuses what is no text. */
final class TextBytes {
  private static final int BLOCK = 1 << 16;
  private static final int LOOKED_AT = 4096;

  /** The control characters that logs hold: bell to carriage return, and escape. */
  private static final int USUAL_CONTROLS = 0x7F << 7 | 1 << 0x1B;

  private TextBytes() {}

  static InputStream of(InputStream raw, String name, Input.Watcher watcher) throws IOException {
    InputStream in = new Watched(raw, watcher);
    byte[] start = startOf(in);
    if (start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B) {
      in = new GZIPInputStream(new NeverDry(whole(start, in)), BLOCK);
      start = startOf(in);
    }
    if (isBinary(start)) {
      throw new UserError(name + " is not text; of packed files, only gzip is read");
    }
    return whole(start, in);
  }

  /** Reads only what has arrived so far, so that a pipe is not kept waiting. */
  private static byte[] startOf(InputStream in) throws IOException {
    byte[] start = new byte[LOOKED_AT];
    int length = Math.max(0, in.read(start));
    if (length == 1 && start[0] == 0x1F) {
      length += Math.max(0, in.read(start, 1, LOOKED_AT - 1));
    }
    return Arrays.copyOf(start, length);
  }

  /** An input that has ended is not asked again: a terminal would wait for a second Ctrl-D. */
  private static InputStream whole(byte[] start, InputStream rest) {
    return start.length == 0
        ? InputStream.nullInputStream()
        : new SequenceInputStream(new ByteArrayInputStream(start), rest);
  }

  /**
   * Looks for many kinds of control characters. One or two kinds may be delimiters, and zeros may
   * be UTF-16 or the hole that a crash left, of which {@code Lines} says more than we could.
   */
  private static boolean isBinary(byte[] start) {
    if (start.length > 1 && (start[0] & 0xFF) + (start[1] & 0xFF) == 0xFE + 0xFF) {
      return false; // The byte-order mark of UTF-16.
    }
    int kinds = 0;
    int controls = 0;
    int others = 0;
    for (byte b : start) {
      if (b < 0 || b >= ' ' || (USUAL_CONTROLS >> b & 1) != 0) {
        others++;
      } else {
        kinds |= 1 << b;
        controls += b == 0 ? 0 : 1;
      }
    }
    return Integer.bitCount(kinds) >= 3 && controls * 30 > others;
  }

  private static final class Watched extends FilterInputStream {
    private final Input.Watcher watcher;

    Watched(InputStream in, Input.Watcher watcher) {
      super(in);
      this.watcher = watcher;
    }

    @Override
    public int read(byte[] bytes, int from, int most) throws IOException {
      if (in.available() == 0) {
        watcher.waiting();
      }
      int length = in.read(bytes, from, most);
      watcher.advanced(Math.max(0, length));
      return length;
    }

    @Override
    public void close() {
      // Whoever opened the stream closes it.
    }
  }

  /** Without this, the JDK silently drops a further gzip member that a pipe has yet to deliver. */
  private static final class NeverDry extends FilterInputStream {
    NeverDry(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
