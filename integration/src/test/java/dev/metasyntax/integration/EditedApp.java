package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A copy of the program {@code rebuilds}, and the edits that once left it with an old parser. */
record EditedApp(Path project, Path classes) {
  /** An edit of one file, and what the program must print after it. */
  record Edit(String type, String from, String to, String printed) {
    String file() {
      return "app/" + type + ".java";
    }
  }

  static final Edit PATTERN = new Edit("Patterns", "a+", "b+", "order bb: true");
  static final Edit OPTIONS =
      new Edit("Shared", "verbose]", "verbose] [--quiet]", "GoRecord[verbose=true, quiet=false]");
  static final Edit HELPER = new Edit("Helper", "hello", "bye", "bye Main_RollRecord[sides=6]");
  static final Edit SUBTYPE = new Edit("Admin", "\"ban ", "\"kick ", "kick");
  static final Edit SPEC = new Edit("Main", "<sides:", "<faces:", "Main_RollRecord[faces=6]");

  static EditedApp create(Path project, String classes) throws IOException {
    for (Path source : Sources.in(Sources.ROOT.resolve("rebuilds"))) {
      Path copy = project.resolve("src/main/java/app").resolve(source.getFileName());
      Sources.write(copy, Files.readString(source));
    }
    return new EditedApp(project, project.resolve(classes));
  }

  void apply(Edit edit) throws IOException {
    Path file = project.resolve("src/main/java").resolve(edit.file());
    Files.writeString(file, Files.readString(file).replace(edit.from(), edit.to()));
  }

  String run() {
    return Jdk.CURRENT.java("-cp", Jars.path(classes, Jars.RUNTIME), "app.Main").ok();
  }

  void assertShows(Edit edit) {
    String output = run();
    assertTrue(output.contains(edit.printed()), output);
    assertTrue(output.contains("Shows who someone is."), output);
  }
}
