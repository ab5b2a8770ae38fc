package dev.metasyntax.playground.trial;

import dev.metasyntax.Line;
import dev.metasyntax.ParseError;
import dev.metasyntax.Result;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.io.Input;
import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.values.Cells;
import dev.metasyntax.playground.values.ValueJson;
import java.util.List;

/** Runs a parser over some inputs, and reports each line as it arrives. */
public final class TryCommand implements Input.Watcher {
  private final LoadedParser program;
  private final List<Input> inputs;
  private final Terminal terminal;
  private final boolean json;
  private final Progress progress;
  private final TrialReport report;
  private final Misreads misreads;
  private long lines;
  private long matched;
  private long lastNumber;

  /** Prepares to write a table, or else JSON. */
  public TryCommand(LoadedParser program, List<Input> inputs, boolean json, Terminal terminal) {
    this.program = program;
    this.inputs = inputs;
    this.terminal = terminal;
    this.json = json;
    this.progress =
        new Progress(terminal, inputs.stream().mapToLong(Input::size).sum(), System::nanoTime);
    this.report =
        json
            ? new JsonReport(new ValueJson(program.shapes()), terminal, progress)
            : new TableReport(new Cells(program.shapes()), terminal);
    this.misreads = new Misreads(program);
  }

  /** Reads all inputs, and returns the status. */
  public int run(Input.Reading reading) {
    try {
      try {
        inputs.forEach(input -> read(input, reading));
        progress.clear();
        summarise(reading);
      } finally {
        progress.clear();
        report.flush();
      }
    } catch (Terminal.Closed quietly) {
      // Whoever reads the output has all that they want.
    }
    return matched == lines ? 0 : 1;
  }

  private void read(Input input, Input.Reading reading) {
    long before = lines;
    lastNumber = 0;
    try {
      input.read(program.parser(), reading, this, line -> take(input, line));
    } catch (UserError | Terminal.Closed e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      String where = lastNumber == 0 ? "at its first line" : "after line " + lastNumber;
      throw new UserError(
          input.name() + ", " + where + ": the parser has thrown " + Shown.text(e.toString()));
    }
    if (lines == before) {
      terminal.note("metasyntax: " + input.name() + " has no lines");
    }
  }

  private void take(Input input, Line<?> line) {
    lines++;
    lastNumber = line.number();
    if (line.result() instanceof Result.Failure<?> failure) {
      report.remark(place(input, line) + ": " + describe(failure.error()));
      return;
    }
    matched++;
    Object value = line.result().orElseThrow();
    program
        .match(line.text(), value)
        .ifPresent(match -> misreads.examine(line.text(), match, () -> place(input, line)));
    report.value(
        () -> (inputs.size() > 1 ? input.name() + ":" : "") + line.number(), line.text(), value);
  }

  /** Puts the message first, beside the line's number, and the excerpt with its caret below. */
  private String describe(ParseError error) {
    // The parser hides secrets in its own errors, but never saw a line that could not be read.
    if (program.shapes().hasSecrets() && error.code().startsWith("line.")) {
      return error.message();
    }
    String rendered = error.render();
    String excerpt = rendered.substring(0, rendered.length() - error.message().length());
    return (error.message() + "\n" + (excerpt.strip().equals("^") ? "" : excerpt.indent(2)))
        .stripTrailing();
  }

  private String place(Input input, Line<?> line) {
    return (inputs.size() > 1 ? input.name() + ", " : "") + "line " + line.number();
  }

  private void summarise(Input.Reading reading) {
    misreads.hints().forEach(hint -> report.remark("\n" + hint.printed()));
    if (lines > 0 && (!json || matched < lines)) {
      report.remark("\n" + Shown.number(matched) + " of " + reading.count(lines) + " matched");
    }
  }

  @Override
  public void advanced(int bytes) {
    progress.advance(bytes, lines);
  }

  @Override
  public void waiting() {
    report.flush();
  }
}
