package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several modules in one run of javac. */
class ModulesIT {
  @TempDir Path folder;

  @Test
  void eachGetsItsOwnParsersIndexAndPages() throws IOException {
    module("one", "", "@Metasyntax(\"one <n:integer>\") public interface Go {}");
    module("two", "requires one;", "@Metasyntax(\"two <n:integer>\") public interface Go {}");
    Sources.write(
        folder.resolve("src/two/two/Main.java"),
        """
        package two;
        @dev.metasyntax.Index(name = "All")
        public class Main {
          public static void main(String[] args) {
            System.out.println(new one.GoParser().parse("one 1") + " " + new All().parse("two 2"));
            System.out.println(new All().parsers().keySet());
          }
        }
        """);
    Path out = folder.resolve("out");

    // The second build meets the output of the first.
    for (int build = 0; build < 2; build++) {
      assertEquals(
          "",
          Jdk.CURRENT
              .javac(
                  List.of("--module-source-path", folder.resolve("src"), "-p", Jars.RUNTIME),
                  List.of("-processorpath", Jars.path(Jars.PROCESSOR, Jars.RUNTIME), "-d", out),
                  "-Ametasyntax.docs=true",
                  Sources.in(folder.resolve("src")))
              .ok());
      assertEquals(
          "GoRecord[n=1] GoRecord[n=2]\n[two.Go]\n",
          Jdk.CURRENT.java("-p", Jars.path(out, Jars.RUNTIME), "-m", "two/two.Main").ok());
    }
    assertTrue(Files.exists(out.resolve("one/one/Go.md")));
  }

  private void module(String name, String requires, String spec) throws IOException {
    Path root = folder.resolve("src").resolve(name);
    Sources.write(
        root.resolve("module-info.java"),
        "module %s { requires transitive dev.metasyntax; exports %s; %s }"
            .formatted(name, name, requires));
    Sources.write(
        root.resolve(name + "/Go.java"), "package " + name + "; import dev.metasyntax.*; " + spec);
  }
}
