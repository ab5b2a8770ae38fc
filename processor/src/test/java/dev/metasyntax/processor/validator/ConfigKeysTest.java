package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ConfigLayer;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;

/** Keys and text as files and variables have them, and the layer that a violation names. */
class ConfigKeysTest {
  private static final Build BUILD =
      Build.of(
          """
    enum Mode { OFF, AUTO }
    enum Vague { OFF, NO }
    record Unit(Optional<Integer> size, Optional<Map<String, String>> env) {}
    @TypedAs(value = "limits?.*:ge(0)", coerce = true, relaxedKeys = true)
    record Config(Map<String, Integer> limits, Optional<Map<String, Unit>> units, Optional<Integer> nodeId,
        Optional<Unit> pool, Optional<Integer> poolCount, Optional<List<String>> hosts, Optional<List<Unit>> all,
        Optional<Boolean> debug, Optional<Mode> mode, Optional<Vague> vague, Optional<Map<String, Optional<String>>> env) {}

    @TypedAs(value = "port:port=5432", strict = true, coerce = true, relaxedKeys = true, ignoreKeys = "note?")
    record Db(int port) {}
    record Plain(Db db) {}
    record UserId(long value) {}
    record Switch(Mode mode) {}
    record Ratio(double value) {}
    final class Version {
      String text;
      static Version parse(String text) throws java.text.ParseException {
        if (!text.matches("[0-9.]+")) throw new java.text.ParseException("bad: " + text, 0);
        Version version = new Version();
        version.text = text;
        return version;
      }
      @Override public String toString() { return "v" + text; }
    }
    @TypedAs(value = "zone:defined='UTC'; ids[].value:gt(0); pin.length:ge(2)", coerce = true)
    record Converted(ZoneId zone, Year year, List<UserId> ids, Switch power, Ratio ratio, Version version, char[] pin) {
      @Override public String toString() { return List.of(zone, year, ids, power, ratio, version, new String(pin)).toString(); }
    }
    @TypedAs record Outer(Plain plain, Optional<Integer> n) {}
    @TypedAs(strict = true, relaxedKeys = true, ignoreKeys = {"x-*"}) record File(Unit unit) {}

    @java.lang.annotation.Target(java.lang.annotation.ElementType.PARAMETER) @interface JsonProperty { String value(); }
    @java.lang.annotation.Target(java.lang.annotation.ElementType.METHOD) @interface JsonAlias { String[] value(); }
    @java.lang.annotation.Target(java.lang.annotation.ElementType.FIELD) @interface SerializedName { String value(); String[] alternate(); }
    record Name(@JsonProperty("first_name") @JsonAlias({"given", "fn"}) String first,
        @SerializedName(value = "surname", alternate = "ln") String last) {}
    @TypedAs("name.first:size(1, 3)") record Person(Name name) {}

    @TypedAs(value = "db.port:lt(9000); name:required; any?.a.b:gt(0); tags?[]:size(1); n:gt(0) 'positive'=1", coerce = true)
    record Layered(String name, Db db, Object any, List<String> tags, int n) {}
    """);

  private static Ruled ruled(String name) {
    return Ruled.of(BUILD, name);
  }

  private static String config(String member, Map<String, Object> first, Object... second) {
    Object value = Ruled.get(ruled("Config").validator().from(List.of(first, map(second))), member);
    return String.valueOf(value instanceof Optional<?> optional ? optional.orElse(null) : value);
  }

  private static String config(String member, String key, Object value) {
    return config(member, map(), key, value);
  }

  @Test
  void aVariableReachesTheEntryOfAnEarlierLayer() {
    Map<String, Object> file = map("limits", map("my-api", 5));
    assertEquals("{my-api=9}", config("limits", file, "LIMITS_MY_API", "9"));
    assertEquals("{my-api=5, MY_API=9}", config("limits", file, "limits.MY_API", "9"));
    assertEquals("{my-api=5, MY_API=9}", config("limits", file, "limits", map("MY_API", 9)));
    assertEquals(
        "{web=Unit[size=Optional.empty, env=Optional.empty], web-env=Unit[size=Optional[2], env=Optional.empty]}",
        config(
            "units", map("units", map("web", map(), "web-env", map())), "UNITS_WEB_ENV_SIZE", "2"));
    assertEquals(
        List.of("<LIMITS_A_B> to name one entry, but it could be <ab> or <a-b>"),
        refusal(() -> config("limits", map("limits", map("ab", 1, "a-b", 2)), "LIMITS_A_B", "3")));
  }

