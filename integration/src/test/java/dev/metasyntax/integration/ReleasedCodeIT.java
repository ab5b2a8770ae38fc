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
    assertEquals(expected(version), run(version));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void itsSourcesCompileWithThisProcessor(String version) throws IOException {
    List<Path> sources = Sources.in(RELEASED.resolve(version).resolve("source"));
    assertEquals("", Jdk.CURRENT.javac(Jars.OPTIONS, "-d", out, sources).ok());
    assertEquals(corrected(expected(version)), run(version));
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

  private static String expected(String version) throws IOException {
    return Files.readString(RELEASED.resolve(version).resolve("expected.txt"));
  }

  /**
   * An index now prefers the member that matches more leading keywords. It used to give the line
   * {@code at all …} to the partial spec of dice, which found {@code 12d3} in a UUID.
   */
  private static String corrected(String expected) {
    String leaves =
        """
        Success[value=Specs_LeavesRecord[amount=OfString[value=all], date=2026-03-02T09:00:01Z, \
        duration=PT1H30M, uuid=123e4567-e89b-12d3-a456-426614174000, url=https://example.org/a, \
        cidr=10.0.0.0/8, portRange=80-90, email=ann@example.org, bigint=12345678901234567890, charValue=x]]
        at all 2026-03-02T09:00:01Z 1h30m 123e4567-e89b-12d3-a456-426614174000 https://example.org/a \
        10.0.0.0/8 80-90 ann@example.org 12345678901234567890 x
        """;
    return expected.replace("Success[value=Dice[dice=12, sides=3]]\n12d3\n", leaves);
  }

  private String run(String version) {
    Path stored = RELEASED.resolve(version).resolve("stored.base64");
    return Jdk.CURRENT.java("-cp", Jars.path(out, Jars.RUNTIME), "old.Main", "open", stored).ok();
  }
}
