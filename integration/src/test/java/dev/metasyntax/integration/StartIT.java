package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Loading classes is nearly all that a command line tool's start costs. */
class StartIT {
  @Test
  void aSoundCommandLineLoadsNothingForErrorsOrHelp(@TempDir Path out) throws IOException {
    Path source =
        Sources.write(
            out.resolve("Serve.java"),
            """
            @dev.metasyntax.Metasyntax("[-v] [--port <integer=80>] <files:text...>")
            interface Serve {
              static void main(String[] args) {
                dev.metasyntax.Cli.of("serve", new ServeParser()).parseOrExit(args);
              }
            }
            """);
    Jdk.CURRENT.javac(Jars.OPTIONS, "-d", out, source).ok();

    String log =
        Jdk.CURRENT
            .java(
                "-Xlog:class+load",
                "-cp",
                Jars.path(out, Jars.RUNTIME),
                "Serve",
                "-v",
                "--port",
                "1",
                "a")
            .ok();

    assertTrue(log.contains("dev.metasyntax.scan.Options"), log);
    String unwanted = ".* dev\\.metasyntax\\.\\S*(Trace|Message|Catalogue|Help|Refusal|Lambda).*";
    assertEquals(List.of(), log.lines().filter(line -> line.matches(unwanted)).toList());
  }
}
