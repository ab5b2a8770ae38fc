package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Checks and runs the projects of {@code src/it}, which the invoker plugin has built by now. */
class MavenIT {
  private static final Path README_PROJECT = Path.of("src/it/readme");
  private static final Path INSTALLED_RUNTIME =
      Path.of("target/repository/dev/metasyntax/metasyntax-runtime", Jars.VERSION)
          .resolve(Jars.RUNTIME.getFileName());

  @Test
  void theProjectIsTheReadmes() throws IOException {
    String pom = Files.readString(README_PROJECT.resolve("pom.xml"));
    String afterCoordinates = pom.substring(pom.indexOf("\n\n"), pom.indexOf("</project>"));

    assertEquals(
        block("xml", "metasyntax-runtime").strip(), afterCoordinates.replace("\n  ", "\n").strip());
    assertEquals(
        block("java", "class Main"),
        Files.readString(README_PROJECT.resolve("src/main/java/Main.java")));
  }

  @Test
  void theReadmesExamplePrintsWhatItShows() throws IOException {
    String classPath = Jars.path(Path.of("target/it/readme/target/classes"), INSTALLED_RUNTIME);

    String output = Jdk.CURRENT.java("-cp", classPath, "Main").ok();

    assertEquals(block("text", output.lines().findFirst().orElseThrow()), output);
  }

  @Test
  void usersGetNothingButOurTwoJars() throws IOException {
    String log = Files.readString(Path.of("target/it/readme/build.log"));
    String runtime = Jars.RUNTIME.getFileName().toString();

    assertEquals(List.of("classes", runtime), fileNames(log, "-classpath"));
    assertEquals(
        List.of(Jars.PROCESSOR.getFileName().toString(), runtime),
        fileNames(log, "-processorpath"));
    assertFalse(log.contains("ErrorProne"));
  }

  @Test
  void aModuleNeedsOnlyTheRuntime() throws IOException {
    String modulePath = Jars.path(Path.of("target/it/modular/target/classes"), INSTALLED_RUNTIME);

    String output =
        Jdk.CURRENT
            .java(
                "--limit-modules",
                "com.example",
                "-p",
                modulePath,
                "-m",
                "com.example/com.example.Main")
            .ok();

    assertEquals(
        """
        PriceRecord[label=Optional[tea], amount=2.0]
        Expected <amount> to be greater than <0>
        Ban[user=ann, time=PT1H, quiet=true]
        """,
        output);
  }

  @Test
  @Tag(Maven.TOOLS)
  void kaptGeneratesParsersForTheKotlinOfTheSameModule() {
    Path library =
        Path.of(
            "target/repository/org/jetbrains/kotlin/kotlin-stdlib/2.2.21/kotlin-stdlib-2.2.21.jar");
    String classPath =
        Jars.path(Path.of("target/it/kotlin/target/classes"), INSTALLED_RUNTIME, library);

    assertEquals(
        """
        12
        2
        MoveRecord[from=1, to=2, why=null]
        false
        Price[amount=3, currency=euro]
        Ban[user=ann, days=null]
        true
        """,
        Jdk.CURRENT.java("-cp", classPath, "MainKt").ok());
  }

  /** Returns the entries of a path that Maven's debug log shows it gave to javac. */
  private static List<String> fileNames(String log, String option) {
    Matcher path = Pattern.compile("\\[DEBUG] -d .*? " + option + " (.*?) -[a-z]").matcher(log);
    assertTrue(path.find(), option);
    return Stream.of(path.group(1).split(File.pathSeparator))
        .map(entry -> Path.of(entry).getFileName().toString())
        .toList();
  }

  private static String block(String language, String holding) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Jars.ROOT.resolve("README.md")))
        .results()
        .map(block -> block.group(1))
        .filter(text -> text.contains(holding))
        .findFirst()
        .orElseThrow(() -> new AssertionError("the README has no block with " + holding));
  }
}
