package dev.metasyntax.processor;

import static dev.metasyntax.processor.Build.source;
import static dev.metasyntax.processor.ClassDirectory.assertReported;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Specs are compiled into a jar, and nested in those of a module that sees nothing but the jar. */
class NestedAcrossJarsTest {
  private static Path jar;

  @BeforeAll
  static void compile(@TempDir Path root) throws IOException {
    jar =
        new ClassDirectory(root)
            .compile(
                source(
                    "geo.Geo",
                    """
        public class Geo {
          @Metasyntax("<x>,<y>") @TypedAs("x:ge(0)") public record Point(int x, int y) {}
          @Alias(name = "unit", value = "'m'|'km'")
          @Metasyntax(value = "<size:number|boolean><unit> [<at:(at <p>)>]", ignoreCase = true)
          public interface Span { Geo_SpanRecord.Size size(); Optional<Place> at(); }
          public record Place(Point p) {}
          public sealed interface Shape permits Box, Dot {}
          @Metasyntax("<w:any>") public record Dot(String w) implements Shape {}
          @Metasyntax("<w>x<h>") public record Box(int w, int h) implements Shape {}
          @Metasyntax("<c:code>") public interface Coded {
            @CustomType(name = "code", pattern = ".+") static Hidden code(String text) { return null; }
          }
          @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE) public @interface Nullable {}
          @Metasyntax("w [width]") public record Pen(@Nullable Integer width) {}
          static class Hidden {}
          @Grammar(brackets = "()", ignoreCase = true) public sealed interface Area {}
          @Metasyntax("<n:word>") public record Named(String n) implements Area {}
          @Metasyntax(value = "<a> but <b>", precedence = 1, associativity = Associativity.RIGHT)
          public record But(Area a, Area b) implements Area {}
          /** Map options. @param zoom How close. @param raw @hidden */
          @Metasyntax("[--zoom <zoom=1>] [--raw]") public record View(int zoom, boolean raw) {}
          /** @param v Says more. */
          @CustomType(name = "place", pattern = "[A-Z]+") @Commands(options = "[-v]")
          public interface Atlas { /** Finds a place. */ @Metasyntax("find <p:place>") void find(); }
        }
        """))
            .jar();
  }

  @Test
  void aSpecKeepsItsVocabularyCaseRulesAndOrder(@TempDir Path root) throws Exception {
    ClassDirectory app =
        new ClassDirectory(root, jar)
            .compile(
                source(
                    "app.Draw",
                    """
        @Metasyntax("draw <from> <span> <shapes...>")
        public record Draw(geo.Geo.Point from, geo.Geo.Span span, List<geo.Geo.Shape> shapes) {}
        """));
    try (URLClassLoader loader = app.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "app.DrawParser");
      Object value = parser.parse("draw 1,2 3KM AT 4,5 2x3 dot");
      assertEquals(
          "Draw[from=Point[x=1, y=2], span=Geo_SpanRecord[size=OfDouble[value=3.0], unit=km, at=Optional[Place[p=Point[x=4, y=5]]]], shapes=[Box[w=2, h=3], Dot[w=dot]]]",
          value.toString());
      assertEquals("draw 1,2 3km at 4,5 2x3 dot", parser.format(value));
      assertEquals(
          5,
          assertThrows(ParseException.class, () -> parser.parse("draw -1,2 3m a"))
              .error()
              .offset());
    }
  }

  @Test
  void aGrammarKeepsItsOperatorsAndAttributes(@TempDir Path root) throws Exception {
    ClassDirectory app =
        new ClassDirectory(root, jar)
            .compile(
                source(
                    "app.Fill",
                    "@Metasyntax(\"fill <area>\") public record Fill(geo.Geo.Area area) {}"));
    try (URLClassLoader loader = app.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "app.FillParser");
      assertEquals(
          "Fill[area=But[a=Named[n=a], b=But[a=Named[n=b], b=Named[n=c]]]]",
          parser.parse("fill (a)BUT b but c").toString());
    }
  }

  @Test
  void whatThisPackageCannotReachIsNamed(@TempDir Path root) throws IOException {
    List<String> errors =
        new ClassDirectory(root, jar)
            .run(
                List.of(),
                source("app.Use", "@Metasyntax(\"<c>\") record Use(geo.Geo.Coded c) {}"));
    assertReported(errors, "the spec of Coded cannot stand here", "geo.Geo.Coded.code()", "public");
  }

  @Test
  void aNullableMemberStaysNullable(@TempDir Path root) throws Exception {
    ClassDirectory app =
        new ClassDirectory(root, jar)
            .compile(
                source(
                    "app.Use", "@Metasyntax(\"use <pen>\") public record Use(geo.Geo.Pen pen) {}"));
    try (URLClassLoader loader = app.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "app.UseParser");
      assertEquals("Use[pen=Pen[width=null]]", parser.parse("use w").toString());
      assertEquals("use w", parser.format(parser.parse("use w")));
    }
  }

  @Test
  void mixInsAndInheritedCommandsKeepTheirWordsAndHelp(@TempDir Path root) throws Exception {
    ClassDirectory app =
        new ClassDirectory(root, jar)
            .compile(
                source(
                    "app.Maps",
                    """
        @Commands(inherit = true) public interface Maps extends geo.Geo.Atlas {
          @Metasyntax("show <view>") void show(geo.Geo.View view);
        }
        """));
    try (URLClassLoader loader = app.loader()) {
      Parser<Object> parser = ClassDirectory.create(loader, "app.MapsParser");
      assertEquals("Find[v=true, p=ROME]", parser.parse("find -v ROME").toString());
      assertEquals(
          "Show[v=false, view=View[zoom=3, raw=true]]",
          parser.parse("show --raw --zoom 3").toString());
      assertEquals("Finds a place.", parser.only("find").syntax().children().get(0).description());
      assertEquals(
          """
          Usage: maps show [--zoom <zoom>]

          Map options:
                --zoom <zoom>  How close. (default: 1)

          General options:
            -v                 Says more.
          """,
          parser.help("maps", new String[] {"show"}));
    }
  }
}
