package dev.metasyntax.processor.project;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/**
 * Holds the source generated for a few specs to a checked-in copy, so that the diff of a change
 * shows what it does to users' code. {@code -Dmetasyntax.rewrite} writes the copy anew.
 */
class ExpectedSourceTest {
  private static final Path SPECS = Path.of("src/test/expected/specs");
  private static final Path GENERATED = Path.of("src/test/expected/generated");

  @Test
  void theGeneratedSourceIsTheCheckedInOne() throws IOException {
    Map<String, String> actual = generate();
    if (Boolean.getBoolean("metasyntax.rewrite")) {
      rewrite(actual);
    }
    Map<String, String> expected = read(GENERATED);

    String cure = "; if the change is meant, run this test with -Dmetasyntax.rewrite";
    assertEquals(expected.keySet(), actual.keySet(), "the files differ" + cure);
    expected.forEach((name, text) -> assertEquals(text, actual.get(name), name + cure));
  }

  private static Map<String, String> generate() throws IOException {
    List<JavaFileObject> specs = new ArrayList<>();
    read(SPECS)
        .forEach(
            (name, text) ->
                specs.add(
                    JavaFileObjects.forSourceString("shop." + name.replace(".java", ""), text)));
    Compilation compilation = Build.javac(Build.processors()).compile(specs);
    assertEquals(List.of(), compilation.diagnostics());
    Map<String, String> texts = new TreeMap<>();
    for (JavaFileObject file : compilation.generatedSourceFiles()) {
      String name = Path.of(file.getName()).getFileName().toString();
      texts.put(name, file.getCharContent(false).toString());
    }
    return texts;
  }

  private static void rewrite(Map<String, String> texts) throws IOException {
    for (String name : read(GENERATED).keySet()) {
      Files.delete(GENERATED.resolve(name));
    }
    for (Map.Entry<String, String> file : texts.entrySet()) {
      Files.writeString(GENERATED.resolve(file.getKey()), file.getValue());
    }
  }

  private static Map<String, String> read(Path folder) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file).replace("\r\n", "\n"));
      }
    }
    return texts;
  }
}
