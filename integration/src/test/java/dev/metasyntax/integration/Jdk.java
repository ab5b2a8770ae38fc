package dev.metasyntax.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK, whose tools run as processes. */
record Jdk(Path home) {
  static final Jdk CURRENT = new Jdk(Path.of(System.getProperty("java.home")));

  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final String VARIABLE = "METASYNTAX_NEWER_JDK";
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  /** What a tool printed on both streams, and its exit status. */
  record Outcome(int status, String output) {
    /** Returns the output of a tool that must have succeeded. */
    String ok() {
      assertEquals(0, status, output);
      return output;
    }
  }

  /**
   * Returns the JDK that the variable names, else the newest beside this one, or skips the test.
   */
  static Jdk atLeast(int feature) throws IOException {
    String named = System.getenv(VARIABLE);
    try (Stream<Path> homes =
        named == null ? Files.list(CURRENT.home.getParent()) : Stream.of(Path.of(named))) {
      Optional<Jdk> newest =
          homes
              .map(Jdk::new)
              .filter(jdk -> jdk.feature() >= feature)
              .max(Comparator.comparingInt(Jdk::feature));
      if (newest.isPresent()) {
        return newest.get();
      }
    }
    String reason = "Skipped: found no JDK " + feature + " or later; set " + VARIABLE + " to one";
    System.out.println(reason);
    return abort(reason);
  }

  /** Returns the version, such as 17, or 0 if the folder holds no JDK. */
  int feature() {
    try {
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
      boolean compiles = Files.exists(home.resolve("lib/ct.sym"));
      return compiles && version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }

  Outcome java(Object... arguments) {
    return tool("java", QUICK_START, List.of(arguments));
  }

  Outcome javac(Object... arguments) {
    return tool("javac", "-J" + QUICK_START, List.of(arguments));
  }

  Outcome tool(String name, Object... arguments) {
    return run(home.resolve("bin/" + name), List.of(arguments));
  }

  /** Runs a program with this JDK. An argument that is a list stands for its elements. */
  Outcome run(Object... command) {
    try {
      Path log = Files.createTempFile("tool", ".log");
      ProcessBuilder builder = new ProcessBuilder(words(List.of(command)).toList());
      // The JVM announces these, which would mix with the tool's output.
      builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
      builder.environment().put("JAVA_HOME", home.toString());
      builder.environment().merge("MAVEN_OPTS", QUICK_START, (own, more) -> own + " " + more);
      Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      try {
        assertTrue(process.waitFor(15, TimeUnit.MINUTES), () -> builder.command() + " hangs");
        String output = new String(Files.readAllBytes(log), UTF_8);
        return new Outcome(process.exitValue(), output.replace("\r\n", "\n"));
      } finally {
        process.destroyForcibly();
        Files.delete(log);
      }
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> list
        ? list.stream().flatMap(Jdk::words)
        : Stream.of(argument.toString());
  }
}
