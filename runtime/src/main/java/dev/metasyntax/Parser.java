package dev.metasyntax;

import dev.metasyntax.scan.JoinedParser;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Reads lines or argument lists into typed values. Generated parsers are immutable, thread-safe and
 * {@link java.io.Serializable}, and {@link #test}, {@link #exec}, {@link #parse} and {@link
 * #tryParse} always agree. Methods added in later releases will be default methods.
 *
 * @param <T> the type of a parsed value
 */
public interface Parser<T> {
  /** The longest input, in chars, that a parser accepts unless its annotation says otherwise. */
  int DEFAULT_MAX_LENGTH = 1_048_576;

  /**
   * Returns one parser of several, such as those of a program and its plug-ins. Like an {@link
   * Index}, it gives a line to the parser that matches it with the most leading keywords, or else
   * to the first that matches.
   *
   * @throws IllegalArgumentException if two of them have a command of the same name
   */
  static <T> Parser<T> anyOf(List<? extends Parser<? extends T>> parsers) {
    return JoinedParser.of(parsers);
  }

  /** Like {@link #anyOf(List)}. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <T> Parser<T> anyOf(Parser<? extends T>... parsers) {
    return anyOf(List.of(parsers));
  }

  /** Returns whether the input matches, without building an error message. */
  boolean test(CharSequence input);

  /** Returns the value, or nothing if the input does not match; builds no error message. */
  Optional<T> exec(CharSequence input);

  /**
   * Returns the value of a line.
   *
   * @throws ParseException if it does not match
   */
  T parse(CharSequence input);

  /**
   * Returns the value of arguments that a shell has already split and unquoted.
   *
   * @throws ParseException if they do not match
   */
  T parse(String[] args);

  /** Returns the value of a line, or the reason why it has none. */
  Result<T> tryParse(CharSequence input);

  /**
   * Returns the value of arguments, or the reason why they have none. An error's offset counts in
   * the arguments joined by single spaces.
   */
  Result<T> tryParse(String[] args);

  /**
   * Parses the arguments of a program that answers some options itself, as {@link Cli} does. If
   * there are any, even a spec without options refuses unknown ones and skips {@code --}.
   *
   * @param builtIns those options, such as {@code --help}; a typo may be told to mean one of them
   */
  default Result<T> tryParse(String[] args, List<String> builtIns) {
    return tryParse(args);
  }

  /**
   * Finds each match of a {@code partial} spec, from left to right. The text is read as the stream
   * is. Matches do not overlap, and one that breaks a rule is left out.
   *
   * @throws ParseException if the text is too long, or has too many ways to be read
   * @throws UnsupportedOperationException unless the parser is a generated one with {@code partial
   *     = true}
   */
  default Stream<Match<T>> findAll(CharSequence text) {
    throw new UnsupportedOperationException("only a generated parser can search a text");
  }

  /** Returns the spec as shown to a person, one line for each command. */
  String usage();

  /**
   * Returns what the parser reads, as a tree: a group for a set of commands, else one command.
   *
   * @throws UnsupportedOperationException if this parser was written by hand
   */
  default Syntax syntax() {
    throw Unsupported.syntax();
  }

  /** Returns a help page built from the spec and the Javadoc. */
  String help();

  /**
   * Returns the help page of a program.
   *
   * @param program the name that starts each usage line
   * @param args what was typed; if it names a command, the page is about that command
   */
  default String help(String program, String[] args) {
    return help();
  }

  /** Lists what may come next and starts with the last, partly typed word. */
  List<Suggestion> suggest(CharSequence typedSoFar);

  /** Completes the last of some arguments, which is empty if a new word is about to be typed. */
  default Completions complete(String[] args) {
    return Completions.of(suggest(String.join(" ", args)), false);
  }

  /**
   * Returns a parser like this one that also suggests values from the running program for a slot.
   * For a path they stand in place of the names of files.
   *
   * @param slot the slot's name, such as {@code "branch"}; for the slot of one command only, after
   *     that command's words, as in {@code "checkout branch"}
   * @throws UnsupportedOperationException if this parser was written by hand
   */
  default Parser<T> suggesting(String slot, Suggester values) {
    throw Unsupported.slots();
  }

  /**
   * Returns a parser that has only some of this one's commands. It refuses the others as unknown,
   * and its help, suggestions and errors never mention them.
   *
   * @param commands each is the first words of a command or a group, such as {@code "remote add"}
   *     or {@code "remote"}, with or without a prefix such as {@code !}
   * @throws IllegalArgumentException if one of them names no command
   * @throws UnsupportedOperationException unless this is a parser of {@link Commands} or an {@link
   *     Index}
   */
  default Parser<T> only(String... commands) {
    throw Unsupported.commands();
  }

  /**
   * Like {@link #only(String...)}, but keeps the commands that pass a test. It is run now, once for
   * each command, whose {@link Syntax#name} here is all its words, such as {@code "remote add"}.
   */
  default Parser<T> only(Predicate<? super Syntax> test) {
    throw Unsupported.commands();
  }

  /** Like {@link #only(String...)}, but keeps all commands except some. */
  default Parser<T> without(String... commands) {
    throw Unsupported.commands();
  }

  /**
   * Writes a line that parses back to an equal value.
   *
   * @throws IllegalArgumentException if no line does; the message says why
   */
  String format(T value);

  /** Returns the length, in chars, above which input is refused. */
  default int maxLength() {
    return DEFAULT_MAX_LENGTH;
  }
}
