package dev.metasyntax.samples.logs;

import dev.metasyntax.Cli;
import dev.metasyntax.Line;
import dev.metasyntax.Result;
import dev.metasyntax.samples.text.Text;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** The {@code logs} program. */
public final class Logs {
  private static final int START = 64 * 1024;

  private final LogOptions options;
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;

  private Logs(LogOptions options, PrintStream out, PrintStream err, boolean terminal) {
    this.terminal = terminal;
    this.options = options;
    this.out = out;
    this.err = err;
  }

  /**
   * Returns 0 if every line was read, 1 after a bad line, and 2 if a file could not be read.
   *
   * @param terminal whether a person is watching, who is then shown progress
   */
  public static int run(
      String[] args, InputStream in, PrintStream out, PrintStream err, boolean terminal) {
    Cli.Outcome<LogOptions> outcome = Cli.of("logs", new LogOptionsParser()).parse(args, out, err);
    return outcome
        .value()
        .map(options -> new Logs(options, out, err, terminal).readAll(in))
        .orElse(outcome.status());
  }

  private int readAll(InputStream in) {
    if (options.files().isEmpty() && options.where().isPresent()) {
      example("access.log");
      return 0;
    } else if (options.files().isEmpty()) {
      out.printf(
          "Four examples, each with a bad line on purpose. Name a file to read your own.%n%n");
      for (String name : List.of("dpkg.log", "access.log", "syslog.log", "java.log")) {
        example(name);
      }
      return 0;
    }
    int status = 0;
    for (Path file : options.files()) {
      Source source = file.toString().equals("-") ? () -> in : () -> Files.newInputStream(file);
      long size = terminal ? file.toFile().length() : 0;
      status = Math.max(status, read(Text.printable(file), size, source));
    }
    return status;
  }

  private void example(String name) {
    read(name, 0, () -> Objects.requireNonNull(Logs.class.getResourceAsStream(name)));
  }

  private int read(String name, long size, Source source) {
    Progress progress = new Progress(err, size);
    IOException failure;
    try (InputStream raw = source.open();
        InputStream in = unzipped(progress.watch(raw))) {
      Format format = options.format().orElse(null);
      if (format == null) {
        format = Format.detect(peek(in, START), options.charset());
      }
      Query where = options.where().orElse(null);
      if (where == null) {
        return summarise(name, in, format.newSummary(), progress);
      } else if (format == Format.ACCESS) {
        return summarise(name, in, new AccessSummary(new Filter(where)), progress);
      }
      progress.clear();
      err.println("logs: " + name + ": --where needs an access log");
      return 2;
    } catch (IOException e) {
      failure = e;
    } catch (UncheckedIOException e) {
      failure = Objects.requireNonNull(e.getCause());
    }
    String reason =
        failure instanceof EOFException ? "the file is cut short" : Text.reason(failure);
    progress.clear();
    err.println("logs: " + name + ": " + reason);
    return 2;
  }

  private <T> int summarise(String name, InputStream in, Summary<T> summary, Progress progress) {
    long good = 0;
    long bad = 0;
    try (Stream<Line<T>> lines = summary.read(in, options.charset())) {
      for (Iterator<Line<T>> each = lines.iterator(); each.hasNext(); ) {
        Line<T> line = each.next();
        if (line.result() instanceof Result.Failure<T> failure) {
          bad++;
          progress.clear();
          err.println(name + ":" + line.number() + ":\n" + failure.error().render());
          if (line.text().indexOf('\uFFFD') >= 0) {
            err.println("If the file has another encoding, name it with --charset.");
          }
          err.println();
        } else {
          good++;
          summary.add(line.result().orElseThrow());
        }
      }
    }
    progress.clear();
    out.printf(Locale.ROOT, "%s: %,d good, %,d bad%n", name, good, bad);
    if (good > 0) {
      summary.print(out, options.top());
    }
    out.println();
    return bad == 0 ? 0 : 1;
  }

  /** Rotated logs are usually gzipped. */
  private static InputStream unzipped(InputStream raw) throws IOException {
    InputStream in = new BufferedInputStream(raw);
    boolean zipped = Arrays.equals(peek(in, 2), new byte[] {0x1f, (byte) 0x8b});
    return zipped ? new BufferedInputStream(new GZIPInputStream(in, START)) : in;
  }

  private static byte[] peek(InputStream in, int length) throws IOException {
    in.mark(length);
    byte[] start = in.readNBytes(length);
    in.reset();
    return start;
  }

  private interface Source {
    InputStream open() throws IOException;
  }
}
