package dev.metasyntax.playground.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The three streams of the process. All text is written as UTF-8, whatever the locale.
 *
 * @param typed whether a person types the standard input
 * @param showsProgress whether errors go to a terminal, and the output does not
 */
public record Terminal(
    InputStream in, OutputStream out, PrintStream err, boolean typed, boolean showsProgress) {

  /** The reader of the output has gone, as {@code head} does once it has its lines. */
  public static final class Closed extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Closed() {
      super(null, null, false, false);
    }
  }

  /** Returns the real streams. {@link System#out} will not do, since it hides a failed write. */
  public static Terminal ofProcess() {
    return new Terminal(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isTerminal(0),
        isTerminal(2) && !isTerminal(1) && !"dumb".equals(System.getenv("TERM")));
  }

  /** Java 17 cannot ask about one stream, so this knows only systems with a {@code /proc}. */
  private static boolean isTerminal(int descriptor) {
    String device = device(descriptor);
    return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
  }

  private static String device(int descriptor) {
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
    } catch (IOException | UnsupportedOperationException unknown) {
      return "";
    }
  }

  /** Writes a line to the output. */
  public void println(String line) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    write(bytes, bytes.length);
  }

  /** Writes the first bytes of an array to the output. */
  public void write(byte[] bytes, int length) {
    try {
      out.write(bytes, 0, length);
      out.flush();
    } catch (IOException e) {
      // Java gives no error number, and the system's wording may be translated.
      String reason = String.valueOf(e.getMessage());
      if (reason.toLowerCase(Locale.ROOT).contains("pipe")
          || (out instanceof FileOutputStream && device(1).startsWith("pipe:"))) {
        throw new Closed();
      }
      throw new UserError("cannot write the output: " + reason);
    }
  }

  /** Writes a line to standard error. */
  public void note(String line) {
    err.print(line + "\n");
  }
}
