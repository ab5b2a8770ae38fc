package dev.metasyntax.playground.serve;

import dev.metasyntax.Result;
import dev.metasyntax.playground.compile.Attributes;
import dev.metasyntax.playground.compile.BoundSpec;
import dev.metasyntax.playground.compile.Compilation;
import dev.metasyntax.playground.compile.Declaration;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.explain.JavaSource;
import dev.metasyntax.playground.guess.Guesser;
import dev.metasyntax.playground.guess.Sample;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.serve.Answer.Mark;
import dev.metasyntax.playground.serve.Answer.Row;
import dev.metasyntax.playground.trial.Misreads;
import dev.metasyntax.playground.values.Cells;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Answers the page. It keeps the last few parsers, so that only a new spec is compiled. */
final class Workbench {
  static final int WARM_UP_ROUNDS = 24;
  static final int KEPT = 8;
  private static final int ROWS = 200;

  private static final List<String> EXERCISES =
      List.of(
          "<at:date('d MMM yyyy HH:mm')> '['<level:any>']' <n:integer> [message:rest]",
          "order <items:(<count:integer> <name:text>)...> [within <duration>] [-g/--gift]");

  private final MemoryCompiler compiler = new MemoryCompiler();

  /** In the order of their last use. */
  private final Map<Declaration, Compilation> compiled = new LinkedHashMap<>(16, 0.75f, true);

  Compilation compile(Declaration declaration) {
    Compilation compilation = compiled.computeIfAbsent(declaration, compiler::compile);
    if (compiled.size() > KEPT) {
      compiled.remove(compiled.keySet().iterator().next());
    }
    return compilation;
  }

  /** Compiles a spec only to warm the compiler. */
  Compilation exercise(int round) {
    String spec = EXERCISES.get(round % EXERCISES.size());
    return compiler.compile(new Declaration(spec, Attributes.NONE));
  }

  Answer answer(Request request) {
    Compilation compilation = compile(request.declaration());
    LoadedParser program = compilation.program();
    return new Answer(compilation.faults(), program == null ? null : read(program, request));
  }

  private static Answer.Reading read(LoadedParser program, Request request) {
    Misreads misreads = new Misreads(program);
    Cells cells = new Cells(program.shapes());
    List<Row> rows = new ArrayList<>();
    int lines = 0;
    int matched = 0;
    for (int i = 0; i < request.lines().size(); i++) {
      String line = request.lines().get(i);
      if (!line.isBlank()) {
        Row row = row(program, i + 1, line, misreads, cells);
        lines++;
        matched += row.error() == null ? 1 : 0;
        if (lines <= ROWS || (row.error() != null && lines - matched <= ROWS)) {
          rows.add(row);
        }
      }
    }
    String java = "";
    String nameFault = "";
    try {
      String name = JavaSource.requireName(request.name());
      java = JavaSource.of(request.declaration(), program, name).source();
    } catch (UserError e) {
      nameFault = Objects.requireNonNull(e.getMessage());
    }
    BoundSpec form = program.forms().get(0);
    List<String> fields = form.fields().stream().map(BoundSpec.Field::path).toList();
    return new Answer.Reading(
        fields, lines, matched, rows, misreads.hints(), Tracks.of(form), java, nameFault);
  }

  private static Row row(
      LoadedParser program, int number, String line, Misreads misreads, Cells cells) {
    Result<?> result = program.parser().tryParse(line);
    if (result instanceof Result.Failure<?> failure) {
      return new Row(
          number, line, List.of(), Map.of(), failure.error().message(), failure.error().offset());
    }
    Object value = result.orElseThrow();
    LoadedParser.Match match = program.match(line, value).orElseThrow();
    misreads.examine(line, match, () -> "line " + number);
    List<Mark> marks =
        match.tokens().stream()
            .map(token -> new Mark(token.field().index(), token.start(), token.end()))
            .toList();
    return new Row(number, line, marks, cells.row(value), null, 0);
  }

  Answer.Guessed guess(Request request) {
    Sample sample = new Sample();
    request.lines().forEach(sample::offer);
    if (sample.isEmpty()) {
      throw new HttpRefusal(400, "Paste some sample lines first.");
    }
    Guesser.Guess guess = new Guesser(compiler, false).guess(sample);
    Stream<String> headings = guess.hasHeadings() ? Stream.of(Guesser.HEADINGS) : Stream.empty();
    return new Answer.Guessed(
        guess.spec(), Stream.concat(headings, guess.notes().stream()).toList());
  }
}
