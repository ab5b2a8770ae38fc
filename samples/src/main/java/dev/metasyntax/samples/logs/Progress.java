package dev.metasyntax.samples.logs;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;

/** Shows how much of a large file has been read, on one line of a terminal. */
final class Progress {
  /** A smaller file is read before anybody wonders. */
  static final long LARGE = 16 << 20;

  private final PrintStream terminal;
  private final long size;
  private long done;
  private String shown = "";
  private long percent = -1;

  /** Shows nothing if the size is not large. */
  Progress(PrintStream terminal, long size) {
    this.terminal = terminal;
    this.size = size;
  }

  /** Returns the same bytes, and counts those that are read in blocks. */
  InputStream watch(InputStream file) {
    return new FilterInputStream(file) {
      @Override
      public int read(byte[] into, int offset, int most) throws IOException {
        int count = super.read(into, offset, most);
        advance(Math.max(count, 0));
        return count;
      }
    };
  }

  private void advance(int bytes) {
    done += bytes;
    // A log may grow while it is read.
    long now = size < LARGE ? percent : Math.min(100, 100 * done / size);
    if (now != percent) {
      percent = now;
      shown = now + "% of " + size / 1_000_000 + " MB";
      terminal.print("\r" + shown);
      terminal.flush();
    }
  }

  /** Blanks the line, so that something else can be printed. */
  void clear() {
    if (!shown.isEmpty()) {
      terminal.print("\r" + " ".repeat(shown.length()) + "\r");
      terminal.flush();
      shown = "";
    }
  }
}
