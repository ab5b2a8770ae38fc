package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.construct;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Values that have a short form and a long one: specs, slots, and sealed types without a tag. */
class ShortFormsTest {
  private static final Build BUILD =
      Build.of(
          """
    @Metasyntax("[<host:port>:]<container:port>") @TypedAs("container:le(9000)")
    record Port(OptionalInt host, int container) {}
    @Metasyntax("<name:text>@<version:integer>") interface Dep {}
    @TypedAs("main:defined='80'") record Service(List<Port> ports, Port main, Optional<Dep> dep) {}
    @TypedAs(coerce = true) record Loose(List<Port> ports, Optional<Map<Port, String>> notes) {}

    record Limits(long max, List<Long> steps) {}
    @TypedAs("limits.max:<byteSize>&le(1000000)='1kB'; limits.steps[]:<byteSize>; pause?:<duration(unit='s')>;"
        + "code?:<digits(4)>; ids:<integer...>='1 2'")
    record Slotted(Limits limits, Duration pause, String code, List<Integer> ids) {}
    @TypedAs("at:<date('dd.MM.yyyy')>; sizes.*:<byteSize>") interface Derived {}

    @TypedAs("path:<any... by ':'>; name:<any(escapes='percent')>") record Search(List<String> path, String name) {}

    sealed interface Source {}
    record Folder(String path) implements Source {}
    @TypedAs(value = "context:required; file:string='Dockerfile'", strict = true)
    record Steps(String context, String file, Optional<Port> debug) implements Source {}
    sealed interface Command {}
    record Exec(List<String> words) implements Command {}
    record Shell(String line) implements Command {}
    sealed interface Needs {}
    record Names(List<String> names) implements Needs {}
    record Conditions(Map<String, Condition> byName) implements Needs {}
    enum Condition { STARTED, HEALTHY }
    @TypedAs(value = "build?.context:size(1, 9)", coerce = true, relaxedKeys = true)
    record App(Optional<Source> build, Optional<Command> command, Optional<Needs> needs) {}

    @Grammar(brackets = "()") sealed interface Filter {
      @Metasyntax("<name:word>") @TypedAs("name:size(1, 5)") record Tag(String name) implements Filter {}
      @Metasyntax(value = "<left> and <right>", precedence = 1) record Both(Filter left, Filter right) implements Filter {}
    }
    sealed interface Setting {}
    record Label(String text) implements Setting {}
    record Toggle(boolean on) implements Setting {}
    record Amount(int n) implements Setting {}
    @TypedAs(coerce = true) record Settings(List<Setting> all) {}
    @TypedAs record Alert(Filter when) {}

    sealed interface Restart {}
    enum Policy implements Restart { ALWAYS, NEVER }
    record Times(int n) implements Restart {}
    @TypedAs(tag = "on") sealed interface Trigger extends Restart {}
    record Failure(int code) implements Trigger {}
    @TypedAs("zone:<any>='UTC'") record Unit(List<Restart> restarts, ZoneId zone) {}

    sealed interface Expr {}
    record Num(int value) implements Expr {}
    record Not(Expr inner) implements Expr {}
    @TypedAs("op:equal('+')") record Add(Expr left, Expr right, String op) implements Expr {}
    @TypedAs("op:equal('*')") record Mul(Expr left, Expr right, String op) implements Expr {
      static int built;
      Mul { built++; }
    }
    @TypedAs record Formula(Expr expr) {}

    @TypedAs("id:gt(0)=7") sealed interface Event { int id(); }
    record Click(int id, String button) implements Event {}
    record Key(int id, String code) implements Event {}
    """);

  private static Ruled ruled(String name) {
    return Ruled.of(BUILD, name);
  }

  @Test
  void aSpecReadsTheTextAndTheKeysReadTheMap() {
    Ruled service = ruled("Service");
    Object brief = service.from("ports", list("8080:80"), "dep", "a@2");
    assertEquals(
        "Service[ports=[Port[host=OptionalInt[8080], container=80]], main=Port[host=OptionalInt.empty, container=80], dep=Optional[DepRecord[name=a, version=2]]]",
        brief.toString());
    assertEquals(
        brief,
        service.from(
            "ports",
            list(map("host", 8080, "container", 80)),
            "dep",
            map("name", "a", "version", 2)));
    assertEquals(
        "Loose[ports=[Port[host=OptionalInt.empty, container=53]], notes=Optional[{Port[host=OptionalInt[1], container=2]=x}]]",
        ruled("Loose").from("ports", list(53), "notes", map("1:2", "x")).toString());
  }

