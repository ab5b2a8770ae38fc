package dev.metasyntax.scan;

import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.Syntax;
import dev.metasyntax.scan.commands.CommandDirectory;
import dev.metasyntax.scan.commands.Router;
import dev.metasyntax.scan.commands.Selection;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.HelpText;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Trace;
import dev.metasyntax.scan.suggest.SuggestionTrace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated parser for a set of commands. A command's own parser is created when its
 * leading keywords are first met, so a program loads only the commands that it runs.
 *
 * @param <T> the sealed type of the commands
 */
public abstract class CommandParser<T> extends ScanningParser<T> {
  private static final long serialVersionUID = 1L;

  private final transient Router routes;

  /** Filled without a lock: the parsers are immutable, so a race only makes one twice. */
  private final transient @Nullable SpecParser<?>[] commands;

  /** One cell, filled in the same way. An atomic reference would add 2 ms to a program's start. */
  private final transient @Nullable CommandDirectory[] directory;

  /**
   * Creates a parser.
   *
   * @param flags the constants of {@link ScanningParser} that apply
   * @param maxLength the annotation's {@code maxLength}
   * @param placeholder the text of {@code $}
   * @param leadingWords for each command, the runs of whole keywords that it can start with,
   *     separated by {@code |}; {@code $} is the placeholder, and {@code \} escapes the next char
   */
  @SuppressWarnings("this-escape") // quiet() reads only what the superclass has set.
  protected CommandParser(int flags, int maxLength, String placeholder, String[] leadingWords) {
    super(flags, maxLength);
    this.routes = new Router(leadingWords, placeholder, (flags & IGNORE_CASE) != 0, quiet());
    this.commands = new SpecParser<?>[leadingWords.length];
    this.directory = new CommandDirectory[1];
  }

  /** Creates a parser that shares its tables with the other instances of its class. */
  @SuppressWarnings("this-escape") // As above.
  protected CommandParser(int flags, int maxLength, String placeholder, CommandTables tables) {
    super(flags, maxLength);
    CommandTables.Shared shared = tables.of(placeholder, (flags & IGNORE_CASE) != 0, quiet());
    this.routes = shared.routes();
    this.commands = shared.commands();
    this.directory = shared.directory();
  }

  /** Creates a parser of some commands of another. */
  CommandParser(CommandParser<T> whole, int[] kept) {
    super(whole);
    this.routes = whole.routes.of(kept);
    this.commands = new SpecParser<?>[kept.length];
    this.directory = new CommandDirectory[1];
  }

  /** Creates the parser of a command. */
  protected abstract SpecParser<? extends T> create(int index);

  /** Returns the index of the command that a value belongs to. */
  protected abstract int indexOf(T value);

  /** Returns the Javadoc of the interface. */
  protected abstract String description();

  @SuppressWarnings("unchecked") // Only values that indexOf assigns to a command are passed to it.
  final SpecParser<T> command(int index) {
    SpecParser<?> command = commands[index];
    if (command == null) {
      command = create(index);
      commands[index] = command.has(HOLDS_CONTEXT) ? null : command;
    }
    return (SpecParser<T>) command;
  }

  @Override
  final @Nullable Object read(
      String s, int start, boolean builds, @Nullable ArgumentList args, @Nullable Trace trace) {
    if (has(PARTIAL) || trace != null) {
      return search(s, start, builds, args, trace);
    }
    for (int index : routes.findWhole(s, start, args)) {
      SpecParser<T> command = command(index);
      Object result = command.attempt(s, start, command.scanFor(builds, args, null));
      if (result != null) {
        return result == SpecParser.REFUSED ? null : result;
      }
    }
    return null;
  }

