package dev.metasyntax.samples.bench;

import dev.metasyntax.Parser;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs the JDK's programs in fresh processes and finds the jars they need. */
final class Tools {
  /** What a program printed and how long it took. */
  record Run(String output, double millis) {}

  private Tools() {}

  static Run run(String program, List<String> args) throws IOException {
    List<String> command = new ArrayList<>(args);
    command.add(0, Path.of(System.getProperty("java.home"), "bin", program).toString());
    long start = System.nanoTime();
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (process.onExit().join().exitValue() != 0) {
      throw new IOException(program + " failed:\n" + output);
    }
    return new Run(output.strip(), (double) (System.nanoTime() - start) / 1e6);
  }

  /** Compiles against the jars of a processor and its runtime, with or without processing. */
  static Run javac(List<Path> sources, Path output, String jars, boolean process)
      throws IOException {
    List<String> args = new ArrayList<>(List.of("-cp", jars, "-d", output.toString()));
    args.addAll(process ? List.of("-processorpath", jars) : List.of("-proc:none"));
    sources.forEach(source -> args.add(source.toString()));
    return run("javac", args);
  }

  /** Returns the path of this version's processor and runtime. */
  static String ownJars() throws IOException {
    Path processor = jarOf(Tools.class).resolveSibling("processor/metasyntax-processor.jar");
    return classPath(List.of(processor, jarOf(Parser.class)));
  }

  static Path jarOf(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException("cannot locate " + type, e);
    }
  }

  static String classPath(List<Path> jars) {
    return jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static void delete(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
