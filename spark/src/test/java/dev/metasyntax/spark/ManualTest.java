package dev.metasyntax.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the job of the manual, which the other modules cannot compile. */
class ManualTest {
  @TempDir Path directory;

  @Test
  void theJobPrintsWhatThePageShows() throws IOException, InterruptedException {
    String page = Files.readString(Path.of("../docs/spark.md"));
    Path source = Files.writeString(directory.resolve("Traffic.java"), block(page, "java"));
    Path log = Files.writeString(directory.resolve("visits.log"), block(page, "log"));
    String jars = System.getProperty("java.class.path");
    String[] javac = {
      "-cp", jars, "-processorpath", jars, "-d", directory.toString(), source.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, javac));

    Path errors = directory.resolve("errors");
    Process job =
        new ProcessBuilder(LocalSpark.command(directory, "Traffic", log.toString()))
            .directory(directory.toFile())
            .redirectError(errors.toFile())
            .start();
    String printed = new String(job.getInputStream().readAllBytes(), UTF_8);

    assertEquals(0, job.waitFor(), Files.readString(errors));
    assertEquals(block(page, "text").strip(), printed.strip());
  }

  private static String block(String page, String language) {
    Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(page);
    assertTrue(block.find(), language);
    return block.group(1);
  }
}
