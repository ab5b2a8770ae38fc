package dev.metasyntax.scan.cli;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.Result;
import dev.metasyntax.scan.Secrets;
import dev.metasyntax.scan.Trial;
import dev.metasyntax.scan.data.Redaction;
import dev.metasyntax.scan.help.Manual;
import dev.metasyntax.scan.help.Manual.Topic;
import dev.metasyntax.scan.help.Style;
import java.io.Flushable;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run of a program that takes more than a parse: it prints an answer or an error, or draws on
 * files and the environment.
 *
 * @param <T> the type of the parsed arguments
 */
public final class Conversation<T> {
  private static final int RED = 31;

  private final Program<T> program;
  private final Inquiry inquiry;
  private final BuiltIns builtIns;
  private final Sources sources;
  private final Appendable out;
  private final Appendable err;
  private Invocation call = new Invocation();
  private int status;

  /** Starts a run. */
  public Conversation(Program<T> program, Appendable out, Appendable err) {
    this.program = program;
    this.inquiry = new Inquiry(program);
    this.builtIns = new BuiltIns(program, inquiry, out);
    this.sources = new Sources(program, inquiry);
    this.out = out;
    this.err = err;
  }

  /** Returns the status to end with, if {@link #answer} gave no value. */
  public int status() {
    return status;
  }

  /**
   * Returns the value of the arguments, or null after printing something else.
   *
   * @param known the parser's result, if the arguments are ordinary
   */
  public @Nullable T answer(String[] typed, @Nullable Result<T> known) {
    List<String> args = List.of(typed);
    call = Invocation.of(args);
    if (!args.isEmpty() && args.get(0).startsWith(Program.COMPLETE)) {
      print(new ShellReply(program, inquiry, builtIns).to(args, out));
      return null;
    }
    try {
      if (program.readsFiles) {
        call = ArgumentFiles.expand(args, inquiry);
      }
      String answer = builtIns.answer(call.args());
      if (answer == null) {
        return parse(known);
      }
      print(answer);
    } catch (Mistake mistake) {
      boolean hides = Secrets.mayBeIn(program.parser, String.join(" ", call.args()));
      report(hides ? new Mistake(Redaction.of(mistake.reason)) : mistake);
    }
    return null;
  }

  private @Nullable T parse(@Nullable Result<T> known) throws Mistake {
    List<String> args = call.args();
    T supplied = program.hasSources() ? parseWithSources() : null;
    if (supplied != null) {
      return supplied;
    }
    Result<T> result = known != null ? known : program.tryParse(args.toArray(new String[0]));
    if (!(result instanceof Result.Failure<T> failure)) {
      return result.orElseThrow();
    } else if (!builtIns.isHelpCommand(args)) {
      throw explain(failure.error());
    }
    List<String> asked = args.subList(1, args.size());
    call = Invocation.of(asked);
    if (!asked.isEmpty()
        && inquiry.topic(asked).words().isEmpty()
        && !asked.get(0).equals("help")
        && !asked.get(0).startsWith("-")
        && program.tryParse(new String[] {asked.get(0)}) instanceof Result.Failure<T> unknown) {
      throw explain(unknown.error());
    }
    print(builtIns.help(asked));
    return null;
  }

  /** Returns null if the words are no command's, whatever its options. */
  @SuppressWarnings("unchecked") // Each command of a Parser<T> yields a T.
  private @Nullable T parseWithSources() throws Mistake {
    Mistake first = null;
    for (Trial typed : trials()) {
      if (!typed.wordsMatched()) {
        continue;
      }
      Fallbacks fallbacks = new Fallbacks(sources, inquiry, typed);
      Trial trial = fallbacks.complete();
      if (trial.value() != null) {
        return (T) trial.value();
      }
      ParseError error = trial.error();
      Message place = fallbacks.placeOf(error);
      if (first == null && place != null) {
        first = new Mistake(Rewording.reworded(error.reason())).in(place);
      } else if (first == null && Missing.isCause(error)) {
        first = new Mistake(Missing.of(trial, fallbacks, call.args()));
        Message demanding = fallbacks.placeOfDemand();
        first = demanding == null ? first : first.in(demanding);
      } else if (first == null) {
        first = Rewording.of(error, error.offset() - trial.typedStart(), call, topic());
      }
      if (typed.value() != null || !error.code().startsWith("option.")) {
        break;
      }
    }
    if (first != null) {
      throw first;
    }
    return null;
  }