  /** Tries every start of a partial match and, for an error, every command. */
  private @Nullable Object search(
      String s, int start, boolean builds, @Nullable ArgumentList args, @Nullable Trace trace) {
    // Each command remembers its own failures from one start to the next.
    Scan[] scans = new Scan[commands.length];
    for (int at = start; at >= 0; at = nextStart(s, at)) {
      for (int index :
          trace == null || at > start ? routes.find(s, at) : directory().toExplain(s)) {
        if (scans[index] == null) {
          scans[index] = command(index).scanFor(builds, args, trace);
        }
        Object result = command(index).attempt(s, scans[index].back(0, at), scans[index]);
        if (result != null) {
          return result == SpecParser.REFUSED ? null : result;
        }
      }
    }
    return null;
  }

  @Override
  final void explore(String s, @Nullable ArgumentList args, SuggestionTrace trace) {
    List<String> words = routes.words(s);
    BitSet named = directory().namedBy(words);
    for (int index : routes.all()) {
      if (directory().isShown(index, words)) {
        trace.enter(directory().name(index), named.get(index));
        command(index).explore(s, args, trace);
      }
    }
  }

  private CommandDirectory directory() {
    CommandDirectory known = directory[0];
    if (known == null) {
      List<Page> pages = new ArrayList<>();
      for (int index : routes.all()) {
        pages.add(command(index).page());
      }
      known = new CommandDirectory(routes, pages, has(IGNORE_CASE));
      directory[0] = known;
    }
    return known;
  }

  @Override
  final ParseError explain(ErrorTrace trace, String s, Scan scan) {
    return new CommandErrors(this, routes, directory()).explain(trace, s, scan);
  }

  @Override
  final void writeValue(T value, LineWriter out) {
    command(indexOf(value)).write(value, out);
  }

  @Override
  public final String usage() {
    StringJoiner lines = new StringJoiner("\n");
    for (int index : routes.all()) {
      if (!command(index).page().isHidden()) {
        lines.add(command(index).usage());
      }
    }
    return lines.toString();
  }

  @Override
  public final String help(String program, String[] args) {
    return HelpText.of(manual(), program, args);
  }

  @Override
  final Manual manual() {
    return new Manual(description(), directory().commands, true);
  }

  @Override
  final List<Candidate> candidates(String s) {
    List<Candidate> candidates = new ArrayList<>();
    // As if an option came next, for the commands whose words are not all there yet.
    for (int index : has(PARTIAL) ? routes.all() : routes.findWhole(s + " -", 0, null)) {
      candidates.add(new Candidate(command(index), CommandName.of(routes.runs(index), false)));
    }
    return candidates;
  }

  @Override
  public final Parser<T> only(String... commands) {
    return view(new Selection(commands, true));
  }

  @Override
  public final Parser<T> without(String... commands) {
    return view(new Selection(commands, false));
  }

  @Override
  public final Parser<T> only(Predicate<? super Syntax> test) {
    return view(new Selection(test));
  }

  /** Returns the names of a command. */
  final List<CommandName> names(int index) {
    return CommandName.all(routes.runs(index), has(IGNORE_CASE));
  }

  final int count() {
    return commands.length;
  }

  private Parser<T> view(Selection selection) {
    Parser<T> view = select(selection, "");
    selection.requireAllUsed();
    return view != null ? view : CommandView.of(this, new int[0]);
  }

  @Override
  final @Nullable ScanningParser<T> select(Selection selection, String owner) {
    int[] kept = new int[commands.length];
    int count = 0;
    for (int index : routes.all()) {
      if (selection.needsPages()
          ? selection.keeps(names(index), directory().pages.get(index))
          : selection.keeps(names(index), owner)) {
        kept[count++] = index;
      }
    }
    return count == 0 ? null : CommandView.of(this, Arrays.copyOf(kept, count));
  }

  @Override
  final List<SpecParser<?>> specsAt(String s, int at) {
    List<SpecParser<?>> specs = new ArrayList<>();
    for (int index : routes.find(s, at)) {
      specs.add(command(index));
    }
    return specs;
  }
}
