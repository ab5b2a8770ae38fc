package dev.metasyntax;

import dev.metasyntax.scan.Secrets;
import dev.metasyntax.scan.lines.Flaw;
import dev.metasyntax.scan.lines.LineReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Parses text line by line, lazily and in constant memory.
 *
 * <p>A line ends at LF, CRLF or CR, and is delivered as soon as its end has arrived. Blank lines
 * are skipped but counted. A line that does not match, is longer than {@link Parser#maxLength} or
 * holds undecodable bytes has a {@link Result.Failure}, and reading goes on with the next.
 *
 * <p>Bytes are UTF-8 unless a charset is given. A UTF-8 or UTF-16 byte-order mark overrides both,
 * and never reaches the parser. Input that looks like UTF-32, or like UTF-16 without a mark, is
 * read only if its charset is given; otherwise the stream holds a single failure that says so.
 *
 * <p>A stream throws {@link UncheckedIOException} if reading fails.
 *
 * <p>{@link Stream#parallel} parses a file on every core, and yields the same lines, numbers and
 * failures. An {@code InputStream}, a {@code Reader} or a named pipe is always read by one thread.
 */
public final class Lines {
  private Lines() {}

  /**
   * Opens a UTF-8 or UTF-16 file. Closing the stream closes the file.
   *
   * @throws IOException if the file cannot be opened
   */
  public static <T> Stream<Line<T>> parse(Parser<T> parser, Path file) throws IOException {
    return parse(parser, file, StandardCharsets.UTF_8);
  }

  /**
   * Opens a file in the given charset. Closing the stream closes the file.
   *
   * @throws IOException if the file cannot be opened
   */
  public static <T> Stream<Line<T>> parse(Parser<T> parser, Path file, Charset charset)
      throws IOException {
    return ofFile(parser, file, charset, null);
  }

  /** Reads UTF-8 or UTF-16. The caller closes {@code in}; closing the stream does not. */
  public static <T> Stream<Line<T>> parse(Parser<T> parser, InputStream in) {
    return parse(parser, in, StandardCharsets.UTF_8);
  }

  /** Reads the given charset. The caller closes {@code in}; closing the stream does not. */
  public static <T> Stream<Line<T>> parse(Parser<T> parser, InputStream in, Charset charset) {
    return ofBytes(parser, in, charset, null);
  }

  /**
   * Reads chars, so what becomes of undecodable bytes is up to the reader. The caller closes {@code
   * in}; closing the stream does not.
   */
  public static <T> Stream<Line<T>> parse(Parser<T> parser, Reader in) {
    return ofChars(parser, in, null);
  }

  /**
   * Opens a UTF-8 or UTF-16 file whose entries may span lines, as with a stack trace. Closing the
   * stream closes the file.
   *
   * <p>The parser gets the lines of an entry joined by LF, and {@link Parser#maxLength} bounds them
   * together. Blank lines are part of an entry only if it goes on after them.
   *
   * @param continues whether a line belongs to the entry before it. It is not asked about blank
   *     lines. A parallel stream may ask it twice about a line, and from several threads.
   * @throws IOException if the file cannot be opened
   */
  public static <T> Stream<Line<T>> entries(
      Parser<T> parser, Path file, Predicate<? super String> continues) throws IOException {
    return entries(parser, file, StandardCharsets.UTF_8, continues);
  }

  /**
   * Like {@link #entries(Parser, Path, Predicate)}, in the given charset.
   *
   * @throws IOException if the file cannot be opened
   */
  public static <T> Stream<Line<T>> entries(
      Parser<T> parser, Path file, Charset charset, Predicate<? super String> continues)
      throws IOException {
    return ofFile(parser, file, charset, Objects.requireNonNull(continues, "continues"));
  }

  /**
   * Like {@link #entries(Parser, Path, Predicate)}, for bytes. An entry is delivered when the first
   * line of the next has arrived. The caller closes {@code in}; closing the stream does not.
   */
  public static <T> Stream<Line<T>> entries(
      Parser<T> parser, InputStream in, Charset charset, Predicate<? super String> continues) {
    return ofBytes(parser, in, charset, Objects.requireNonNull(continues, "continues"));
  }

  /**
   * Like {@link #entries(Parser, Path, Predicate)}, for chars. An entry is delivered when the first
   * line of the next has arrived. The caller closes {@code in}; closing the stream does not.
   */
  public static <T> Stream<Line<T>> entries(
      Parser<T> parser, Reader in, Predicate<? super String> continues) {
    return ofChars(parser, in, Objects.requireNonNull(continues, "continues"));
  }

  private static <T> Stream<Line<T>> ofFile(
      Parser<T> parser, Path file, Charset charset, @Nullable Predicate<? super String> continues)
      throws IOException {
    Objects.requireNonNull(parser, "parser");
    Objects.requireNonNull(charset, "charset");
    if (Files.isDirectory(file)) {
      // Opening one succeeds on Unix, and the first read then fails without naming it.
      throw new FileSystemException(file.toString(), null, "Is a directory");
    }
    return new Parsing<>(parser, continues).read(file, charset);
  }

  private static <T> Stream<Line<T>> ofBytes(
      Parser<T> parser,
      InputStream in,
      Charset charset,
      @Nullable Predicate<? super String> continues) {
    return new Parsing<>(parser, continues)
        .read(Objects.requireNonNull(in, "in"), Objects.requireNonNull(charset, "charset"));
  }

  private static <T> Stream<Line<T>> ofChars(
      Parser<T> parser, Reader in, @Nullable Predicate<? super String> continues) {
    return new Parsing<>(parser, continues).read(Objects.requireNonNull(in, "in"));
  }

  private static final class Parsing<T> extends LineReader<Line<T>> {
    private final Parser<T> parser;

    Parsing(Parser<T> parser, @Nullable Predicate<? super String> continues) {
      super(parser.maxLength(), continues);
      this.parser = parser;
    }

    @Override
    protected Line<T> make(
        CharSequence text, @Nullable Flaw flaw, long number, @Nullable LongSupplier before) {
      Result<T> result = flaw == null ? parser.tryParse(text) : failure(text.toString(), flaw);
      return new Line<>(before, number, text, result);
    }

    private Result<T> failure(String text, Flaw flaw) {
      Message reason = Message.of(flaw.code(), flaw.arguments().toArray());
      return new Result.Failure<>(
          Secrets.conceal(parser, ParseError.of(text, flaw.offset(), List.of(), reason), text));
    }
  }
}
