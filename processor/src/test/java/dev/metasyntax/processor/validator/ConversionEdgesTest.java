package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.get;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code from} makes of the last value that fits, of shared maps and of ready records. */
class ConversionEdgesTest {
  private static final Build BUILD =
      Build.of(
          """
          record Point(byte x, boolean on) {}
          @TypedAs("") record Pair(Point a, Point b) {}
          record Link(Optional<Link> next) {}
          @TypedAs("") record Chain(Link next) {}
          @TypedAs("n:ge(0)=0") record Tree(int n, List<Tree> kids) {}
          """);
  private static final Ruled PAIR = Ruled.of(BUILD, "Pair");

  private static Map<String, Object> links(int count) {
    Map<String, Object> link = map();
    for (int i = 0; i < count; i++) {
      link = map("next", link);
    }
    return link;
  }

  @Test
  void aSharedMapFillsEachPlace() {
    Object point = map("x", 127, "on", false);

    assertEquals(
        "Pair[a=Point[x=127, on=false], b=Point[x=127, on=false]]",
        PAIR.from("a", point, "b", point).toString());
  }

  @Test
  void aRecordInAMapIsTakenAsItIs() {
    Object point = construct(BUILD, "Point", (byte) 1, true);

    assertSame(point, get(PAIR.from("a", point, "b", map("x", 2, "on", true)), "a"));
  }

  @Test
  void recordsWithoutRulesNestAtMost128Deep() {
    Ruled chain = Ruled.of(BUILD, "Chain");

    assertNotNull(chain.validator().from(links(127)));
    assertEquals(
        List.of("> to nest at most 128 deep"),
        chain.refuses("next", links(127)).stream().map(m -> m.replaceAll(".*next", "")).toList());
  }

  @Test
  void siblingsDoNotCountAsDepth() {
    List<Map<String, Object>> kids = Stream.generate(() -> map("n", 1)).limit(200).toList();

    assertEquals(List.of(), Ruled.of(BUILD, "Tree").onMap("kids", kids));
  }
}
