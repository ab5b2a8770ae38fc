package dev.metasyntax.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.playground.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** What one command has done, run inside the test's own process. */
public record Run(int status, String out, String err) {
  public static Run of(String input, String... args) {
    return of(input.getBytes(UTF_8), args);
  }

  public static Run of(byte[] input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Run run = of(new ByteArrayInputStream(input), out, args);
    return new Run(run.status, out.toString(UTF_8), run.err);
  }

  /** Leaves the output to the caller's stream. */
  public static Run of(InputStream in, OutputStream out, String... args) {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    PrintStream err = new PrintStream(errors, true, UTF_8);
    Terminal terminal = new Terminal(in, out, err, false, false);
    int status = Main.run(args, terminal, new PrintStream(out, true, UTF_8), err);
    return new Run(status, "", errors.toString(UTF_8));
  }
}
