package dev.metasyntax.playground;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.MetasyntaxProcessor;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar as a user does, from a folder of its own. */
class JarIT {
  private static final String JAR = Path.of("target/metasyntax.jar").toAbsolutePath().toString();

  @TempDir Path folder;

  private ProcessBuilder tool(String name, String... args) {
    String program = Path.of(System.getProperty("java.home"), "bin", name).toString();
    return new ProcessBuilder(Stream.concat(Stream.of(program), Stream.of(args)).toList())
        .directory(folder.toFile())
        .redirectError(folder.resolve("errors").toFile());
  }

  private Run run(ProcessBuilder tool) throws IOException, InterruptedException {
    Process process = tool.start();
    process.getOutputStream().close();
    return finish(process, new String(process.getInputStream().readAllBytes(), UTF_8));
  }

  private Run finish(Process process, String out) throws IOException, InterruptedException {
    return new Run(process.waitFor(), out, Files.readString(folder.resolve("errors")));
  }

  private static String jarOf(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  @Test
  void aNewcomerGoesFromALogToAProgramThatReadsIt() throws Exception {
    Files.copy(Path.of("src/test/resources/logs/nginx-access.log"), folder.resolve("access.log"));

    Run guess = run(tool("java", "-jar", JAR, "guess", "access.log"));
    assertEquals("It reads 16 of 16 lines.\n", guess.err());
    String spec = guess.out().strip();

    Run trial = run(tool("java", "-jar", JAR, "try", spec, "access.log"));
    assertTrue(trial.out().endsWith("\n\n16 of 16 lines matched\n"), trial.toString());

    // As in the README's project: the runtime on the class path, the processor on its own path.
    Files.writeString(
        folder.resolve("Request.java"),
        run(tool("java", "-jar", JAR, "java", spec, "Request")).out());
    Files.writeString(
        folder.resolve("Main.java"),
        """
        import dev.metasyntax.*;
        import java.nio.file.Path;

        public class Main {
          public static void main(String[] args) throws Exception {
            try (var lines = Lines.parse(new RequestParser(), Path.of("access.log"))) {
              System.out.print(
                  lines.map(line -> line.result().orElseThrow()).filter(r -> r.status() == 200).count());
            }
          }
        }
        """);
    String runtime = jarOf(Parser.class);
    String processor = jarOf(MetasyntaxProcessor.class) + File.pathSeparator + runtime;
    assertEquals(
        new Run(0, "", ""),
        run(
            tool(
                "javac",
                "-cp",
                runtime,
                "-processorpath",
                processor,
                "-d",
                "out",
                "Main.java",
                "Request.java")));
    assertEquals(
        new Run(0, "4", ""),
        run(tool("java", "-cp", "out" + File.pathSeparator + runtime, "Main")));
  }

  @Test
  void writesATreeThatIsAsDeepAsItsLineIsLong() throws Exception {
    Files.writeString(
        folder.resolve("Sum.java"),
        """
        import dev.metasyntax.*;

        @Grammar sealed interface Sum {
          @Metasyntax("1") record One() implements Sum {}
          @Metasyntax(value = "<a> + <b>", precedence = 1) record Plus(Sum a, Sum b) implements Sum {}
        }
        """);
    Files.writeString(folder.resolve("sums"), "1" + "+1".repeat(200_000));
    Run run = run(tool("java", "-jar", JAR, "try", "--json", "--source=Sum.java", "sums"));
    assertEquals("", run.err());
    assertEquals(200_000, run.out().split("Plus", -1).length - 1);
  }

  @Test
  void saysThatItNeedsAJdk() throws Exception {
    for (String modules : List.of("java.base", "java.se")) {
      Run run = run(tool("java", "--limit-modules", modules, "-jar", JAR, "try", "<a:any>"));
      assertTrue(run.err().matches("metasyntax: this needs a JDK .*\n"), run.err());
      assertEquals(2, run.status());
    }
  }

  @Test
  void streamsMoreThanItsHeapAndEndsQuietlyWhenThePipeCloses() throws Exception {
    byte[] block = ("7 " + "x".repeat(500) + "\n").repeat(2000).getBytes(UTF_8);
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(folder.resolve("big.gz")))) {
      for (int i = 0; i < 100; i++) {
        out.write(block);
      }
    }
    String[] args = {"-Xmx64m", "-jar", JAR, "try", "--json", "<n:integer> <text:rest>", "big.gz"};
    assertEquals(new Run(0, "", ""), run(tool("java", args).redirectOutput(Redirect.DISCARD)));

    Process process = tool("java", args).start();
    try (BufferedReader out = process.inputReader()) {
      assertTrue(out.readLine().startsWith("{\"n\":7,\"text\":\"xxx"));
    }
    assertEquals(new Run(0, "", ""), finish(process, ""));
  }
}
