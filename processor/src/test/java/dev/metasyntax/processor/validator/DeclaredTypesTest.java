package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.get;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.processor.Build;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules on interfaces with members, and on the user's own records and classes. */
class DeclaredTypesTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("name:!blank&string; age:ge(18); initial:!empty")
          interface User {
            String name();
            int age();
            default String initial() { return name() == null ? "?" : name().substring(0, 1); }
          }
          record Impostor(String name, int age) implements User {}
          @TypedAs("size:gt(0); open:true") interface Getters { int getSize(); boolean isOpen(); }
          class Base { protected long id; }
          @TypedAs("id:gt(0); label:!empty; live:true; count:even")
          class Bean extends Base {
            final String label;
            Bean(long id, String label) { this.id = id; this.label = label; }
            boolean isLive() { return id < 100; }
            Integer getCount() { return (int) id; }
          }
          @TypedAs("item:defined") record Box<T>(T item) {}
          record Plain(int zip) {}
          @TypedAs("home.zip:gt(0); extra.level:integer|undefined; grid[][]:ge(0); grid.length:le(2)")
          record Paths(Plain home, Map<String, Object> extra, int[][] grid) {}
          @TypedAs("n:gt(0)") record Part(int n) {}
          @TypedAs("") record Whole(Part one, Optional<Part> maybe, List<Part> many, Map<String, Part[]> named) {}
          @TypedAs("tags[]:string")
          interface Copied {
            List<String> tags();
            Map<String, ? extends Set<Integer>> groups();
            int[] sizes();
            Object any();
            Map<?, ?> loose();
          }
          """);

  @Test
  void anInterfaceGetsARecordThatCannotBeInvalid() {
    assertEquals(
        "UserRecord[name=Al, age=18]", construct(BUILD, "UserRecord", "Al", 18).toString());
    assertEquals(
        List.of("<name> to be a string, but it is missing", "<age> to be at least <18>"),
        refusal(() -> construct(BUILD, "UserRecord", null, 17)));
  }

  @Test
  void anyImplementationCanBeChecked() {
    assertEquals(
        List.of("<name> not to be blank"),
        Ruled.of(BUILD, "User").onValue(construct(BUILD, "Impostor", " ", 18)));
  }

  @Test
  void gettersAreProperties() {
    Ruled getters = Ruled.of(BUILD, "Getters");
    assertEquals(2, get(getters.from("size", 2, "open", true), "getSize"));
    assertEquals(
        List.of("<size> to be greater than <0>", "<open> to be true"),
        refusal(() -> construct(BUILD, "GettersRecord", 0, false)));
  }

  @Test
  void aClassIsReadThroughGettersAndFields() {
    Ruled bean = Ruled.of(BUILD, "Bean");
    assertEquals(List.of(), bean.onNew(2L, "x"));
    assertEquals(
        List.of("<id> to be greater than <0>", "<label> not to be empty"), bean.onNew(0L, ""));
    assertEquals(List.of("<live> to be true", "<count> to be even"), bean.onNew(101L, "x"));
    assertThrows(
        UnsupportedOperationException.class,
        () -> bean.from("id", 2, "label", "x", "live", true, "count", 2));
  }

  @Test
  void aGenericRecordIsChecked() {
    assertEquals(List.of("<item> to be defined"), Ruled.of(BUILD, "Box").onNew((Object) null));
  }

  @Test
  void pathsGoThroughRecordsMapsAndArrays() {
    Ruled paths = Ruled.of(BUILD, "Paths");
    assertEquals(
        List.of(), paths.onNew(construct(BUILD, "Plain", 1), null, new int[][] {null, {0}}));
    assertEquals(
        List.of(
            "<home.zip> to be greater than <0>, but it is missing",
            "<extra.level> to be an integer or to be undefined, but it is text",
            "<grid[2][1]> to be at least <0>",
            "<grid.length> to be at most <2>"),
        paths.onNew(null, map("level", "x"), new int[][] {{}, {}, {0, -1}}));
  }

  @Test
  void aMemberWithRulesOfItsOwnIsChecked() {
    Ruled whole = Ruled.of(BUILD, "Whole");
    Object bad = construct(BUILD, "Part", 0);
    Object[] parts = (Object[]) java.lang.reflect.Array.newInstance(bad.getClass(), 1);
    parts[0] = bad;
    List<String> expected =
        Stream.of("one", "maybe", "many[1]", "named.k[0]")
            .map(path -> "<" + path + ".n> to be greater than <0>")
            .toList();
    assertEquals(expected, whole.onNew(bad, Optional.of(bad), list(null, bad), map("k", parts)));
    Object data = map("n", 0);
    assertEquals(
        expected,
        whole.onMap(
            "one", data, "maybe", bad, "many", list(null, data), "named", map("k", list(data))));
    assertEquals(List.of(), whole.onNew(null, null, null, null));
  }

  @Test
  void theConstructorCopies() {
    List<Object> tags = list("a");
    Set<Integer> group = new HashSet<>(Set.of(1));
    int[] sizes = {1};
    Object record =
        construct(
            BUILD, "CopiedRecord", tags, map("g", group), sizes, map("k", tags), map(1, tags));
    tags.add(null);
    group.clear();
    sizes[0] = 2;
    ((int[]) get(record, "sizes"))[0] = 3;
    assertEquals(List.of("a"), get(record, "tags"));
    assertEquals(Map.of("g", Set.of(1)), get(record, "groups"));
    assertArrayEquals(new int[] {1}, (int[]) get(record, "sizes"));
    assertEquals(Map.of("k", List.of("a")), get(record, "any"));
    assertEquals(Map.of(1, List.of("a")), get(record, "loose"));
    assertThrows(UnsupportedOperationException.class, ((List<?>) get(record, "tags"))::clear);
    assertThrows(UnsupportedOperationException.class, ((Map<?, ?>) get(record, "any"))::clear);
  }
}
