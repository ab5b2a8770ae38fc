package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds again without {@code clean}, under several versions of Maven's compiler plugin. */
@Tag(Maven.TOOLS)
class MavenRebuildIT {
  @TempDir Path project;
  private EditedApp app;
  private Path maven = Maven.HOME;

  @ParameterizedTest
  @ValueSource(strings = {"3.8.1", "3.11.0", "3.14.1"})
  void everyEditReachesTheParsers(String plugin) throws IOException {
    start(plugin, "");
    for (EditedApp.Edit edit : List.of(EditedApp.PATTERN, EditedApp.OPTIONS, EditedApp.SPEC)) {
      app.apply(edit);
      build().ok();
      app.assertShows(edit);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void compilingOnlyChangedFilesIsRightOrAnError(boolean fork) throws IOException {
    start(
        "3.14.1",
        "<useIncrementalCompilation>false</useIncrementalCompilation><fork>" + fork + "</fork>");
    editUntilRefused();

    Files.move(project.resolve("target"), project.resolve("cleaned"));
    build().ok();
    app.assertShows(EditedApp.PATTERN);
  }

  /** It compiles only changed files unless it knows of a processor, as it does not here. */
  @Test
  void pluginFourIsRightOrNamesTheSettingThatMendsIt() throws IOException {
    maven = Maven.install("4.0.0-rc-4");
    start("4.0.0-beta-3", "");
    editUntilRefused();

    build("-Dmaven.compiler.incrementalCompilation=sources,rebuild-on-change").ok();
    app.assertShows(EditedApp.PATTERN);
  }

  private void editUntilRefused() throws IOException {
    app.apply(EditedApp.HELPER);
    build().ok();
    app.assertShows(EditedApp.HELPER);

    app.apply(EditedApp.PATTERN);
    // The second build must not take the first for done.
    for (int attempt = 0; attempt < 2; attempt++) {
      assertRefused("app.Order is out of date", "rebuild-on-change");
    }
  }

  /** javac reads a record that a signature names before any processor can replace it. */
  @ParameterizedTest
  @CsvSource({"3.8.1, true", "3.11.0, true", "3.12.1, false"})
  void aChangedRecordInASignatureTakesASecondBuildOnOldPlugins(String plugin, boolean refused)
      throws IOException {
    Sources.write(
        project.resolve("src/main/java/app/User.java"), "package app; class User { GoRecord go; }");
    start(plugin, "");
    app.apply(EditedApp.OPTIONS);

    if (refused && Jdk.CURRENT.feature() == 17) {
      assertRefused("Build again", "3.12.1 or later");
    }

    build().ok();
    app.assertShows(EditedApp.OPTIONS);
  }

  private void assertRefused(String cause, String cure) {
    Jdk.Outcome outcome = build();
    assertNotEquals(0, outcome.status());
    assertTrue(
        outcome.output().contains(cause) && outcome.output().contains(cure), outcome.output());
  }

  private void start(String plugin, String settings) throws IOException {
    Files.createDirectory(project.resolve(".mvn")); // Maven 4 finds the root by it.
    app = EditedApp.create(project, "target/classes");
    Sources.write(
        project.resolve("src/test/java/app/Probe.java"),
        """
        package app;
        @dev.metasyntax.Uses(Words.class)
        @dev.metasyntax.Metasyntax("probe <sku>" + Shared.OPTIONS)
        interface Probe {}
        """);
    Maven.writePom(
        project,
        """
        <dependencies><dependency><groupId>dev.metasyntax</groupId>%s</dependency></dependencies>
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>%s</version>
          <configuration>
            <release>17</release>
            %s
            <compilerArgs><arg>-processorpath</arg><arg>%s</arg></compilerArgs>
          </configuration>
        </plugin></plugins></build>
        """
            .formatted(runtime(), plugin, settings, Jars.path(Jars.PROCESSOR, Jars.RUNTIME)));
    build().ok();
  }

  /** Maven 4 leaves a system dependency off the class path, but can look in a second repository. */
  private String runtime() {
    String coordinates =
        "<artifactId>metasyntax-runtime</artifactId><version>" + Jars.VERSION + "</version>";
    return maven.equals(Maven.HOME)
        ? coordinates + "<scope>system</scope><systemPath>" + Jars.RUNTIME + "</systemPath>"
        : coordinates;
  }

  private Jdk.Outcome build(String... options) {
    String repository = "-Dmaven.repo.local.head=" + Path.of("target/repository").toAbsolutePath();
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of(repository, "compiler:compile"));
    if (maven.equals(Maven.HOME)) {
      arguments.add("compiler:testCompile"); // Called so, plugin 4 does not see the main classes.
    }
    return Maven.run(maven, project, arguments.toArray(String[]::new));
  }
}
