package dev.metasyntax.scan;

import dev.metasyntax.Completions;
import dev.metasyntax.Match;
import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggester;
import dev.metasyntax.Suggestion;
import dev.metasyntax.Syntax;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.format.LineSearch;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.lines.Utf8Line;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.suggest.SuggestionTrace;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.WordEdges;
import dev.metasyntax.scan.value.Echo;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The part of every generated parser that is the same: it prepares input for the matcher and turns
 * the outcome into what {@link Parser} promises.
 *
 * @param <T> the type of a parsed value
 */
public abstract class ScanningParser<T> implements Parser<T>, Serializable {
  /** The annotation's {@code strict}. */
  protected static final int STRICT = 1;

  /** The annotation's {@code partial}. */
  protected static final int PARTIAL = 2;

  /** The annotation's {@code ignoreCase}. */
  protected static final int IGNORE_CASE = 4;

  /** Matching needs a scan of its own even if no value is built. */
  protected static final int STATEFUL = 8;

  /** Building the value may refuse it, so {@code test} builds it too. */
  protected static final int CHECKED = 16;

  /** The matcher reads options, or {@code --} as a keyword. */
  protected static final int OWN_OPTIONS = 32;

  /** Other commands have options, so among arguments this one refuses them. */
  protected static final int AMONG_OPTIONS = 64;

  /** A spec quotes a tab, which is then no whitespace to it. */
  protected static final int TABS = 128;

  /** The matcher can read a line of a file before it is decoded, with a char for each byte. */
  protected static final int READS_BYTES = 1 << 16;

  /** The parser holds a context, so a set of commands must not share it with other instances. */
  protected static final int HOLDS_CONTEXT = 1 << 12;

  private static final long serialVersionUID = 1L;

  // A parser is stored as its placeholder alone; readResolve in the subclass makes a new one.
  private final transient int flags;
  private final transient int maxLength;

  ScanningParser(int flags, int maxLength) {
    this.flags = flags;
    this.maxLength = maxLength;
  }

  ScanningParser(ScanningParser<?> model) {
    this(model.flags, model.maxLength);
  }

  /** Returns the text for {@code $}, if it is fit for that. */
  protected static String requirePlaceholder(String placeholder) {
    if (!placeholder.isEmpty() && Scan.TOLERANT.isSpace(placeholder.charAt(0))) {
      throw new IllegalArgumentException(
          "the placeholder " + Echo.quote(placeholder) + " starts with whitespace");
    }
    return placeholder;
  }

  /**
   * Matches the input from its first word. Returns null if it is refused; else its value or, unless
   * that is wanted, any object.
   */
  abstract @Nullable Object read(
      String s, int start, boolean builds, @Nullable ArgumentList args, @Nullable Trace trace);

  /** Tries every way through the input and builds nothing. */
  abstract void explore(String s, @Nullable ArgumentList args, SuggestionTrace trace);

  abstract Manual manual();

  /** A spec, and the words that name it among others. */
  record Candidate(SpecParser<?> spec, CommandName name) {}

  /** Returns the specs that may match a line, in their order. */
  abstract List<Candidate> candidates(String s);

  /** Returns a parser of the commands that stay in a view, or null if none does. */
  abstract @Nullable ScanningParser<T> select(Selection selection, String owner);

  /** Returns the specs that may match from a position, in their order. */
  abstract List<SpecParser<?>> specsAt(String s, int at);

  /** Writes one candidate for {@link #format}. */
  abstract void writeValue(T value, LineWriter out);

  ParseError explain(ErrorTrace trace, String s, Scan scan) {
    return Explanation.of(trace, s, scan);
  }

  final boolean has(int flag) {
    return (flags & flag) != 0;
  }

  final Scan quiet() {
    return Scan.constant(has(STRICT));
  }

  /** Returns the start of the first word of a line; fails if strictness forbids its edges. */
  final int firstWord(String s) {
    return !has(STRICT) && !s.isEmpty() && Chars.isPlain(s.charAt(0)) ? 0 : otherFirstWord(s);
  }

  private int otherFirstWord(String s) {
    if (s.isEmpty()) {
      return 0;
    }
    Scan scan = Scan.constant(has(STRICT), false, has(TABS));
    if (has(STRICT)) {
      return scan.isGap(s.charAt(0)) || scan.isGap(s.charAt(s.length() - 1)) ? Scan.FAIL : 0;
    }
    return scan.skipSpaces(s, s.charAt(0) == '\uFEFF' ? 1 : 0);
  }

  /** Returns the next place after {@code at} where a match may start, or fails. */
  final int nextStart(String s, int at) {
    for (int i = at + 1; has(PARTIAL) && i < s.length(); i++) {
      if (!quiet().isSpace(s.charAt(i)) && WordEdges.startsWord(s, i)) {
        return i;
      }
    }
    return Scan.FAIL;
  }