  @Test
  void aViolationHoldsTheParsersMessageWithoutTheText() {
    assertEquals(
        List.of(
            "<ports[0]> to be a valid Port: expected a port from 1 to 65535 for <container>",
            "<ports[1]> to be a valid Port: expected a port from 1 to 65535 for <container>: out of range",
            "<ports[2]> to be a valid Port: Expected <container> to be at most <9000>"),
        ruled("Service").refuses("ports", list("80:http", "80:77777", "9999")));
  }

  @Test
  void aSlotReadsTextBeforeTheOtherChecks() {
    Ruled slotted = ruled("Slotted");
    assertEquals(
        "Slotted[limits=Limits[max=1000, steps=[2000, 5]], pause=PT30S, code=0012, ids=[1, 2]]",
        slotted
            .from("limits", map("steps", list("2kB", 5)), "pause", 30, "code", "0012")
            .toString());
    assertEquals(
        List.of(
            "<limits.max> to be at most <1000000>",
            "<limits.steps[0]> to be a size such as 10MB",
            "<code> to be 4 digits",
            "<ids> to be text of the form <integer...>: expected an integer or the end of the input"),
        slotted.onMap(
            "limits", map("max", "2MB", "steps", list("lots")), "code", "12", "ids", "1 x"));
    assertEquals(
        List.of("<code> to be 4 digits"),
        slotted.onNew(construct(BUILD, "Limits", 1L, list()), null, "12x4", list()));
    assertEquals(
        "DerivedRecord[at=2026-03-02, sizes={a=1024}]",
        ruled("Derived").from("at", "02.03.2026", "sizes", map("a", "1KiB")).toString());
  }

  @Test
  void aSlotMayHaveASeparatorOrEscapes() {
    assertEquals(
        "Search[path=[/a,b, /c], name=a b]",
        ruled("Search").from("path", "/a,b:/c", "name", "a%20b").toString());
    assertEquals(
        "Search[path=[x:y], name=a]",
        ruled("Search").from("path", list("x:y"), "name", "a").toString());
  }

  private static String app(String key, Object value) {
    return ((Optional<?>) Ruled.get(ruled("App").from(key, value), key)).orElseThrow().toString();
  }

  @Test
  void theFirstSubtypeThatFitsIsBuilt() {
    assertEquals("Folder[path=./web]", app("build", "./web"));
    assertEquals(
        "Steps[context=., file=Dockerfile, debug=Optional.empty]",
        app("build", map("context", ".")));
    assertEquals("Names[names=[db]]", app("needs", list("db")));
    assertEquals("Conditions[byName={db=HEALTHY}]", app("needs", map("db", "healthy")));
  }

  @Test
  void aListStaysAListAndTextStaysTextIfASubtypeTakesItSo() {
    assertEquals("Shell[line=echo a, b]", app("command", "echo a, b"));
    assertEquals("Exec[words=[ls]]", app("command", list("ls")));
    assertEquals("Shell[line=]", app("command", ""));
    assertEquals("Names[names=[a, b]]", app("needs", "a, b"));
  }

  @Test
  void aNumberOrABooleanKeepsItsKindIfASubtypeTakesItSo() {
    assertEquals(
        "Settings[all=[Amount[n=1], Toggle[on=true], Label[text=5]]]",
        ruled("Settings").from("all", list(1, true, "5")).toString());
  }

  @Test
  void ifNoneFitsTheSubtypeWithMostKeysIsReported() {
    assertEquals(
        List.of(
            "<build.debug> to be a valid Port: expected a port from 1 to 65535 for <host> or a port from 1 to 65535 for <container>",
            "<build.context> to have a value, as it is required",
            "<command[1]> to be a string; put it in quotes, so that it is kept as typed",
            "<needs.db> to be one of <STARTED, HEALTHY>",
            "<build.fiel> to be a known key; did you mean 'file'?"),
        ruled("App")
            .refuses(
                "build",
                map("context", " ", "fiel", "a", "debug", "x"),
                "command",
                list("a", 1.10),
                "needs",
                map("db", "up")));
    assertEquals(
        List.of("<build.context> to have a size from <1> to <9>"),
        ruled("App").refuses("build", map("context", "far too long")));
  }

