package dev.metasyntax.playground.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Parser;
import dev.metasyntax.playground.io.Input;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.processor.IndexProcessor;
import dev.metasyntax.processor.MetasyntaxProcessor;
import dev.metasyntax.processor.common.bind.Complaint;
import dev.metasyntax.processor.unit.Inspector;
import dev.metasyntax.processor.unit.Unit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * Runs javac with the real processor, and writes nothing to disk. One instance serves one thread,
 * and keeps the JDK's files open, which makes each run after the first quick.
 */
public final class MemoryCompiler {
  /** Joining strings in place spares each new parser the linking of a call site. */
  private static final List<String> OPTIONS =
      List.of("-parameters", "-implicit:class", "-XDstringConcat=inline");

  private static final ClassLoader OWN = MemoryCompiler.class.getClassLoader();

  private final JavaCompiler javac = Objects.requireNonNull(ToolProvider.getSystemJavaCompiler());
  private final StandardJavaFileManager disk =
      javac.getStandardFileManager(null, Locale.ROOT, UTF_8);

  /** Creates a compiler. There must be a JDK. */
  public MemoryCompiler() {
    setClassPath(List.of());
  }

  /** What the processor has told us in one run. */
  private static final class Findings implements Inspector {
    private final List<Unit> units = new ArrayList<>();
    private final List<CompileFault> faults = new ArrayList<>();

    @Override
    public void bound(@Nullable Unit unit, List<Complaint> complaints) {
      Stream.ofNullable(unit).forEach(units::add);
      complaints.stream()
          .map(CompileFault::of)
          .filter(f -> !faults.contains(f))
          .forEach(faults::add);
    }

    @Override
    public Class<?> probe() {
      return Probe.class;
    }
  }

  private record Run(
      boolean passed, Findings findings, MemoryFiles files, List<CompileFault> ofJavac) {}

  /** Compiles a spec. None of the code that then runs is the user's. */
  public Compilation compile(Declaration declaration) {
    JavaFileObject source = MemoryFiles.source(declaration.name(), declaration.source());
    Run run = run(List.of(source), false);
    List<CompileFault> own = run.findings.faults;
    List<CompileFault> faults =
        run.passed || own.stream().anyMatch(CompileFault::isError) ? own : run.ofJavac;
    return load(run, faults, OWN, Optional.empty(), declaration.attributes().placeholder());
  }

  /**
   * Compiles the user's source files.
   *
   * @param type the name of the type whose parser is wanted, if they have several
   * @param placeholder what to give the parser's constructor; or empty
   */
  public Compilation compile(
      List<Path> sources, List<Path> classPath, Optional<String> type, String placeholder) {
    for (Path source : sources) {
      Input.requireFile(source);
      if (!source.toString().endsWith(".java")) {
        throw new UserError("--source takes a .java file, and --class-path compiled code");
      }
    }
    setClassPath(classPath);
    Run run = run(disk.getJavaFileObjectsFromPaths(sources), true);
    ClassLoader libraries =
        new URLClassLoader(classPath.stream().map(MemoryCompiler::url).toArray(URL[]::new), OWN);
    return load(run, run.ofJavac, libraries, type, placeholder);
  }

  private Run run(Iterable<? extends JavaFileObject> sources, boolean usersOwn) {
    Findings findings = new Findings();
    MemoryFiles files = new MemoryFiles(disk);
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    JavaCompiler.CompilationTask task =
        javac.getTask(Writer.nullWriter(), files, said, OPTIONS, null, sources);
    Processor processor = new MetasyntaxProcessor(findings);
    task.setProcessors(usersOwn ? List.of(new IndexProcessor(), processor) : List.of(processor));
    boolean passed = task.call();
    List<CompileFault> faults =
        said.getDiagnostics().stream()
            .filter(one -> one.getKind() != Diagnostic.Kind.NOTE)
            .map(one -> CompileFault.of(one, usersOwn))
            .toList();
    return new Run(passed, findings, files, faults);
  }

  private static Compilation load(
      Run run,
      List<CompileFault> faults,
      ClassLoader parent,
      Optional<String> type,
      String placeholder) {
    if (!run.passed) {
      return new Compilation(null, faults);
    }
    try {
      List<Unit> units = run.findings.units;
      return new Compilation(
          LoadedParser.load(
              BoundTypes.main(units, type), units, run.files.loader(parent), placeholder),
          faults);
    } catch (UserError e) {
      CompileFault fault = CompileFault.error(Objects.requireNonNull(e.getMessage()));
      return new Compilation(null, Stream.concat(faults.stream(), Stream.of(fault)).toList());
    }
  }

  /** Our own jar holds the runtime, the probe and {@code @Nullable}; in a test, they lie apart. */
  private void setClassPath(List<Path> users) {
    Stream<Path> own =
        Stream.of(Parser.class, Probe.class, Nullable.class)
            .map(MemoryCompiler::placeOf)
            .distinct();
    try {
      disk.setLocationFromPaths(
          StandardLocation.CLASS_PATH, Stream.concat(own, users.stream()).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Path placeOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
