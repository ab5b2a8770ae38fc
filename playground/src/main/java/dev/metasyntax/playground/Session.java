package dev.metasyntax.playground;

import dev.metasyntax.playground.compile.Compilation;
import dev.metasyntax.playground.compile.LoadedParser;
import dev.metasyntax.playground.compile.MemoryCompiler;
import dev.metasyntax.playground.explain.JavaSource;
import dev.metasyntax.playground.explain.SpecExplainer;
import dev.metasyntax.playground.guess.GuessCommand;
import dev.metasyntax.playground.io.Input;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.serve.Server;
import dev.metasyntax.playground.trial.TryCommand;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Carries out the commands. */
record Session(Terminal terminal) implements Playground {
  @Override
  public int tryOut(
      boolean json,
      FileOptions how,
      SpecOptions options,
      Optional<String> spec,
      Optional<SourceOptions> sources,
      List<Path> files) {
    return with(
        compile(options, spec, sources),
        program ->
            new TryCommand(program, Input.of(files, terminal), json, terminal).run(how.reading()));
  }

  @Override
  public int guess(FileOptions how, List<Path> files) {
    return new GuessCommand(Input.of(files, terminal), how.reading(), terminal)
        .run(new MemoryCompiler());
  }

  @Override
  public int explain(SpecOptions options, Optional<String> spec, Optional<SourceOptions> sources) {
    return with(compile(options, spec, sources), program -> print(SpecExplainer.of(program)));
  }

  @Override
  public int java(SpecOptions options, String spec, String name) {
    JavaSource.requireName(name);
    return with(
        options.compile(spec),
        program -> print(JavaSource.of(options.declare(spec), program, name).source()));
  }

  @Override
  public int serve(int port) {
    return Server.serve(port, terminal);
  }

  private static Compilation compile(
      SpecOptions options, Optional<String> spec, Optional<SourceOptions> sources) {
    return spec.isPresent()
        ? options.compile(spec.get())
        : sources.orElseThrow().compile(options.attributes());
  }

  private int with(Compilation compilation, ToIntFunction<LoadedParser> command) {
    compilation.faults().forEach(fault -> terminal.note(fault.printed()));
    LoadedParser program = compilation.program();
    return program == null ? 2 : command.applyAsInt(program);
  }

  private int print(String text) {
    terminal.println(text);
    return 0;
  }
}