  @Test
  void keysLoseTheirMarksAndADotMayJoinAName() {
    for (String key : List.of("limits[a.b]", "limits.\"a.b\"", "limits['a.b']", "limits.[a.b]")) {
      assertEquals("{a.b=1}", config("limits", key, "1"), key);
    }
    assertEquals(
        "{a.size=Unit[size=Optional[1], env=Optional.empty]}",
        config("units", "units[a.size].size", "1"));
    assertEquals("3", config("nodeId", "node.id", "3"));
    assertEquals("null", config("poolCount", "pool.count", "3"));
  }

  @Test
  void coerceReadsJsonListsAndYamlsWords() {
    assertEquals(
        "[a, b,c, é\", 1]", config("hosts", "hosts", "[\"a\", \"b,c\", \"\\u00e9\\\"\", 1]"));
    assertEquals("[]", config("hosts", "hosts", "[ ]"));
    assertEquals("[[::1]:80, b]", config("hosts", "hosts", "[::1]:80, b"));
    assertEquals(
        "[Unit[size=Optional[1], env=Optional.empty]]", config("all", "all", "[{\"size\": 1}]"));
    for (String broken :
        List.of("[\"a\", b]", "[a, b]", "['a']", "[\"a\",]", "[\"a\"] x", "[\"a")) {
      assertEquals(
          List.of("<hosts> to be a valid JSON list, with text in double quotes"),
          ruled("Config").refuses("hosts", broken));
    }
    for (Object yes : list("on", "YES", "1", 1)) {
      assertEquals("true", config("debug", "debug", yes));
    }
    assertEquals("false", config("debug", "debug", "off"));
    assertEquals("OFF", config("mode", "mode", false));
    assertEquals(3, ruled("Config").refuses("debug", 2, "mode", true, "vague", false).size());
  }

  @Test
  void coerceGivesAMapItsTextAndTakesAListOfPairs() {
    assertEquals("{A=Optional[80], 1=Optional[true]}", config("env", "env", map("A", 80, 1, true)));
    assertEquals(
        "{A=Optional[1=2], Z=Optional[z], B=Optional[], C=Optional.empty}",
        config("env", map("env", list("A=0", "Z=z")), "env", list("A=1=2", "B=", "C")));
    assertEquals("{a=1}", config("limits", "limits", list("a=1")));
    assertEquals(
        List.of("<env.V> to be a string; put it in quotes, so that it is kept as typed"),
        ruled("Config").refuses("env", map("V", 1.10)));
    assertEquals(
        List.of("<env> to be a map, or a list of key=value, but element 1 is not of that form"),
        ruled("Config").refuses("env", list("A=1", "B: 2")));
    assertEquals(
        List.of("<env> to have each key once, but <A> is given twice"),
        ruled("Config").refuses("env", list("A=1", "A=2")));
  }

  @Test
  void coerceReadsTheTypesThatASlotConverts() {
    assertEquals(
        "[UTC, 2026, [UserId[value=1], UserId[value=2], UserId[value=3]], Switch[mode=AUTO], Ratio[value=0.5], v2, 1234]",
        ruled("Converted")
            .from(
                "year",
                2026,
                "ids",
                list("1", 2, map("value", 3)),
                "power",
                "auto",
                "ratio",
                0.5,
                "version",
                2,
                "pin",
                1234)
            .toString());
    assertEquals(
        List.of(
            "<ids[0].value> to be greater than <0>",
            "<ids[1]> to be an integer",
            "<pin.length> to be at least <2>",
            "<zone> to be a time zone such as Europe/Paris",
            "<year> to be a year",
            "<power> to be one of <OFF, AUTO>",
            "<ratio> to be a number",
            "<version> to be a string; put it in quotes, so that it is kept as typed"),
        ruled("Converted")
            .refuses(
                "zone",
                "Mars",
                "year",
                "x",
                "ids",
                "0, y",
                "power",
                "up",
                "ratio",
                list(1, 2),
                "version",
                1.10,
                "pin",
                "1"));
  }

