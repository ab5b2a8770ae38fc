package dev.metasyntax.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.Parser;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** A module on disk, which javac compiles into again and again as a build tool would. */
final class ClassDirectory {
  final Path classes;
  final Path generated;
  final List<String> options = new ArrayList<>(List.of("-Xlint:all,-auxiliaryclass"));

  /** Changes the processors of each run, which start in the order of the service file. */
  UnaryOperator<List<Processor>> processors = UnaryOperator.identity();

  private final List<Path> classPath = new ArrayList<>();

  ClassDirectory(Path root, Path... jars) throws IOException {
    classes = Files.createDirectories(root.resolve("classes"));
    generated = Files.createDirectories(root.resolve("generated"));
    classPath.add(classes);
    classPath.addAll(List.of(jars));
  }

  /** Compiles sources that must give no error and no warning. */
  ClassDirectory compile(JavaFileObject... sources) throws IOException {
    assertEquals(List.of(), run(List.of(), sources));
    return this;
  }

  /** Compiles sources, has some compiled classes processed too, and returns the diagnostics. */
  List<String> run(List<String> classNames, JavaFileObject... sources) throws IOException {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    String path =
        Stream.concat(classPath.stream(), Stream.of(Build.locationOf(Parser.class).toPath()))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator));
    List<String> all = new ArrayList<>(options);
    all.addAll(List.of("-cp", path, "-d", classes.toString(), "-s", generated.toString()));
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, diagnostics, all, classNames, List.of(sources));
      task.setProcessors(
          processors.apply(
              ServiceLoader.load(Processor.class).stream()
                  .filter(provider -> provider.type().getName().startsWith("dev.metasyntax."))
                  .map(ServiceLoader.Provider::get)
                  .collect(Collectors.toCollection(ArrayList::new))));
      task.call();
    }
    return diagnostics.getDiagnostics().stream().map(Build::wording).toList();
  }

  /** Deletes the class files whose names start with some text. */
  void delete(String prefix) throws IOException {
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(f -> f.getFileName().toString().startsWith(prefix)).toList()) {
        Files.delete(file);
      }
    }
  }

  Path jar() {
    Path jar = classes.resolveSibling("module.jar");
    assertEquals(
        0,
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "cf", jar.toString(), "-C", classes.toString(), "."));
    return jar;
  }

  String page(String path) throws IOException {
    return Files.readString(generated.resolve(path));
  }

  /** Returns a new loader, which sees the classes as they are now. */
  URLClassLoader loader() throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : classPath) {
      urls.add(path.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), getClass().getClassLoader());
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <T> T create(ClassLoader loader, String name, String... arguments)
      throws ReflectiveOperationException {
    Class<?>[] types = new Class<?>[arguments.length];
    Arrays.fill(types, String.class);
    var constructor = loader.loadClass(name).getConstructor(types);
    constructor.setAccessible(true);
    return (T) constructor.newInstance((Object[]) arguments);
  }

  /** Asserts that exactly one of some diagnostics holds all of some texts. */
  static void assertReported(List<String> diagnostics, String... texts) {
    assertEquals(
        1,
        diagnostics.stream().filter(d -> Arrays.stream(texts).allMatch(d::contains)).count(),
        () -> List.of(texts) + " in " + String.join("\n", diagnostics));
  }
}
