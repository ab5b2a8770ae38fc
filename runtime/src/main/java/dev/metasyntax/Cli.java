package dev.metasyntax;

import dev.metasyntax.scan.cli.Conversation;
import dev.metasyntax.scan.cli.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Makes a command-line program of a parser: adds help, a version, shell completion and error
 * reports. Instances are immutable.
 *
 * <pre>{@code
 * Serve options = Cli.of("serve", new ServeParser()).version("1.0").parseOrExit(args);
 * }</pre>
 *
 * <p>{@code --help} and {@code -h} work anywhere before {@code --}, and so does {@code help
 * <command>}; {@code --version} and {@code --completion bash|zsh|fish|nu|powershell} work as the
 * first argument. Where the spec defines one of these, the spec wins. Output to {@link System#out}
 * and {@link System#err} is coloured if that stream is a terminal, {@code TERM} is not {@code dumb}
 * and {@code NO_COLOR} is unset or empty.
 *
 * @param <T> the type of the parsed arguments
 */
public final class Cli<T> {
  private static final int NARROWEST = 20;

  private final Program<T> program;

  private Cli(Program<T> program) {
    this.program = program;
  }

  /**
   * Returns a command line without {@code --version}.
   *
   * @param program the name that users type. Completion scripts are written only for a name made of
   *     letters, digits and {@code . _ + -} that starts with a letter, a digit or {@code _}
   * @throws IllegalArgumentException if the name is blank
   */
  public static <T> Cli<T> of(String program, Parser<T> parser) {
    if (program.isBlank()) {
      throw new IllegalArgumentException("the program's name is blank");
    }
    return new Cli<>(new Program<>(program, Objects.requireNonNull(parser, "parser")));
  }

  /** Returns a copy whose {@code --version} prints the program's name and this text. */
  public Cli<T> version(String version) {
    return new Cli<>(program.withVersion(Objects.requireNonNull(version, "version")));
  }

  /**
   * Returns a copy in which an option that is not given takes its value from the environment: with
   * the prefix {@code SERVE}, {@code --max-size} from {@code SERVE_MAX_SIZE}. An empty variable
   * counts as unset.
   *
   * @throws IllegalArgumentException if the prefix is blank
   * @throws UnsupportedOperationException if the parser was written by hand
   */
  public Cli<T> environment(String prefix) {
    return environment(prefix, System.getenv());
  }

  /** Like {@link #environment(String)}, with other variables than those of this process. */
  public Cli<T> environment(String prefix, Map<String, String> variables) {
    if (prefix.isBlank()) {
      throw new IllegalArgumentException("the prefix is blank");
    }
    return new Cli<>(
        program.withVariables(prefix.endsWith("_") ? prefix : prefix + "_", variables));
  }

  /**
   * Returns a copy in which an option that neither the arguments nor the environment give takes its
   * value from a map, such as the {@code Properties} of a file. Of several maps, a later one wins.
   *
   * @param source what errors call the map, such as the file's name
   * @param values by the option's long name, as {@code max-size} or {@code maxSize}, and for one
   *     command only as {@code upload.max-size}. A collection repeats the option; of anything else,
   *     its text is read. Other keys are ignored
   * @throws UnsupportedOperationException if the parser was written by hand
   */
  public Cli<T> defaults(String source, Map<?, ?> values) {
    return new Cli<>(program.withDefaults(Objects.requireNonNull(source, "source"), values));
  }

  /**
   * Returns a copy that reads the file which an option names, and takes from it the options that
   * neither the arguments nor the environment give. It wins over all {@link #defaults}, and its
   * keys are like theirs. The file that the option has as its default need not exist.
   *
   * @param option a spelling of an option with a value, such as {@code --config}. If no command has
   *     it, parsing throws an {@link IllegalArgumentException}
   * @throws UnsupportedOperationException if the parser was written by hand
   */
  public Cli<T> configFile(String option, ConfigReader reader) {
    return new Cli<>(
        program.withConfigFile(
            Objects.requireNonNull(option, "option"), Objects.requireNonNull(reader, "reader")));
  }

  /** Reads a file for {@link Cli#configFile}, in a format of the program's choice. */
  @FunctionalInterface
  public interface ConfigReader {
    /**
     * Returns the settings of a file; null counts as none. The message of any exception is shown to
     * the user, as a mistake in that file.
     */
    @Nullable Map<?, ?> read(Path file) throws IOException;
  }

  /**
   * Returns a copy that replaces an argument {@code @file}, where an option could stand, by the
   * words of that file. Such files may have 1 MiB together, and cannot name others.
   */
  public Cli<T> argumentFiles() {
    return new Cli<>(program.withArgumentFiles());
  }

  /**
   * Returns a copy that wraps help at a width of its own, not the terminal's.
   *
   * @throws IllegalArgumentException if that is under 20 columns
   */
  public Cli<T> width(int columns) {
    if (columns < NARROWEST) {
      throw new IllegalArgumentException("help needs at least 20 columns, not " + columns);
    }
    return new Cli<>(program.withWidth(columns));
  }

  /** Returns a copy that words errors and the fixed parts of help as in {@link Message}. */
  public Cli<T> translation(ResourceBundle translation) {
    return new Cli<>(program.withTranslation(Objects.requireNonNull(translation, "translation")));
  }

  /**
   * Returns the value of the arguments, or else prints an answer or an error and ends the JVM with
   * its {@linkplain Outcome#status status}.
   */
  public T parseOrExit(String[] args) {
    Outcome<T> outcome = parse(args, System.out, System.err);
    T value = outcome.value;
    if (value == null) {
      System.exit(outcome.status);
    }
    return Objects.requireNonNull(value);
  }

  /**
   * Does what {@link #parseOrExit} does, but returns instead of exiting.
   *
   * @param out takes help, the version and completions; it is flushed, never closed
   * @param err takes errors; it is flushed, never closed
   * @throws UncheckedIOException if one of them throws an {@link java.io.IOException}
   */
  public Outcome<T> parse(String[] args, Appendable out, Appendable err) {
    Result<T> result = program.isOrdinary(args) ? program.tryParse(args) : null;
    if (result instanceof Result.Success<T> success) {
      return new Outcome<>(success.value(), 0);
    }
    // All else is in other classes, so that an ordinary start does not load it.
    Conversation<T> conversation = new Conversation<>(program, out, err);
    T value = conversation.answer(args, result);
    return new Outcome<>(value, conversation.status());
  }

  /**
   * A value for the program to act on, or the status with which it should end.
   *
   * @param <T> the type of the parsed arguments
   */
  public static final class Outcome<T> {
    private final @Nullable T value;
    private final int status;

    private Outcome(@Nullable T value, int status) {
      this.value = value;
      this.status = status;
    }

    /** Returns the parsed arguments, or nothing if an answer or an error was printed instead. */
    public Optional<T> value() {
      return Optional.ofNullable(value);
    }

    /** Returns 2 for a mistake in the arguments, 1 if an answer could not be written, else 0. */
    public int status() {
      return status;
    }
  }
}