  @Test
  void theAttributesOfAnInnerTypeHoldInsideIt() {
    Ruled outer = ruled("Outer");
    assertEquals(
        "Outer[plain=Plain[db=Db[port=1]], n=Optional.empty]",
        outer
            .from("plain", map("db", map("PORT", "1", "note1", 0), "other", 0), "other", 0)
            .toString());
    assertEquals(
        List.of(
            "<n> to be an integer, but it is text",
            "<plain.db.prot> to be a known key; did you mean 'port'?"),
        outer.refuses("plain", map("db", map("prot", 1)), "n", "1"));
  }

  @Test
  void ignoredKeysPassAtAnyDepth() {
    assertEquals(
        List.of(), ruled("File").onMap("x-a", 1, "X_B", 1, "unit", map("x-", 1), "unit.x-c", 1));
    assertEquals(
        List.of("<unit.ax-b> to be a known key: size or env"),
        ruled("File").onMap("unit", map("ax-b", 1)));
  }

  @Test
  void jacksonsAndGsonsNamesAreFurtherSpellings() {
    Ruled person = ruled("Person");
    for (String[] keys :
        new String[][] {{"first", "last"}, {"first_name", "surname"}, {"fn", "ln"}}) {
      assertEquals(
          "Person[name=Name[first=a, last=b]]",
          person.from("name", map(keys[0], "a", keys[1], "b")).toString());
    }
    assertEquals(
        List.of("<name.given> to have a size from <1> to <3>"),
        person.refuses("name", map("given", "long", "ln", "")));
    assertEquals(
        List.of("<name.fn> to be given once, but <name.first> gives it too"),
        person.refuses("name", map("first", "a", "fn", "b", "ln", "")));
  }

  @Test
  void aViolationNamesTheLayerOrTheVariableOfItsValue() {
    Verdict<Object> verdict =
        ruled("Layered")
            .validator()
            .tryFrom(
                List.of(
                    ConfigLayer.named(
                        "app.yaml",
                        map(
                            "db",
                            map("port", 1, "prot", 1),
                            "any",
                            map("a", map("b", 0)),
                            "tags",
                            list("a"))),
                    ConfigLayer.named(
                        "dev.yaml", map("any", map("a", map("c", 0)), "tags", list("a", "bb"))),
                    ConfigLayer.environment("APP", Map.of("APP_DB_PORT", "9999", "APP_N", "0"))));
    assertEquals(
        List.of(
            "<APP_DB_PORT> to be lower than <9000>",
            "<name> to have a value, as it is required",
            "<any.a.b> to be greater than <0> (in app.yaml)",
            "<tags[1]> to have a size of <1> (in dev.yaml)",
            "positive (in APP_N)",
            "<db.prot> to be a known key; did you mean 'port'? (in app.yaml)"),
        Ruled.messages(verdict.violations()));
    assertEquals(
        List.of("APP_DB_PORT", "-", "app.yaml", "dev.yaml", "APP_N", "app.yaml"),
        verdict.violations().stream().map(each -> verdict.layerOf(each).orElse("-")).toList());
    ValidationException thrown = assertThrows(ValidationException.class, verdict::orElseThrow);
    assertEquals(Optional.of("app.yaml"), thrown.layerOf(thrown.violations().get(2)));
  }

  @Test
  void aNameChangesNothingElse() {
    Properties properties = new Properties();
    properties.setProperty("name.first", "long");
    Map<String, Object> layer = ConfigLayer.named("a.properties", ConfigLayer.of(properties));
    assertEquals(Map.of("name.first", "long"), layer);
    assertEquals(
        List.of("<name.first> to have a size from <1> to <3> (in a.properties)"),
        ruled("Person").on(layer));
    assertThrows(IllegalArgumentException.class, () -> ConfigLayer.named(" ", map()));
  }
}
