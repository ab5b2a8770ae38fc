package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A program of each release, in {@code released/VERSION}. That release generated the sources in
 * {@code generated}, stored the objects in {@code stored.base64}, and printed {@code expected.txt}.
 */
class ReleasedCodeIT {
  private static final Path RELEASED = Sources.ROOT.resolve("released");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void whatItGeneratedRunsOnThisRuntime(String version) throws IOException {
    List<Path> sources = Sources.in(RELEASED.resolve(version));
    Jdk.CURRENT.javac("-proc:none", "-cp", Jars.RUNTIME, "-d", out, sources).ok();
    assertPrintsTheSame(version);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void itsSourcesCompileWithThisProcessor(String version) throws IOException {
    List<Path> sources = Sources.in(RELEASED.resolve(version).resolve("source"));
    assertEquals("", Jdk.CURRENT.javac(Jars.OPTIONS, "-d", out, sources).ok());
    assertPrintsTheSame(version);
  }

  @Test
  void whatTheFirstReleaseGeneratedWorksUnderTodaysCli() throws IOException {
    List<Path> parsers = Sources.in(RELEASED.resolve("1.0.0"));
    Path program = RELEASED.resolve("1.0.0-cli");
    Jdk.CURRENT
        .javac("-proc:none", "-cp", Jars.RUNTIME, "-d", out, parsers, Sources.in(program))
        .ok();
    assertEquals(
        Files.readString(program.resolve("expected.txt")),
        Jdk.CURRENT.java("-cp", Jars.path(out, Jars.RUNTIME), "old.Tool").ok());
  }

  private void assertPrintsTheSame(String version) throws IOException {
    Path stored = RELEASED.resolve(version).resolve("stored.base64");
    assertEquals(
        Files.readString(RELEASED.resolve(version).resolve("expected.txt")),
        Jdk.CURRENT.java("-cp", Jars.path(out, Jars.RUNTIME), "old.Main", "open", stored).ok());
  }
}
