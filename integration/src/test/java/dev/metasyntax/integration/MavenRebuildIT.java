package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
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

  @ParameterizedTest
  @ValueSource(strings = {"3.8.1", "3.11.0", "3.14.1"})
  void everyEditReachesTheParsers(String plugin) throws IOException {
    start(plugin, true);
    for (EditedApp.Edit edit : List.of(EditedApp.PATTERN, EditedApp.OPTIONS, EditedApp.SPEC)) {
      app.apply(edit);
      build().ok();
      app.assertShows(edit);
    }
  }

  @Test
  void compilingOnlyChangedFilesIsRightOrAsksForASecondBuild() throws IOException {
    start("3.14.1", false);
    for (EditedApp.Edit edit : List.of(EditedApp.HELPER, EditedApp.SPEC)) {
      app.apply(edit);
      build().ok();
      app.assertShows(edit);
    }
    for (EditedApp.Edit edit : List.of(EditedApp.PATTERN, EditedApp.OPTIONS)) {
      app.apply(edit);
      assertRefused("is out of date", "useIncrementalCompilation=false");
      build().ok();
      app.assertShows(edit);
    }
  }

  /** javac reads a record that a signature names before any processor can replace it. */
  @ParameterizedTest
  @CsvSource({"3.8.1, true", "3.11.0, true", "3.12.1, false"})
  void aChangedRecordInASignatureTakesASecondBuildOnOldPlugins(String plugin, boolean refused)
      throws IOException {
    Sources.write(
        project.resolve("src/main/java/app/User.java"), "package app; class User { GoRecord go; }");
    start(plugin, true);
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

  private void start(String plugin, boolean wholeModule) throws IOException {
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
        <dependencies><dependency>
          <groupId>dev.metasyntax</groupId><artifactId>runtime</artifactId><version>1</version>
          <scope>system</scope><systemPath>%s</systemPath>
        </dependency></dependencies>
        <build><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>%s</version>
          <configuration>
            <release>17</release>
            <useIncrementalCompilation>%s</useIncrementalCompilation>
            <compilerArgs><arg>-processorpath</arg><arg>%s</arg></compilerArgs>
          </configuration>
        </plugin></plugins></build>
        """
            .formatted(Jars.RUNTIME, plugin, wholeModule, Jars.path(Jars.PROCESSOR, Jars.RUNTIME)));
    build().ok();
  }

  private Jdk.Outcome build() {
    return Maven.run(project, "compiler:compile", "compiler:testCompile");
  }
}
