package dev.metasyntax.integration;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The Maven that runs these tests, with its local repository. */
final class Maven {
  /** Marks the tests that need other build tools, which only {@code -Ptools} runs. */
  static final String TOOLS = "tools";

  static final Path HOME = Path.of(System.getProperty("maven.home"));

  private Maven() {}

  static Jdk.Outcome run(Path project, String... arguments) {
    return run(HOME, project, arguments);
  }

  /** Runs the Maven that is installed in some folder. */
  static Jdk.Outcome run(Path home, Path project, String... arguments) {
    String script = File.separatorChar == '/' ? "bin/mvn" : "bin/mvn.cmd";
    return Jdk.CURRENT.run(
        home.resolve(script),
        List.of("--batch-mode", "--quiet", "--file", project.resolve("pom.xml")),
        "-Dmaven.repo.local=" + Path.of(System.getProperty("maven.repository")),
        List.of(arguments));
  }

  static void writePom(Path project, String body) throws IOException {
    Sources.write(
        project.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>com.example</groupId><artifactId>app</artifactId><version>1</version>
          %s
        </project>
        """
            .formatted(body));
  }

  /** Installs another version of Maven, and returns its folder. */
  static Path install(String version) throws IOException {
    Path project = Path.of("target/tools/maven").toAbsolutePath();
    writePom(project, "");
    run(
            project,
            "org.apache.maven.plugins:maven-dependency-plugin:3.9.0:unpack",
            "-Dartifact=org.apache.maven:apache-maven:" + version + ":tar.gz:bin",
            "-DoutputDirectory=" + project)
        .ok();
    return project.resolve("apache-maven-" + version);
  }

  /** Returns the class path of a tool, which so stays off that of the tests. */
  static String resolve(String group, String artifact, String version) throws IOException {
    Path project = Path.of("target/tools", artifact).toAbsolutePath();
    writePom(
        project,
        """
        <dependencies><dependency>
          <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
        </dependency></dependencies>
        """
            .formatted(group, artifact, version));
    Path list = project.resolve("path.txt");
    run(
            project,
            "org.apache.maven.plugins:maven-dependency-plugin:3.9.0:build-classpath",
            "-Dmdep.outputFile=" + list)
        .ok();
    return Files.readString(list);
  }
}
