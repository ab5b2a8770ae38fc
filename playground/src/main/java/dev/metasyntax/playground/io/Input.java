package dev.metasyntax.playground.io;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Parser;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file or the standard input, which may be compressed with gzip.
 *
 * @param name what messages call it
 * @param file null for the standard input
 */
public record Input(String name, @Nullable Path file, InputStream standard) {
  /**
   * How bytes become what the parser gets.
   *
   * @param entries whether a line that does not match continues the one above
   */
  public record Reading(Charset charset, boolean entries) {
    /** Returns {@code 3 lines} or {@code 3 entries}. */
    public String count(long count) {
      return entries
          ? Shown.number(count) + (count == 1 ? " entry" : " entries")
          : Shown.count(count, "line");
    }
  }

  /** Hears how the reading goes. */
  public interface Watcher {
    /** Called after each block, with the number of bytes in it. */
    default void advanced(int bytes) {}

    /** Called before a read that may have to wait, as for the next line of {@code tail -f}. */
    default void waiting() {}
  }

  /** Returns some files, in which {@code -} is the standard input; or that alone if none. */
  public static List<Input> of(List<Path> files, Terminal terminal) {
    List<Input> inputs =
        (files.isEmpty() ? Stream.of(Path.of("-")) : files.stream())
            .map(file -> of(file, terminal.in()))
            .toList();
    if (terminal.typed() && inputs.stream().anyMatch(input -> input.file == null)) {
      terminal.note("Type some lines, and end with Ctrl-D.");
    }
    return inputs;
  }

  private static Input of(Path file, InputStream standard) {
    if (file.toString().equals("-")) {
      return new Input("standard input", null, standard);
    }
    requireFile(file);
    return new Input(Shown.text(file.toString()), file, standard);
  }

  /** Refuses a path that names nothing, or a folder. */
  public static void requireFile(Path file) {
    String fault =
        Files.isDirectory(file) ? "it is a folder" : Files.exists(file) ? null : "no such file";
    if (fault != null) {
      throw new UserError("cannot read " + Shown.text(file.toString()) + ": " + fault);
    }
  }

  /** Returns the size in bytes, or zero if it is not known. */
  public long size() {
    return file == null ? 0 : file.toFile().length();
  }

  /** Returns an input that can be read more than once, which for a pipe takes a temporary file. */
  public Input kept() {
    if (file != null && Files.isRegularFile(file)) {
      return this;
    }
    try (InputStream in = open()) {
      Path copy = Files.createTempFile("metasyntax", ".lines");
      copy.toFile().deleteOnExit();
      try (var out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return new Input(name, copy, standard);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Parses each line as it arrives. */
  public <T> void read(
      Parser<T> parser, Reading reading, Watcher watcher, Consumer<? super Line<T>> action) {
    try (InputStream raw = open();
        InputStream text = TextBytes.of(raw, name, watcher)) {
      Charset charset = reading.charset();
      Stream<Line<T>> lines =
          reading.entries()
              ? Lines.entries(parser, text, charset, line -> !parser.test(line))
              : Lines.parse(parser, text, charset);
      lines.forEach(action);
    } catch (IOException e) {
      throw unreadable(e);
    } catch (UncheckedIOException e) {
      throw unreadable(e.getCause());
    }
  }

  private InputStream open() throws IOException {
    if (file == null) {
      return new FilterInputStream(standard) {
        @Override
        public void close() {}
      };
    }
    // Files.newInputStream cannot tell how much of a named pipe is available.
    return Files.isRegularFile(file)
        ? Files.newInputStream(file)
        : new FileInputStream(file.toFile());
  }

  private UserError unreadable(@Nullable IOException cause) {
    String reason;
    if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof NoSuchFileException) {
      reason = "no such file";
    } else if (cause instanceof EOFException) {
      reason = "its gzip data is cut short";
    } else {
      reason = Shown.text(String.valueOf(cause == null ? null : cause.getMessage()));
    }
    return new UserError("cannot read " + name + ": " + reason);
  }
}
