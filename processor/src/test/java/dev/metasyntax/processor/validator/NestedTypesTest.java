package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Rules behind sealed types, type arguments and the values of maps. */
class NestedTypesTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs("name:!blank") record Item(String name) implements Part {}
    sealed interface Part permits Item, Pair, Inner {}
    record Pair(Part left, Part right) implements Part {}
    sealed interface Inner extends Part {}
    @TypedAs("n:gt(0)") record Count(int n) implements Inner {}
    @TypedAs("") record Kit(Part part) {}
    @TypedAs("size:ge(0)") record Page<T>(int size, List<T> items, Item fixed, Page<T> next) {}
    @TypedAs("") record Reply(Page<Item> page) {}
    sealed interface Outcome<T> {}
    record Ok<V>(V value) implements Outcome<V> {}
    record Failed<V>(String why) implements Outcome<V> {}
    @TypedAs("") record Call(Outcome<Item> outcome) {}
    record Tree(List<Tree> trees, Item leaf) {}
    @TypedAs("") record Forest(Tree tree) {}
    @TypedAs("id:gt(0)") sealed interface Event { int id(); }
    @TypedAs("user:!blank") record Login(int id, String user) implements Event {}
    sealed interface Expiry {}
    record Ex(int time) implements Expiry {}
    record Px(long time, long most) implements Expiry {}
    record Keep() implements Expiry {}
    @TypedAs("expiry.time:gt(0); expiry.most:ge(time)") record Put(Expiry expiry) {}
    record Server(int port) {}
    @TypedAs("servers.length:le(2); servers.*.port:gt(0); servers.main.port:lt(100); sizes.'length'?:lt(5)")
    record Farm(Map<String, Server> servers, Map<String, Integer> sizes) {}
    """);

  private static Object make(String type, Object... arguments) {
    return construct(BUILD, type, arguments);
  }

  private static Ruled ruled(String type) {
    return Ruled.of(BUILD, type);
  }

  private final Object blank = make("Item", "");
  private final Object sound = make("Item", "x");

  @Test
  void subtypesAreCheckedAtAnyDepth() {
    assertEquals(List.of("<part.name> not to be blank"), ruled("Kit").onNew(blank));
    Object pair = make("Pair", sound, make("Pair", make("Count", 0), blank));
    List<String> expected =
        List.of(
            "<part.right.left.n> to be greater than <0>",
            "<part.right.right.name> not to be blank");
    assertEquals(expected, ruled("Kit").onNew(pair));
    assertEquals(expected, ruled("Kit").onMap("part", pair));
    assertEquals(expected, ruled("Kit").refuses("part", pair));
  }

  @Test
  void aValueOfASealedTypeMayNestToAnyDepth() {
    Object deep = sound;
    for (int i = 0; i < 120; i++) {
      deep = make("Pair", deep, deep);
    }
    assertEquals(List.of(), ruled("Kit").onNew(deep));
    for (int i = 0; i < 10_000; i++) {
      deep = make("Pair", deep, sound);
    }
    assertEquals(List.of(), ruled("Kit").onNew(deep));
  }

  @Test
  void aGenericTypeAndItsArgumentsAreEachCheckedOnce() {
    Object next = make("Page", -1, list(blank), blank, null);
    assertEquals(
        List.of(
            "<page.next.size> to be at least <0>",
            "<page.next.fixed.name> not to be blank",
            "<page.items[1].name> not to be blank",
            "<page.next.items[0].name> not to be blank"),
        ruled("Reply").onNew(make("Page", 1, list(sound, blank), sound, next)));
    assertEquals(
        List.of("<page.items[0].name> not to be blank"),
        ruled("Reply").onMap("page", map("size", 1, "items", list(map("name", "")))));
    assertEquals(
        List.of("<outcome.value.name> not to be blank"), ruled("Call").onNew(make("Ok", blank)));
    assertEquals(List.of(), ruled("Call").onNew(make("Failed", "")));
  }

  @Test
  void aRecordWithoutRulesMayHoldItself() {
    assertEquals(
        List.of("<tree.trees[0].leaf.name> not to be blank"),
        ruled("Forest").onNew(make("Tree", list(make("Tree", list(), blank)), sound)));
    Map<String, Object> cycle = map();
    cycle.put("trees", list(cycle));
    assertEquals(
        List.of("<tree.trees[0]> not to contain itself", "<tree.leaf.name> to be defined"),
        ruled("Forest").refuses("tree", cycle));
  }

  @Test
  void aSealedInterfaceHasRulesBesideThoseOfItsSubtypes() {
    assertEquals(
        List.of("<id> to be greater than <0>", "<user> not to be blank"),
        ruled("Event").onValue(make("Login", 0, "")));
  }

  @Test
  void aPathGoesIntoTheSubtypesThatHaveItsKey() {
    assertEquals(
        List.of("<expiry.time> to be greater than <0>"), ruled("Put").onNew(make("Ex", 0)));
    assertEquals(
        List.of("<expiry.most> to be at least <time>"), ruled("Put").onNew(make("Px", 5L, 4L)));
    assertEquals(List.of(), ruled("Put").onNew(make("Keep")));
  }

  @Test
  void aDeclaredMapHasASizeAndTypedValues() {
    Map<String, Object> servers =
        map("main", make("Server", 100), "b", make("Server", 0), "length", make("Server", 1));
    List<String> expected =
        List.of(
            "<servers.length> to be at most <2>",
            "<servers.b.port> to be greater than <0>",
            "<servers.main.port> to be lower than <100>",
            "<sizes.length> to be lower than <5>");
    assertEquals(expected, ruled("Farm").onNew(servers, map("length", 5)));
    assertEquals(expected, ruled("Farm").onMap("servers", servers, "sizes", map("length", 5)));
    assertEquals(List.of(), ruled("Farm").onNew(map("main", make("Server", 1)), map()));
  }
}
