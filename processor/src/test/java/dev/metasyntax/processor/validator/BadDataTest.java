package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.metasyntax.Validator;
import dev.metasyntax.Violation;
import dev.metasyntax.processor.Build;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class BadDataTest {
  private static final Build BUILD =
      Build.of(
          """
          @TypedAs("a.b.c:number; tags:!empty; tags[]:string; items[].price:gt(0)") interface Shop {}
          @TypedAs("v:string|array; v[]:string") interface OneOrMany {}
          @TypedAs("n:ge(0)=0") record Tree(int n, List<Tree> kids) {}
          @TypedAs("") record Ping(Ping ping, Pong pong) {}
          @TypedAs("") record Pong(Ping ping, Pong pong) {}
          record Fork(Fork ping, Fork pong) {}
          @TypedAs("") record Forks(int n, Fork fork) {}
          @TypedAs("v:defined") interface Any {}
          @TypedAs("") record Unique(Set<Object> v) {}
          @TypedAs("v[]:gt(0)") record Many(List<Integer> v) {}
          @TypedAs("") record Names(List<String> v) {}
          @TypedAs("v:small") record Table(Map<String, Integer> v) {
            @CustomCheck static boolean small(Map<String, Integer> v) { return v.size() < 2; }
          }
          """);
  private static final Ruled TREE = Ruled.of(BUILD, "Tree");
  private static final String CUT = "There are more violations; the list was cut at 100";

  /** Each level holds the next twice, so as a tree it has 2^levels leaves. */
  private static Map<String, Object> diamonds(int levels) {
    Map<String, Object> node = map();
    for (int i = 0; i < levels; i++) {
      node = map("ping", node, "pong", node);
    }
    return node;
  }

  private static Map<String, Object> chain(int length) {
    Map<String, Object> node = map("kids", list());
    for (int i = 1; i < length; i++) {
      node = map("kids", list(node));
    }
    return node;
  }

  @Test
  void wrongTypesOnAPath() {
    assertEquals(
        List.of(
            "<a.b.c> to be a number, but it is missing",
            "<tags> to be an array",
            "<items[0].price> to be greater than <0>, but it is missing",
            "<items[1].price> to be greater than <0>, but it is missing"),
        Ruled.of(BUILD, "Shop").onMap("a", map("b", list(1)), "tags", "x", "items", list(null, 7)));
    assertEquals(List.of("<kids[0]> to be an object"), TREE.onMap("kids", list("x")));
    assertEquals(List.of(), Ruled.of(BUILD, "OneOrMany").onMap("v", "x"));
  }

  @Test
  void nullsAreViolations() {
    List<String> undefined = List.of("<?> to be defined");
    assertEquals(undefined, TREE.on(null));
    assertEquals(undefined, TREE.onValue(null));
    assertEquals(undefined, refusal(() -> TREE.validator().from((Map<String, ?>) null)));
    assertEquals(undefined, refusal(() -> TREE.validator().from((List<Map<String, ?>>) null)));
    assertEquals(
        List.of("<v[1]> to be greater than <0>, but it is missing"),
        Ruled.of(BUILD, "Many").onNew(list(1, null)));
    assertEquals(
        List.of("<v[0]> to be a string, but it is missing"),
        Ruled.of(BUILD, "Names").refuses("v", list((Object) null)));
  }

  @Test
  void keysThatAreNoStrings() {
    assertEquals("Tree[n=0, kids=[]]", TREE.from(1, 2, null, 3, "kids", list()).toString());
    assertEquals(List.of("<v> to be defined"), Ruled.of(BUILD, "Any").on(new TreeMap<>(map(1, 2))));
    assertEquals(
        List.of("<v> to pass <small>"), Ruled.of(BUILD, "Table").onMap("v", map(list(), 1)));
  }

  @Test
  void aMapThatHoldsItself() {
    Map<String, Object> data = map();
    data.put("kids", list(data));
    data.put("ping", data);
    assertEquals(
        List.of("<kids[0]> not to contain itself"), refusal(() -> TREE.validator().from(data)));
    assertEquals(List.of(), TREE.on(data));
    assertEquals(List.of("<v> not to contain itself"), Ruled.of(BUILD, "Any").refuses("v", data));
    assertEquals(
        List.of("<v> not to contain itself"), Ruled.of(BUILD, "Unique").refuses("v", list(data)));
    assertEquals(
        List.of("<fork.ping> not to contain itself"),
        Ruled.of(BUILD, "Forks").refuses("n", 1, "fork", data));
    assertEquals(1, refusal(() -> TREE.validator().from(List.of(data, data))).size());
  }

  @Test
  void anObjectThatHoldsItself() {
    List<Object> kids = list();
    Object tree = construct(BUILD, "Tree", -1, kids);
    kids.add(tree);
    assertEquals(List.of("<n> to be at least <0>"), TREE.onValue(tree));
  }

  @Test
  void sharedPartsCostNoMoreThanTheyWeigh() {
    Validator<Object> ping = BUILD.validator("Ping");
    assertEquals(List.of(), ping.validate(diamonds(100)));
    assertNotNull(ping.from(List.of(diamonds(100), diamonds(100))));
    assertNotNull(Ruled.of(BUILD, "Any").from("v", diamonds(100)));
    assertEquals(
        List.of("<n> to be defined"), Ruled.of(BUILD, "Forks").refuses("fork", diamonds(100)));
  }

  @Test
  void aSharedFaultIsReportedOnEachPath() {
    Object bad = map("n", -1);
    assertEquals(
        List.of("<kids[0].n> to be at least <0>", "<kids[1].n> to be at least <0>"),
        TREE.onMap("kids", list(bad, bad)));
  }

  @Test
  void nestingIsLimited() {
    assertEquals(List.of(), TREE.onValue(TREE.validator().from(chain(128))));
    for (int length : new int[] {129, 100_000}) {
      List<Violation> violations = TREE.validator().validate(chain(length));
      assertEquals(List.of(Violation.LIMIT), violations.stream().map(Violation::rule).toList());
      assertEquals("> to nest at most 128 deep", violations.get(0).message().replaceAll(".*]", ""));
    }
    assertEquals(
        List.of("<v> to nest at most 128 deep"),
        Ruled.of(BUILD, "Any").refuses("v", chain(100_000)));
  }

  @Test
  void theDeepestDataFitsASmallStack() throws Exception {
    Validator<Object> ping = BUILD.validator("Ping");
    FutureTask<Object> task = new FutureTask<>(() -> ping.from(diamonds(127)));
    new Thread(null, task, "small", 256 * 1024).start();
    assertEquals(List.of(), ping.validate(task.get()));
  }

  @Test
  void aLongListOfViolationsIsCut() {
    Ruled many = Ruled.of(BUILD, "Many");
    List<Integer> million = Collections.nCopies(1_000_000, 0);
    assertEquals(100, many.onNew(million.subList(0, 100)).size());
    for (List<String> messages :
        List.of(
            many.onNew(million),
            many.onMap("v", million),
            Ruled.of(BUILD, "Names").refuses("v", million))) {
      assertEquals(101, messages.size());
      assertEquals(CUT, messages.get(100));
    }
  }
}