  @Test
  void layersAndFlatKeysReachIntoAUnion() {
    Object app =
        ruled("App")
            .validator()
            .from(
                List.of(
                    map("build", map("context", ".")),
                    map("BUILD_FILE", "Dev", "COMMAND_0", "ls", "NEEDS_DB", "started")));
    assertEquals(
        "App[build=Optional[Steps[context=., file=Dev, debug=Optional.empty]], command=Optional[Exec[words=[ls]]], needs=Optional[Conditions[byName={DB=STARTED}]]]",
        app.toString());
  }

  @Test
  void aSubtypeMayBeAnEnumOrHaveATag() {
    assertEquals(
        "Unit[restarts=[NEVER, Times[n=3], Failure[code=1]], zone=UTC]",
        ruled("Unit")
            .from("restarts", list("never", 3, map("on", "failure", "code", 1)))
            .toString());
    assertEquals(
        List.of(
            "<zone> to be a time zone such as Europe/Paris",
            "<restarts[0]> to be one of <ALWAYS, NEVER>",
            "<restarts[1]> to be an integer from -2147483648 to 2147483647",
            "<restarts[2].on> to be one of <failure>"),
        ruled("Unit").refuses("restarts", list("nevr", 3.5, map("on", "x")), "zone", "Mars"));
  }

  @Test
  void aGrammarReadsTextWhereverANodeMayStand() {
    Ruled alert = ruled("Alert");
    Object brief = alert.from("when", "a and (b and c)");
    assertEquals(brief, alert.from("when", map("left", map("name", "a"), "right", "b and c")));
    assertEquals(
        "Alert[when=Both[left=Tag[name=a], right=Both[left=Tag[name=b], right=Tag[name=c]]]]",
        brief.toString());
    assertEquals(
        List.of("<when> to be a valid Filter: Expected <name> to have a size from <1> to <5>"),
        alert.refuses("when", "a and hunter2"));
    assertEquals(
        List.of("<when> to be a valid Filter: expected 'and' or ')'"),
        alert.refuses("when", "(a hunter2"));
    assertTrue(alert.refuses("when", "(a and b").get(0).endsWith("is not closed"));
  }

  private static Object products(int depth, Object leaf) {
    Object expr = leaf;
    for (int i = 0; i < depth; i++) {
      expr = map("op", "*", "left", expr, "right", i);
    }
    return expr;
  }

  @Test
  void aUnionInsideAnotherIsDecidedOnce() throws ReflectiveOperationException {
    var built = BUILD.load("test.Mul").getDeclaredField("built");
    built.setAccessible(true);
    int before = built.getInt(null);
    assertTrue(
        ruled("Formula")
            .from("expr", products(120, 1))
            .toString()
            .startsWith("Formula[expr=Mul[left=Mul["));
    // Once for each of the validators that holds an Expr.
    assertTrue(built.getInt(null) - before <= 3 * 120);
    assertEquals(
        List.of("<expr" + ".left".repeat(30) + "> to be an integer, but it is text"),
        ruled("Formula").refuses("expr", products(30, "x")));
  }

  @Test
  void unionsKeepTheLimits() {
    assertTrue(
        ruled("Formula")
            .refuses("expr", products(10_000, 1))
            .get(0)
            .endsWith("to nest at most 128 deep"));
    Map<String, Object> cycle = map("op", "+", "right", 1);
    cycle.put("left", cycle);
    assertEquals(
        List.of("<expr.left> not to contain itself"), ruled("Formula").refuses("expr", cycle));
    Object shared = "x";
    for (int i = 0; i < 60; i++) {
      shared = map("op", "+", "left", shared, "right", shared);
    }
    assertEquals(101, ruled("Formula").refuses("expr", shared).size());
  }

  @Test
  void aSealedTypeWithRulesBuildsItsSubtypes() {
    assertEquals("Key[id=7, code=a]", ruled("Event").from("code", "a").toString());
    assertEquals(
        List.of("<id> to be greater than <0>"), ruled("Event").refuses("code", "a", "id", 0));
    assertEquals(List.of("<code> to be a string"), ruled("Event").refuses("code", 1));
    assertEquals(List.of(), ruled("Event").onMap("id", 1));
  }
}