  @Override
  public final int maxLength() {
    return maxLength;
  }

  @Override
  public final boolean test(CharSequence input) {
    return read(input, false) != null;
  }

  @Override
  public Optional<T> exec(CharSequence input) {
    return Optional.ofNullable(valueOf(input));
  }

  @Override
  public T parse(CharSequence input) {
    T value = valueOf(input);
    if (value == null) {
      throw new ParseException(shown(errorOf(input), input));
    }
    return value;
  }

  @Override
  public final T parse(String[] args) {
    return tryParse(args).orElseThrow();
  }

  @Override
  public final Result<T> tryParse(CharSequence input) {
    T value = valueOf(input);
    return value == null
        ? new Result.Failure<>(shown(errorOf(input), input))
        : new Result.Success<>(value);
  }

  @Override
  public final Result<T> tryParse(String[] args) {
    return tryParse(args, List.of());
  }

  @Override
  @SuppressWarnings("unchecked") // A read that builds gives a T.
  public final Result<T> tryParse(String[] args, List<String> builtIns) {
    long length = args.length;
    for (String arg : args) {
      length += arg.length();
    }
    if (length - 1 > maxLength) {
      return new Result.Failure<>(tooLong(""));
    }
    ArgumentList arguments = new ArgumentList(args, (int) length, builtIns);
    T value = (T) read(arguments.text, 0, true, arguments, null);
    return value == null
        ? new Result.Failure<>(shown(trace(arguments.text, 0, arguments), String.join(" ", args)))
        : new Result.Success<>(value);
  }

  private @Nullable Object read(CharSequence input, boolean builds) {
    // Calls through the interface are slow in a program that has many kinds of text.
    String s =
        input instanceof String text ? text : input.length() > maxLength ? null : input.toString();
    int start = s == null || s.length() > maxLength ? Scan.FAIL : firstWord(s);
    return s == null || start < 0 ? null : read(s, start, builds, null, null);
  }

  @SuppressWarnings("unchecked") // A read that builds gives a T.
  @Nullable T valueOf(CharSequence input) {
    if (has(READS_BYTES)
        && input instanceof Utf8Line line
        && this instanceof SpecParser<T> spec
        && spec.isUsual(line.narrow())) {
      return (T) spec.read(line.narrow(), 0, spec.scanFor(true, null, null).over(line));
    }
    return (T) read(input, true);
  }

  /** Returns what its errors must not show, or null if no rule says {@code secret}. */
  protected @Nullable Secrets secrets() {
    return null;
  }

  private ParseError shown(ParseError error, CharSequence input) {
    return secrets() == null ? error : Secrets.conceal(this, error, input);
  }

  private ParseError errorOf(CharSequence input) {
    if (input.length() > maxLength) {
      return tooLong(input);
    }
    String s = input.toString();
    int start = firstWord(s);
    if (start >= 0) {
      return trace(s, start, null);
    }
    boolean leading = Scan.STRICT.isSpace(s.charAt(0));
    int offset = leading ? 0 : s.length();
    while (offset > 0 && Scan.STRICT.isSpace(s.charAt(offset - 1))) {
      offset--;
    }
    String code = leading ? "input.leading-space" : "input.trailing-space";
    return ParseError.of(s, offset, List.of(), Message.of(code));
  }

  final ParseError tooLong(CharSequence input) {
    return ParseError.of(input, maxLength, List.of(), Message.of("input.too-long", maxLength));
  }

  private ParseError trace(String s, int start, @Nullable ArgumentList args) {
    return explain(
        Tracing.errors(this, s, start, args), s, new FullScan(has(STRICT), false, 0, args, null));
  }

  @Override
  public final List<Suggestion> suggest(CharSequence typedSoFar) {
    return Tracing.suggest(this, List.of(), typedSoFar);
  }

  @Override
  public final Completions complete(String[] args) {
    return Tracing.complete(this, List.of(), args);
  }

  @Override
  public final Parser<T> suggesting(String slot, Suggester values) {
    return new LiveParser<>(this, new LiveSlot(slot, values));
  }

  @Override
  public final Syntax syntax() {
    return manual().syntax();
  }

  @Override
  public final String help() {
    return help("", new String[0]);
  }

  @Override
  public final String format(T value) {
    return LineSearch.format(
        this,
        (written, draft) -> writeValue(written, new LineWriter(draft)),
        Objects.requireNonNull(value, "value"));
  }

  @Override
  public final Stream<Match<T>> findAll(CharSequence text) {
    return Matches.of(this, text);
  }
}
