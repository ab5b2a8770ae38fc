package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A program of release 1.0.0. That release generated the sources in {@code released/generated},
 * stored the objects in {@code stored.base64}, and printed {@code expected.txt}.
 */
class ReleasedCodeIT {
  private static final Path RELEASED = Sources.ROOT.resolve("released");

  @TempDir Path out;

  @Test
  void whatItGeneratedRunsOnThisRuntime() throws IOException {
    Jdk.CURRENT.javac("-proc:none", "-cp", Jars.RUNTIME, "-d", out, Sources.in(RELEASED)).ok();
    assertPrintsTheSame();
  }

  @Test
  void itsSourcesCompileWithThisProcessor() throws IOException {
    List<Path> sources = Sources.in(RELEASED.resolve("source"));
    assertEquals("", Jdk.CURRENT.javac(Jars.OPTIONS, "-d", out, sources).ok());
    assertPrintsTheSame();
  }

  @Test
  void whatItGeneratedWorksUnderTodaysCli() throws IOException {
    Path program = Sources.ROOT.resolve("released-cli");
    Jdk.CURRENT
        .javac(
            "-proc:none", "-cp", Jars.RUNTIME, "-d", out, Sources.in(RELEASED), Sources.in(program))
        .ok();
    assertEquals(
        Files.readString(program.resolve("expected.txt")),
        Jdk.CURRENT.java("-cp", Jars.path(out, Jars.RUNTIME), "old.Tool").ok());
  }

  private void assertPrintsTheSame() throws IOException {
    Path stored = RELEASED.resolve("stored.base64");
    assertEquals(
        Files.readString(RELEASED.resolve("expected.txt")),
        Jdk.CURRENT.java("-cp", Jars.path(out, Jars.RUNTIME), "old.Main", "open", stored).ok());
  }
}
