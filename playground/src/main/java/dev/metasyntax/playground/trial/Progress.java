package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.Terminal;
import java.util.function.LongSupplier;

/** A line on the terminal that says how far a long run has got, while the output goes elsewhere. */
final class Progress {
  private static final long PAUSE_NANOS = 300_000_000;
  private static final long MEGABYTE = 1_000_000;

  private final Terminal terminal;
  private final long total;
  private final LongSupplier clock;
  private long shownAt;
  private long bytes;
  private int width;

  /**
   * Starts with nothing shown.
   *
   * @param total the bytes to read, or zero if that is not known
   */
  Progress(Terminal terminal, long total, LongSupplier clock) {
    this.terminal = terminal;
    this.total = total;
    this.clock = clock;
    this.shownAt = clock.getAsLong();
  }

  void advance(int more, long lines) {
    bytes += more;
    if (terminal.showsProgress() && clock.getAsLong() - shownAt >= PAUSE_NANOS) {
      shownAt = clock.getAsLong();
      String share = total < bytes || total == 0 ? "" : 100 * bytes / total + "%, ";
      String text = share + Shown.number(bytes / MEGABYTE) + " MB, " + Shown.count(lines, "line");
      terminal.err().print("\r" + text + " ".repeat(Math.max(0, width - text.length())));
      width = text.length();
    }
  }

  /** Makes room for other text. */
  void clear() {
    if (width > 0) {
      terminal.err().print("\r" + " ".repeat(width) + "\r");
      width = 0;
    }
  }
}
