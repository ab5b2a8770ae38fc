package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Parser;
import dev.metasyntax.scan.DeclaredOrder;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two values of one type change places in one module, and its user is not compiled again. */
class SwappedValuesTest {
  private static final String MOVE = "public record Move(int from, int to) {}";
  private static final String GO =
      "@Metasyntax(\"go <move:(<from> <to>)>\") record Go(m.Move move) {}";

  @TempDir Path root;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public record Move(int from, int to) {} | @Metasyntax("go <move:(<from> <to>)>") record Go(m.Move move) {} | GoParser
          @Metasyntax("<from>-<to>") public record Move(int from, int to) {} | @Commands interface Go { @Metasyntax("go <moves...>") void go(List<m.Move> moves); } | GoParser
          public record Move(int from, int to) {} | @TypedAs("") record Go(Map<String, List<m.Move>> moves) {} | GoValidator
          public record Move(String name, Span span) { public record Span(int from, int to) {} } | @TypedAs(value = "", coerce = true) interface Go { m.Move move(); } | GoValidator
          @Commands public interface Move { @Metasyntax("mv <from> <to>") void mv(int from, int to); } | @Commands interface Go extends m.Move {} | GoParser
          @Commands public interface Move { enum E { A } @Metasyntax("mv <from> <to> <e> <all...>") void mv(int from, int to, E e, List<String> all); default void mv(long to, long from, E e, List<String> all) {} } | @Commands interface Go extends m.Move {} | GoParser
          """)
  void theOldClassRefusesToLoad(String move, String go, String generated) throws Exception {
    ClassDirectory model = model().compile(source("m.Move", move));
    ClassDirectory app = new ClassDirectory(root.resolve("app"), model.classes);
    app.compile(source("a.Go", go));
    load(app, generated);

    model.delete("Move");
    model.compile(source("m.Move", move.replace("int from, int to", "int to, int from")));
    String message =
        assertThrows(IncompatibleClassChangeError.class, () -> load(app, generated)).getMessage();
    assertTrue(message.startsWith("a." + generated + " would swap values"), message);
    assertTrue(message.matches(".* took \\[from, to.*, and now that takes \\[to, from.*"), message);

    app.delete("Go");
    load(app.compile(source("a.Go", go)), generated);
  }

  @Test
  void compiledAgainItReadsTheRightValues() throws Exception {
    ClassDirectory model =
        model().compile(source("m.Move", "public record Move(int to, int from) {}"));
    ClassDirectory app = new ClassDirectory(root.resolve("app"), model.classes);
    try (URLClassLoader loader = app.compile(source("a.Go", GO)).loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "a.GoParser");
      assertEquals("Go[move=Move[to=2, from=1]]", parser.parse("go 1 2").toString());
    }
  }

  @Test
  void nothingIsCheckedWhereNothingCanSwapUnseen() throws IOException {
    ClassDirectory together = model().compile(source("m.Move", MOVE), source("a.Go", GO));
    assertFalse(together.page("a/GoParser.java").contains("DeclaredOrder"));

    together.delete("Go");
    together.compile(source("m.Move", MOVE.replace("int to", "long to")));
    assertFalse(
        together.compile(source("a.Go", GO)).page("a/GoParser.java").contains("DeclaredOrder"));
  }

  @Test
  void namesThatAShrinkerHasChangedOrRemovedAreNoFault() {
    record Renamed(int a, int b) {}
    DeclaredOrder.ofComponents(getClass(), Renamed.class, "from", "to");
    DeclaredOrder.ofComponents(getClass(), String.class, "from", "to");
    assertThrows(
        IncompatibleClassChangeError.class,
        () -> DeclaredOrder.ofComponents(getClass(), Renamed.class, "b", "a"));
  }

  private ClassDirectory model() throws IOException {
    ClassDirectory model = new ClassDirectory(root.resolve("model"));
    model.options.addAll(List.of("-parameters", "-Xlint:-processing"));
    return model;
  }

  private static void load(ClassDirectory app, String generated) throws Exception {
    try (URLClassLoader loader = app.loader()) {
      Class.forName("a." + generated, true, loader);
    }
  }
}
