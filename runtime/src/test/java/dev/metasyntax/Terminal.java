package dev.metasyntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a command in a pseudo-terminal, with a home and working directory of its own. */
final class Terminal implements AutoCloseable {
  private final Process process;
  private final Path screen;
  private int answered;

  Terminal(Path home, String command) throws IOException {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs script from util-linux");
    assumeInstalled("script");
    screen = Files.createTempFile(home, ".screen", "");
    ProcessBuilder builder = new ProcessBuilder("script", "-qec", command, "/dev/null");
    builder.directory(home.toFile()).redirectErrorStream(true).redirectOutput(screen.toFile());
    builder.environment().clear();
    builder.environment().put("PATH", home.resolve(".bin") + ":" + System.getenv("PATH"));
    builder.environment().put("HOME", home.toString());
    builder.environment().put("TERM", "xterm");
    builder.environment().put("LANG", "C.UTF-8");
    process = builder.start();
  }

  static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        program + " is not installed");
  }

  static String quote(List<String> command) {
    return command.stream()
        .map(word -> "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  void type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits until the screen shows some text, and returns all that it has shown. */
  String await(String text) throws IOException, InterruptedException {
    for (int tries = 0; ; tries++) {
      String shown = shown();
      if (shown.contains(text)) {
        return shown;
      }
      assertTrue(tries < 3000, () -> "never saw " + text + " in:\n" + shown);
      Thread.sleep(10);
    }
  }

  @Override
  public void close() {
    List<ProcessHandle> started = process.descendants().toList();
    started.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  /** Waits until a file has so many lines. */
  void awaitLines(Path file, int count) throws IOException, InterruptedException {
    for (int tries = 0; !Files.exists(file) || Files.readAllLines(file).size() < count; tries++) {
      String shown = shown();
      assertTrue(tries < 3000, () -> "never got " + count + " lines after:\n" + shown);
      Thread.sleep(10);
    }
  }

  /** Reads the screen, and answers a program that has asked where the cursor is. */
  private String shown() throws IOException {
    String shown = new String(Files.readAllBytes(screen), UTF_8);
    for (int at; (at = shown.indexOf("\033[6n", answered)) >= 0; answered = at + 1) {
      type("\033[1;1R");
    }
    return shown;
  }
}
