package dev.metasyntax.scan.cli;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Finds out about the terminal that a stream reaches, if it is sure to reach one. */
final class Screen {
  private static final int USUAL_WIDTH = 80;
  private static final int NARROWEST = 40;

  /** Longer lines are hard to read, however wide the window is. */
  private static final int WIDEST = 120;

  private Screen() {}

  static boolean wantsColour(Appendable stream) {
    String term = System.getenv("TERM");
    String refusal = System.getenv("NO_COLOR");
    return (refusal == null || refusal.isEmpty())
        && term != null
        && !term.isEmpty()
        && !term.equals("dumb")
        && isTerminal(stream);
  }

  static int width(Appendable stream) {
    int columns = descriptor(stream) == 0 ? 0 : number(System.getenv("COLUMNS"));
    if (columns == 0 && isTerminal(stream)) {
      columns = askTerminal();
    }
    return columns == 0 ? USUAL_WIDTH : Math.max(NARROWEST, Math.min(WIDEST, columns));
  }

  /** Shells do not export COLUMNS, and Java has no way of its own to ask. */
  private static int askTerminal() {
    try {
      Process stty =
          new ProcessBuilder("/bin/stty", "size")
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      if (!stty.waitFor(1, TimeUnit.SECONDS)) {
        stty.destroy();
        return 0;
      }
      String size = new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
      return number(size.substring(size.indexOf(' ') + 1).strip());
    } catch (IOException e) {
      return 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return 0;
    }
  }

  private static int number(@Nullable String text) {
    return text != null && text.matches("[0-9]{1,5}") ? Integer.parseInt(text) : 0;
  }

  private static int descriptor(Appendable stream) {
    return stream.equals(System.out) ? 1 : stream.equals(System.err) ? 2 : 0;
  }

  // Console.isTerminal needs Java 22; the releases on which a console proves nothing are left out.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal(Appendable stream) {
    int descriptor = descriptor(stream);
    if (descriptor == 0) {
      return false;
    }
    try {
      Path link = Path.of("/proc/self/fd/" + descriptor);
      if (Files.isSymbolicLink(link)) {
        String device = Files.readSymbolicLink(link).toString();
        return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
      }
      // A console speaks for standard output alone, and on Java 22 to 24 exists without a terminal.
      int java = Runtime.version().feature();
      return (java < 22 || java > 24)
          && System.console() != null
          && Files.isSameFile(Path.of("/dev/fd/1"), Path.of("/dev/fd/" + descriptor));
    } catch (IOException e) {
      return false;
    }
  }
}
