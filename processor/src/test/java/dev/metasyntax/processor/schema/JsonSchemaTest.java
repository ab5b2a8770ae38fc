package dev.metasyntax.processor.schema;

import static dev.metasyntax.processor.schema.WrittenSchemas.JSON;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The files, their keys and their descriptions. {@link SchemaAgreesTest} has the values. */
class JsonSchemaTest {
  private static WrittenSchemas written;

  @BeforeAll
  static void compile(@TempDir Path directory) throws IOException {
    written =
        WrittenSchemas.of(
            block("java")
                + """
                @TypedAs(value = "", relaxedKeys = true, strict = true)
                record Relaxed(int poolSize, Optional<Server> server) {}

                /** Say "hi" \\\\ to é. */
                @TypedAs("born:past; end:gt(start); code:prime; total:le(9); idle:defined='1m'")
                record Unsaid(LocalDate born, int start, int end, long code, Duration idle) {
                  int total() { return start + end; }
                  @CustomCheck static boolean prime(long n) { return true; }
                }

                @Metasyntax("<host:integer>:<container:integer>")
                record Mapping(int host, int container) {}

                @TypedAs(
                    value = "this:atLeastOne(email, port); vat:requiredIf(country, 'DE');"
                        + " pin:secret='1234'",
                    strict = true,
                    ignoreKeys = "$schema")
                record Account(
                    Optional<String> email, Optional<Mapping> port, Optional<String> country,
                    Optional<String> vat, String pin) {}

                @TypedAs("age:ge(18)") class Bean { int age; }

                interface Outer {
                  @TypedAs("n:integer&gt(0)") interface Inner {}
                  @TypedAs("") record Holder(Spec_Later later) {}
                }
                @TypedAs("n:integer&gt(0)") interface Spec_Later {}

                @Metasyntax("<n:integer>") interface Unruled {}
                """,
            directory.resolve("made/anew"));
  }

  @Test
  void theManualShowsTheFile() throws IOException {
    assertEquals(
        block("json"), Files.readString(written.directory().resolve("test.Server.schema.json")));
  }

  @Test
  void eachTypeWithRulesHasAFile() throws IOException {
    try (Stream<Path> files = Files.list(written.directory())) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString().replaceAll("^test.|.schema.json$", ""))
              .sorted()
              .toList();

      assertTrue(
          names.containsAll(List.of("Bean", "Outer.Holder", "Outer.Inner")), names::toString);
      assertFalse(names.contains("Unruled"));
      for (String name : names) {
        assertEquals(name.replace("Outer.", ""), written.json(name).get("title").asString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          Server       # {host: 'a'}                                 # true
          Server       # {port: 1}                                   # false
          Server       # {host: 'a', hots: 'a'}                      # false
          Relaxed      # {POOL_SIZE: 1, 'server.host': 'a'}          # true
          Relaxed      # {'pool-size': 1, server: {}, SERVER_HOST: 'a'} # true
          Relaxed      # {'pool-size': 'a'}                          # false
          Relaxed      # {server: {host: 'a'}}                       # false
          Relaxed      # {poolSize: 1, poolSizes: 1}                 # false
          Account      # {$schema: 'a', port: '80:80'}               # true
          Account      # {email: null}                               # false
          Account      # {email: 'a', country: 'FR'}                 # true
          Account      # {email: 'a', country: 'DE'}                 # false
          Bean         # {age: 18}                                   # true
          Bean         # {age: 17}                                   # false
          Outer.Holder # {later: {n: 1}}                             # true
          Outer.Holder # {later: {n: 0}}                             # false
          Outer.Holder # {}                                          # false
          """)
  void keysAreChecked(String type, String json, boolean valid) throws IOException {
    assertEquals(valid, written.schema(type).validate(JSON.readTree(json)).isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          /description                 # Say "hi" \\\\ to é.|Expected <total> to be at most <9>.
          /properties/born/description # Expected an ISO 8601 date.|Expected to be in the past.
          /properties/end/description  # Expected to be greater than <start>.
          /properties/code/description # Expected to pass <prime>.
          /properties/idle/default     # 1m
          """)
  void whatKeywordsCannotSayIsInWords(String pointer, String lines) throws IOException {
    assertEquals(lines.replace('|', '\n'), written.json("Unsaid").at(pointer).asString());
  }

  @Test
  void aSpecIsShownAndASecretIsNot() throws IOException {
    assertEquals(
        "A text is read as \"<host:integer>:<container:integer>\".",
        written.json("Account").at("/properties/port/description").asString());
    assertFalse(written.json("Account").toString().contains("1234"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "=", "=true"})
  void theOptionNeedsADirectory(String value) {
    assertEquals(
        List.of("-Ametasyntax.schemas takes the directory to write the schemas to"),
        errorsWith(value));
  }

  @Test
  void aDirectoryThatCannotBeMadeIsAnError() {
    String error = errorsWith("=" + written.directory().resolve("test.Bean.schema.json")).get(0);

    assertTrue(error.startsWith("cannot write test.A.schema.json in "), error);
  }

  private static List<String> errorsWith(String value) {
    return new Build(
            Build.javac(Build.processors())
                .withOptions("-Ametasyntax.schemas" + value)
                .compile(Build.source("test.Spec", "@TypedAs(\"\") record A() {}")))
        .errors();
  }

  private static String block(String language) throws IOException {
    String page = Files.readString(Path.of("../docs/schemas.md"));
    int start = page.indexOf('\n', page.indexOf("```" + language)) + 1;
    return page.substring(start, page.indexOf("```", start));
  }
}