  private Mistake explain(ParseError error) throws Mistake {
    Topic topic = topic();
    Mistake typo = MistypedCommand.find(program, topic, call, error);
    if (typo != null) {
      return typo;
    } else if (!Missing.isCause(error)) {
      return Rewording.of(error, error.offset(), call, topic);
    }
    List<Trial> lacking = new ArrayList<>();
    for (Trial trial : trials()) {
      for (Manual.Command command : topic.commands()) {
        if (command.page().usage().equals(trial.page().usage()) && Missing.isCause(trial.error())) {
          lacking.add(trial);
        }
      }
    }
    if (lacking.size() == 1 && Missing.ranOut(error) == Missing.ranOut(lacking.get(0).error())) {
      return new Mistake(
          Missing.of(lacking.get(0), new Fallbacks(sources, inquiry, lacking.get(0)), call.args()));
    }
    // Commands of one name each lack something else, and the error knows only of one.
    Set<Object> ways = new LinkedHashSet<>();
    for (Trial trial : lacking) {
      if (!Missing.ranOut(error) && trial.command().length() == topic.words().size()) {
        Message lack = Missing.of(trial, new Fallbacks(sources, inquiry, trial), call.args());
        ways.add(((List<?>) lack.arguments().get(0)).get(0));
      }
    }
    if (ways.size() > 1) {
      return new Mistake(Message.of("cli.missing-one-of", List.copyOf(ways)));
    }
    List<String> next = Missing.next(error);
    boolean group = !topic.commands().isEmpty();
    for (Manual.Command command : topic.commands()) {
      group &= command.name().length() > topic.words().size();
    }
    return new Mistake(
        !Missing.ranOut(error) || next.isEmpty()
            ? Rewording.reworded(error.reason())
            : Message.of(group ? "command.missing" : "cli.missing-one-of", next));
  }

  private List<Trial> trials() {
    return Trial.of(program.parser, call.args(), program.builtIns());
  }

  private Topic topic() {
    return inquiry.topic(call.args());
  }

  private void report(Mistake mistake) {
    Style style = new Style(0, Screen.wantsColour(err), program.translation, null);
    StringBuilder text = new StringBuilder(program.name).append(": ");
    text.append(style.paint(RED, style.text(mistake.reason))).append('\n');
    if (!mistake.excerpt.isEmpty()) {
      text.append("  ").append(mistake.excerpt).append('\n');
      text.append(" ".repeat(2 + mistake.column)).append(style.paint(RED, "^")).append('\n');
    }
    Manual manual = inquiry.manual();
    List<String> command = new ArrayList<>(List.of(program.name));
    if (manual != null && manual.isSet()) {
      command.addAll(topic().words());
    }
    text.append(style.text(Message.of("cli.pointer", String.join(" ", command))));
    write(err, text.append('\n').toString());
    status = 2;
  }

  private void print(String text) {
    if (!write(out, text)) {
      Style style = new Style(0, false, program.translation, null);
      write(err, program.name + ": " + style.text(Message.of("cli.write-failed")) + "\n");
      status = 1;
    }
  }

  /** Returns false for a failure that the stream has kept to itself. */
  private static boolean write(Appendable stream, String text) {
    try {
      stream.append(text);
      if (stream instanceof Flushable flushable) {
        flushable.flush();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return !(stream instanceof PrintStream bytes && bytes.checkError())
        && !(stream instanceof PrintWriter chars && chars.checkError());
  }
}
