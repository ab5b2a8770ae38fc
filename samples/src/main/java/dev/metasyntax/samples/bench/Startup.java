package dev.metasyntax.samples.bench;

import dev.metasyntax.Parser;
import dev.metasyntax.samples.bench.peers.JbockServe;
import dev.metasyntax.samples.bench.peers.PicocliServe;
import dev.metasyntax.samples.bench.peers.Serve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;

/** Times fresh JVMs that parse one command line, in turns, so that noise falls on all alike. */
final class Startup {
  /**
   * A program to time.
   *
   * @param command the words before the arguments that all are given
   */
  private record Program(String name, String main, List<Class<?>> libraries, List<String> command) {
    Program(String name, Class<?> main, List<Class<?>> libraries) {
      this(name, main.getName(), libraries, List.of());
    }
  }

  private static final int COMMAND_CLASSES = 100;
  private static final Program TOOL =
      new Program("hundredClasses", "tool.Tool", List.of(Parser.class), List.of("serve73"));

  private static final Program EMPTY = new Program("empty", EmptyServe.class, List.of());

  private static final List<Program> PROGRAMS =
      List.of(
          new Program("metasyntax", Serve.class, List.of(Parser.class)),
          new Program(
              "jbock",
              JbockServe.class,
              List.of(net.jbock.Command.class, io.jbock.util.Either.class)),
          new Program("picocli", PicocliServe.class, List.of(picocli.CommandLine.class)));

  private Startup() {}

  static void measure(int rounds, Table table) throws IOException {
    Path folder = Files.createTempDirectory("startup");
    try {
      Path application = applicationJar(folder.resolve("serve.jar"));
      Path tool = ManyClasses.jar(folder, COMMAND_CLASSES);
      for (int round = 0; round < rounds; round++) {
        double empty = launch(EMPTY, application);
        table.row("Startup.empty", "ms").time(empty);
        for (Program program : PROGRAMS) {
          table
              .row("Startup.added." + program.name(), "ms")
              .comparedWith("Startup.added.metasyntax")
              .time(launch(program, application) - empty);
        }
        table
            .row("Startup.added." + TOOL.name(), "ms")
            .comparedWith("Startup.added.jbock")
            .time(launch(TOOL, tool) - empty);
      }
    } finally {
      Tools.delete(folder);
    }
  }

  private static double launch(Program program, Path application) throws IOException {
    List<Path> jars = new ArrayList<>(List.of(application));
    for (Class<?> library : program.libraries()) {
      jars.add(Tools.jarOf(library));
    }
    List<String> args = new ArrayList<>(List.of("-cp", Tools.classPath(jars), program.main()));
    args.addAll(program.command());
    args.addAll(List.of("-v", "--port", "8080", "--name", "web", "a.txt", "b.txt"));
    Tools.Run run = Tools.run("java", args);
    if (!run.output().endsWith("8080")) {
      throw new IllegalStateException(program.name() + " printed " + run.output());
    }
    return run.millis();
  }

  /** Writes one small jar with all four programs and no class path of its own. */
  private static Path applicationJar(Path jar) throws IOException {
    try (JarFile samples = new JarFile(Tools.jarOf(Startup.class).toFile());
        JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (JarEntry entry : Collections.list(samples.entries())) {
        if (entry.getName().matches(".*/bench/(peers/)?(Empty|Jbock|Picocli)?Serve.*")) {
          out.putNextEntry(new JarEntry(entry.getName()));
          samples.getInputStream(entry).transferTo(out);
        }
      }
    }
    return jar;
  }
}
