package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The Gradle on the path, offline and with a home of its own, builds {@code app} on {@code model}.
 */
@Tag(Maven.TOOLS)
class GradleIT {
  private static final Path HOME = Path.of("target/tools/gradle-home").toAbsolutePath();
  private static final List<String> USERS = List.of("parser", "validator", "commands");

  @TempDir Path project;

  private static boolean isInstalled() {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gradle")));
  }

  @BeforeAll
  static void configure() throws IOException {
    assumeTrue(isInstalled(), "found no gradle on the path");
    Sources.write(
        HOME.resolve("gradle.properties"),
        "org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1\norg.gradle.daemon.idletimeout=120000\n");
  }

  @AfterAll
  static void stopOurDaemon() {
    if (isInstalled()) {
      Jdk.CURRENT.run("gradle", "--gradle-user-home", HOME, "--stop").ok();
    }
  }

  @Test
  void swappedValuesFailClearlyUntilTheModuleIsCompiledAgain() throws IOException {
    startMoves("");
    swap();
    gradle("classes");

    for (String user : USERS) {
      Jdk.Outcome outcome = runMoves(user);
      assertNotEquals(0, outcome.status(), outcome.output());
      assertTrue(outcome.output().contains("would swap values"), outcome.output());
    }
    gradle("classes", "--rerun-tasks");
    assertMovesAreRight();
  }

  @Test
  void withTheLinesOfTheManualGradleSeesTheSwap() throws IOException {
    startMoves(
        Pattern.compile("(?s)```kotlin\n(.*?)```")
            .matcher(Files.readString(Jars.ROOT.resolve("docs/setup.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains("ClasspathNormalizer"))
            .findFirst()
            .orElseThrow());
    swap();
    gradle("classes");

    assertMovesAreRight();
  }

  @Test
  void twoModulesWithSpecsMakeOneFatJar() throws IOException {
    startMoves(
        """
        tasks.jar {
            val libraries = configurations.runtimeClasspath.get()
            dependsOn(libraries)
            from({ libraries.map { zipTree(it) } })
        }
        """);
    gradle("jar");

    Path jar = project.resolve("app/build/libs/app.jar");
    assertEquals("1 2\n", Jdk.CURRENT.java("-cp", jar, "app.Main", "parser").ok());
  }

  @Test
  void everyEditReachesTheParsers() throws IOException {
    EditedApp app = startEdits(Jars.PROCESSOR);
    for (EditedApp.Edit edit :
        List.of(EditedApp.PATTERN, EditedApp.OPTIONS, EditedApp.HELPER, EditedApp.SUBTYPE)) {
      app.apply(edit);
      assertEquals("", gradle("classes"));
      app.assertShows(edit);
    }
  }

  /** Shows that Gradle does build incrementally here, so that the test above can fail. */
  @Test
  void declaredIncrementalTheProcessorWouldKeepAnOldPattern() throws IOException {
    Path declaration = project.resolve("declaration");
    Sources.write(
        declaration.resolve("META-INF/gradle/incremental.annotation.processors"),
        "dev.metasyntax.processor.MetasyntaxProcessor,isolating");
    Sources.write(
        declaration.resolve("META-INF/services/javax.annotation.processing.Processor"),
        "dev.metasyntax.processor.MetasyntaxProcessor");
    Path jar = Files.copy(Jars.PROCESSOR, project.resolve("declared.jar"));
    Jdk.CURRENT.tool("jar", "uf", jar, "-C", declaration, "META-INF").ok();

    EditedApp app = startEdits(jar);
    app.apply(EditedApp.PATTERN);
    gradle("classes");

    assertTrue(app.run().contains("order bb: false"));
  }

  private EditedApp startEdits(Path processor) throws IOException {
    EditedApp app = EditedApp.create(project.resolve("app"), "build/classes/java/main");
    start(processor, "");
    return app;
  }

  private void startMoves(String appScript) throws IOException {
    Path moves = Sources.ROOT.resolve("moves");
    for (Path source : Sources.in(moves)) {
      String module = source.getParent().getFileName().toString();
      Path copy = project.resolve(module + "/src/main/java").resolve(moves.relativize(source));
      Sources.write(copy, Files.readString(source));
    }
    start(Jars.PROCESSOR, appScript);
    assertMovesAreRight();
  }

  private void start(Path processor, String appScript) throws IOException {
    Sources.write(project.resolve("settings.gradle.kts"), "include(\"model\", \"app\")");
    String script =
        """
        plugins { java }
        dependencies {
            implementation(files("%s"))
            annotationProcessor(files("%s", "%1$s"))
        }
        """
            .formatted(Jars.RUNTIME.toUri(), processor.toUri());
    Sources.write(
        project.resolve("model/build.gradle.kts"),
        script + "tasks.compileJava { options.compilerArgs.add(\"-parameters\") }");
    Sources.write(
        project.resolve("app/build.gradle.kts"),
        script + "dependencies { implementation(project(\":model\")) }\n" + appScript);
    gradle("classes");
  }

  private void swap() throws IOException {
    for (Path file : Sources.in(project.resolve("model/src"))) {
      Files.writeString(
          file, Files.readString(file).replace("int from, int to", "int to, int from"));
    }
  }

  private void assertMovesAreRight() {
    USERS.forEach(user -> assertEquals("1 2\n", runMoves(user).ok(), user));
  }

  private Jdk.Outcome runMoves(String user) {
    String classes = "/build/classes/java/main";
    Path app = project.resolve("app" + classes);
    Path model = project.resolve("model" + classes);
    return Jdk.CURRENT.java("-cp", Jars.path(app, model, Jars.RUNTIME), "app.Main", user);
  }

  private String gradle(String... arguments) {
    return Jdk.CURRENT
        .run(
            List.of("gradle", "--quiet", "--offline", "--gradle-user-home", HOME),
            List.of("--project-dir", project),
            List.of(arguments))
        .ok();
  }
}
