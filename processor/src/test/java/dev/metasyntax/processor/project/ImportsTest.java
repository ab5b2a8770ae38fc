package dev.metasyntax.processor.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each package may name only those below it, in an import or in full. */
class ImportsTest {
  private static final List<String> LOWEST_FIRST =
      List.of(
          "dev.metasyntax.scan.lines",
          "dev.metasyntax.scan.value",
          "dev.metasyntax",
          "dev.metasyntax.scan.help",
          "dev.metasyntax.scan.text",
          "dev.metasyntax.scan.iso",
          "dev.metasyntax.scan.matching",
          "dev.metasyntax.scan.data",
          "dev.metasyntax.scan.errors",
          "dev.metasyntax.scan.options",
          "dev.metasyntax.scan.commands",
          "dev.metasyntax.scan.suggest",
          "dev.metasyntax.scan.format",
          "dev.metasyntax.scan",
          "dev.metasyntax.scan.cli",
          "dev.metasyntax.scan.time",
          "dev.metasyntax.scan.serial",
          "dev.metasyntax.processor.diagnostic",
          "dev.metasyntax.processor.common.syntax",
          "dev.metasyntax.processor.common.model",
          "dev.metasyntax.processor.common.bind",
          "dev.metasyntax.processor.common.emit",
          "dev.metasyntax.processor.validator.syntax",
          "dev.metasyntax.processor.validator.model",
          "dev.metasyntax.processor.validator.bind",
          "dev.metasyntax.processor.validator.emit",
          "dev.metasyntax.processor.parser.syntax",
          "dev.metasyntax.processor.parser.model",
          "dev.metasyntax.processor.parser.plan",
          "dev.metasyntax.processor.parser.bind",
          "dev.metasyntax.processor.parser.emit",
          "dev.metasyntax.processor.unit",
          "dev.metasyntax.processor.index",
          "dev.metasyntax.processor.pages",
          "dev.metasyntax.processor.schema",
          "dev.metasyntax.processor");

  private static final Pattern NOT_CODE =
      Pattern.compile("'(?:\\\\.|[^'\\\\])'|\"(?:\\\\.|[^\"\\\\]++)*+\"|//.*|(?s:/\\*.*?\\*/)");
  private static final Pattern QUALIFIED =
      Pattern.compile("\\b((?:dev|com|javax?|org)(?:\\.[a-z]\\w*)+)\\.[A-Z*]");

  private static final List<Use> USES = new ArrayList<>();

  @Test
  void packagesNameOnlyThoseBelowThem() {
    List<String> upward = new ArrayList<>();
    for (Use use : USES) {
      int rank = LOWEST_FIRST.indexOf(use.from());
      // Cli is the public face of its package, and nothing below names it. So are
      // Parser.anyOf, and Lines where it keeps a secret out of an error.
      boolean facade =
          (use.file().endsWith("Cli.java") && use.to().endsWith(".scan.cli"))
              || (use.file().toString().matches("(Parser|Lines).java")
                  && use.to().endsWith(".scan"));
      if (rank < 0 || (LOWEST_FIRST.indexOf(use.to()) > rank && !facade)) {
        upward.add(use.toString());
      }
    }
    assertEquals(List.of(), upward);
  }

  @ParameterizedTest
  @CsvSource({
    "syntax, javax.",
    "syntax, com.palantir",
    "model,  javax.annotation.processing",
    "model,  javax.lang.model.element",
    "model,  javax.lang.model.type",
    "bind,   com.sun",
    "emit,   javax.annotation.processing",
    "emit,   javax.lang.model.type",
    "emit,   .bind",
    "emit,   .syntax",
    "model,  .bind",
    "model,  .emit",
    "bind,   .emit",
  })
  void stagesKeepToTheirOwnMaterial(String stage, String forbidden) {
    List<Use> own = USES.stream().filter(use -> use.from().endsWith("." + stage)).toList();

    assertFalse(own.isEmpty());
    assertEquals(List.of(), own.stream().filter(use -> use.to().contains(forbidden)).toList());
  }

  private record Use(Path file, String from, String to) {}

  @BeforeAll
  static void readSources() throws IOException {
    for (String module : List.of("runtime", "processor")) {
      Path root = Path.of("..", module, "src", "main", "java");
      try (Stream<Path> files = Files.walk(root.resolve("dev"))) {
        for (Path file : files.filter(f -> f.toString().endsWith(".java")).toList()) {
          String from = root.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
          String code = NOT_CODE.matcher(Files.readString(file)).replaceAll(" ");
          QUALIFIED
              .matcher(code)
              .results()
              .forEach(name -> USES.add(new Use(file.getFileName(), from, name.group(1))));
        }
      }
    }
  }
}
