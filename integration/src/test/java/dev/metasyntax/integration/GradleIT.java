package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Gradle's incremental JavaCompile, in a JVM of its own, offline and with no daemon. */
@Tag(Maven.TOOLS)
class GradleIT {
  /** The task looks for these by the names of their jars, but the API's jar holds them all. */
  private static final List<String> MODULES =
      List.of(
          "java-compiler-plugin",
          "language-java",
          "language-jvm",
          "platform-base",
          "problems-api",
          "problems-rendering");

  @TempDir Path folder;
  private String gradle;
  private EditedApp app;

  @BeforeEach
  void setUp() throws IOException {
    String api = Maven.resolve("dev.gradleplugins", "gradle-api", "8.11.1");
    Path driver = folder.resolve("driver");
    List<Path> sources = Sources.in(Sources.ROOT.resolve("gradle"));
    Jdk.CURRENT.javac("-proc:none", "-cp", api, "-d", driver, sources).ok();
    for (String module : MODULES) {
      Files.createFile(driver.resolve("gradle-" + module + "-classpath.properties"));
    }
    Path jar = folder.resolve("driver.jar");
    Jdk.CURRENT.tool("jar", "cf", jar, "-C", driver, ".").ok();
    gradle = api;
    for (String module : MODULES) {
      gradle += File.pathSeparator + Files.copy(jar, folder.resolve("gradle-" + module + "-1.jar"));
    }
    app = EditedApp.create(folder.resolve("app"), "build/classes/java/main");
  }

  @Test
  void everyEditReachesTheParsers() throws IOException {
    String processors = Jars.path(Jars.PROCESSOR, Jars.RUNTIME);
    build(processors, "");
    for (EditedApp.Edit edit :
        List.of(EditedApp.PATTERN, EditedApp.OPTIONS, EditedApp.HELPER, EditedApp.SUBTYPE)) {
      app.apply(edit);
      assertEquals("", build(processors, edit.file()));
      app.assertShows(edit);
    }
  }

  /** Shows that the task does build incrementally here, so that the test above can fail. */
  @Test
  void declaredIncrementalTheProcessorWouldKeepAnOldPattern() throws IOException {
    Path declaration = folder.resolve("declaration");
    Sources.write(
        declaration.resolve("META-INF/gradle/incremental.annotation.processors"),
        "dev.metasyntax.processor.MetasyntaxProcessor,isolating");
    Sources.write(
        declaration.resolve("META-INF/services/javax.annotation.processing.Processor"),
        "dev.metasyntax.processor.MetasyntaxProcessor");
    Path jar = Files.copy(Jars.PROCESSOR, folder.resolve("declared.jar"));
    Jdk.CURRENT.tool("jar", "uf", jar, "-C", declaration, "META-INF").ok();

    build(Jars.path(jar, Jars.RUNTIME), "");
    app.apply(EditedApp.PATTERN);
    build(Jars.path(jar, Jars.RUNTIME), EditedApp.PATTERN.file());

    assertTrue(app.run().contains("order bb: false"));
  }

  private String build(String processors, String changed) {
    return Jdk.CURRENT
        .java(
            "--add-opens=java.base/java.lang=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED",
            "--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED",
            List.of("-cp", gradle, "GradleBuild", app.project(), folder.resolve("home")),
            List.of(Jars.RUNTIME, processors, changed))
        .ok();
  }
}
