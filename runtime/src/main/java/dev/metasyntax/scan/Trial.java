package dev.metasyntax.scan;

import dev.metasyntax.ParseError;
import dev.metasyntax.Parser;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.help.Entry;
import dev.metasyntax.scan.help.Page;
import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.SuppliedOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One command's try at some arguments, with all that a {@code Cli} needs to know about it. */
public final class Trial {
  /**
   * An option from elsewhere than the arguments.
   *
   * @param text the argument that stands for it: a name of the option and, after {@code =}, a
   *     value. A value of several words goes on in further extras, up to {@link
   *     SuppliedOptions#END_OF_VALUE}
   */
  public record Extra(Entry option, String text) {}

  private final SpecParser<?> command;
  private final CommandName name;
  private final List<String> args;
  private final List<String> builtIns;
  private final SuppliedOptions supplied = new SuppliedOptions();
  private final ArgumentList arguments;
  private final ErrorTrace trace = new ErrorTrace(0);
  private final Scan scan;
  private final int typedStart;
  private final @Nullable Object value;

  private Trial(
      SpecParser<?> command,
      CommandName name,
      List<Extra> extras,
      List<String> args,
      List<String> builtIns) {
    this.command = command;
    this.name = name;
    this.args = args;
    this.builtIns = builtIns;
    List<String> all = new ArrayList<>();
    int length = 0;
    boolean inValue = false;
    for (Extra extra : extras) {
      boolean endsValue = extra.text().equals(SuppliedOptions.END_OF_VALUE);
      if (!inValue || endsValue) {
        supplied.sharedAt.put(length, extra.option().is(Entry.Trait.SHARED));
      }
      inValue = extra.option().is(Entry.Trait.SPREAD) && !endsValue;
      all.add(extra.text());
      length += extra.text().length() + 1;
    }
    typedStart = length;
    supplied.end = length;
    for (String arg : args) {
      all.add(arg);
      length += arg.length() + 1;
    }
    arguments = new ArgumentList(all.toArray(new String[0]), length, builtIns);
    arguments.supplied = supplied;
    scan = command.scanFor(true, arguments, trace);
    value = length - 1 > command.maxLength() ? null : command.read(arguments.text, 0, scan);
  }

  /** Tries each command of a generated parser that some arguments may be, in order. */
  public static List<Trial> of(Parser<?> parser, List<String> args, List<String> builtIns) {
    List<Trial> trials = new ArrayList<>();
    for (ScanningParser<?> part : Parts.of(parser)) {
      for (ScanningParser.Candidate command : part.candidates(String.join(" ", args))) {
        Trial trial = new Trial(command.spec(), command.name(), List.of(), args, builtIns);
        trials.add(trial);
        if (trial.value != null) {
          return trials;
        }
      }
    }
    return trials;
  }

  /** Tries the same command and arguments with some more options ahead of them. */
  public Trial with(List<Extra> extras) {
    return new Trial(command, name, extras, args, builtIns);
  }

  /** Returns the command's documentation. */
  public Page page() {
    return command.page();
  }

  /** Returns the words that name the command. */
  public CommandName command() {
    return name;
  }

  /** Returns the offset of the first typed argument. */
  public int typedStart() {
    return typedStart;
  }

  /** Returns the value, if the try succeeded. */
  public @Nullable Object value() {
    return value;
  }

  /** Returns whether the words matched, so that at most options or rules were at fault. */
  public boolean wordsMatched() {
    return value != null || trace.hasVerdict();
  }

  /** Returns why the try failed. Its offset counts the extra options too. */
  public ParseError error() {
    return arguments.text.length() - 1 > command.maxLength()
        ? command.tooLong("")
        : Explanation.of(trace, arguments.text, scan);
  }

  /** Returns whether an option was given. */
  public boolean has(Entry option) {
    for (String name : option.names()) {
      if (supplied.hasHeard(name, option.is(Entry.Trait.SHARED))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first word of each value that an option was given. */
  public List<String> valuesOf(Entry option) {
    List<String> values = new ArrayList<>();
    for (Map.Entry<Integer, String> value : supplied.valuesAt.entrySet()) {
      if (option.names().contains(value.getValue())) {
        values.add(arguments.slice(value.getKey(), arguments.limit(value.getKey())));
      }
    }
    return values;
  }

  /** Returns whether the typed arguments went to the same slots as in another successful try. */
  public boolean readsLike(Trial other) {
    return Objects.equals(typedTokens(), other.typedTokens());
  }

  private List<List<Integer>> typedTokens() {
    List<List<Integer>> tokens = new ArrayList<>();
    for (int i = 0; i < scan.size(); i++) {
      if (scan.startOf(i) >= typedStart && scan.endOf(i) > scan.startOf(i)) {
        tokens.add(List.of(scan.tag(i), scan.startOf(i) - typedStart));
      }
    }
    return tokens;
  }
}
