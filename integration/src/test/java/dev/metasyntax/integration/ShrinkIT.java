package dev.metasyntax.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program pays for what it uses. This prints the two sizes that the manual gives. */
@Tag(Maven.TOOLS)
class ShrinkIT {
  private static final String PROGRAM =
      """
      import dev.metasyntax.Metasyntax;
      import dev.metasyntax.TypedAs;
      import java.util.Map;

      class Small {
        @Metasyntax("[string] $ <number>")
        interface Greeting {}

        @TypedAs("age:number&gt(18)")
        interface Adult {}

        public static void main(String[] args) {
          System.out.println(new Small_AdultValidator().validate(Map.of("age", args.length)));
          System.out.println(new Small_GreetingParser("!").parse(args[0]));
        }
      }
      """;

  @Test
  void r8DropsAllThatASmallProgramDoesNotAskFor(@TempDir Path out) throws IOException {
    Path classes = out.resolve("classes");
    Path source = Sources.write(out.resolve("Small.java"), PROGRAM);
    Jdk.CURRENT.javac(Jars.OPTIONS, "-d", classes, source).ok();
    Path mapping = out.resolve("mapping.txt");
    Path rules =
        Files.writeString(
            out.resolve("rules.pro"),
            """
            -keep class Small { public static void main(java.lang.String[]); }
            -dontwarn org.jspecify.**
            """);
    Path shrunk = out.resolve("shrunk.jar");
    List<Path> program;
    try (var files = Files.list(classes)) {
      program = files.filter(file -> file.toString().endsWith(".class")).toList();
    }

    Jdk.CURRENT
        .java(
            List.of(
                "-cp",
                Maven.resolve("com.android.tools", "r8", "9.5.29"),
                "com.android.tools.r8.R8"),
            List.of("--release", "--classfile", "--lib", System.getProperty("java.home")),
            List.of("--pg-conf", rules, "--pg-map-output", mapping, "--output", shrunk),
            program,
            Jars.RUNTIME)
        .ok();

    System.out.printf(
        "The runtime has %,d bytes, and the small program %,d after R8.%n",
        Files.size(Jars.RUNTIME), Files.size(shrunk));
    String good = Jdk.CURRENT.java("-cp", shrunk, "Small", "'hi' ! 3").ok();
    assertTrue(
        good.contains("greater than <18>") && good.contains("hi") && good.contains("3.0"), good);
    String bad = Jdk.CURRENT.java("-cp", shrunk, "Small", "! x").output();
    assertTrue(bad.contains("expected a number"), bad);
    // The mapping also names the methods that were inlined.
    String unwanted =
        ".*dev\\.metasyntax\\.scan\\.(help|suggest|format|options|commands|cli|lines|time)\\..*";
    assertEquals(
        List.of(),
        Files.readAllLines(mapping).stream()
            .filter(line -> !line.contains("residualsignature") && line.matches(unwanted))
            .toList());
  }
}
