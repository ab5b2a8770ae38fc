package dev.metasyntax.playground;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainTest {
  @Test
  void explainsNestedRecordsAndWhereTokensStop() {
    String text = Run.of("", "explain", "<f:(<k:any>=<v:number|boolean>)...>").out();
    assertTrue(
        text.contains("record EntryRecord(List<F> f)\n  record F(String k, V v)\n  sealed"), text);
    assertTrue(text.matches("(?s).*f\\.k +any +a word +stops at space or \"=\"\n.*"), text);
    assertTrue(text.contains("keyword \"=\""), text);
  }

  @Test
  void writesADeclarationWithImportsAndEscapes() {
    String java =
        """
        import dev.metasyntax.Metasyntax;
        import dev.metasyntax.TypedAs;
        import java.time.Duration;
        import java.util.Optional;

        @Metasyntax(
            value = "'\\"'<n:integer>'\\t'\\u00e9 [took:duration]",
            ignoreCase = true)
        @TypedAs("n:ge(1)")
        interface Step {
          long n();
          Optional<Duration> took();
        }
        """;
    assertEquals(
        new Run(0, java, ""),
        Run.of(
            "", "java", "-i", "--rules=n:ge(1)", "'\"'<n:integer>'\t'é [took:duration]", "Step"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          Line ==> <number> <number> ['now'] <'a'|'b'> [n:integer=3] [-v]... [--[no-]x] ==> 1 2 now b -vv
          Line ==> <number|boolean> <number> <p:(<x:integer>,<y:integer>)> ==> true 1 2,3
          Duration ==> <d:duration> <words:text...> ==> 1h a b
          Metasyntax ==> <a:any> '\\\\u0041' ==> x \\u0041
          String ==> <a:any> ==> x
          """)
  void theDeclarationReadsAsTheSpecDoes(String name, String spec, String line, @TempDir Path folder)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve(name + ".java"), Run.of("", "java", spec, name).out());
    Run bySpec = Run.of(line, "try", "--json", spec);
    assertEquals(0, bySpec.status(), bySpec.err());
    assertEquals(bySpec, Run.of(line, "try", "--json", "--source=" + file));
  }

  @Test
  void refusesANameThatIsCode() {
    assertEquals(
        new Run(
            2, "", "metasyntax: 'A{}class B' is no name for a Java type; try one like Request\n"),
        Run.of("", "java", "a", "A{}class B"));
  }
}
