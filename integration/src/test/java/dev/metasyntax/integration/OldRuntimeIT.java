package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The processor beside a runtime that is too old, or none. */
class OldRuntimeIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "old, new,  the class path has 1.0.0; raise the version of that dependency",
    "old, old,  use the new one there and on the processor path",
    "new, old,  the processor path has 1.0.0",
    "new, none, on the processor path too",
  })
  void thereIsOneErrorWithTheCure(String compiled, String running, String cure) throws IOException {
    Path source =
        Sources.write(
            folder.resolve("Main.java"),
            """
            @dev.metasyntax.Index(name = "All")
            class Main {
              @dev.metasyntax.Metasyntax("go <integer>") interface Go {}
              @dev.metasyntax.TypedAs("n:integer") interface Rules {}
              Object parser() { return new Main_GoParser(); }
            }
            """);

    String output =
        Jdk.CURRENT
            .javac(
                List.of("-cp", runtime(compiled), "-d", folder),
                List.of("-processorpath", Jars.path(Jars.PROCESSOR, runtime(running))),
                source)
            .output();

    assertTrue(output.contains("needs metasyntax-runtime " + Jars.VERSION), output);
    assertTrue(output.contains(cure) && output.endsWith("\n1 error\n"), output);
  }

  /** The old one lacks, as 1.0.0 does, the class with the version and the catalogue's classes. */
  private Path runtime(String kind) throws IOException {
    Path jar = kind.equals("new") ? Jars.RUNTIME : folder.resolve(kind + ".jar");
    if (kind.equals("old") && !Files.exists(jar)) {
      try (FileSystem zip = FileSystems.newFileSystem(Files.copy(Jars.RUNTIME, jar))) {
        Files.delete(zip.getPath("dev/metasyntax/scan/Version.class"));
        Files.delete(zip.getPath("dev/metasyntax/Message.class"));
      }
    }
    return jar;
  }
}
