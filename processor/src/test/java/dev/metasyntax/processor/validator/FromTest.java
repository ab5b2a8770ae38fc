package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.get;
import static dev.metasyntax.processor.validator.Ruled.list;
import static dev.metasyntax.processor.validator.Ruled.map;
import static dev.metasyntax.processor.validator.Ruled.refusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ValidationException;
import dev.metasyntax.Validator;
import dev.metasyntax.processor.Build;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class FromTest {
  private static final List<String> TYPES =
      List.of(
          "byte",
          "int",
          "long",
          "float",
          "double",
          "BigDecimal",
          "BigInteger",
          "char",
          "boolean",
          "String",
          "Instant",
          "Duration",
          "Level",
          "OptionalInt",
          "List<Long>",
          "Set<Level>",
          "Map<Level, Integer>",
          "ArrayList<Long>",
          "TreeMap<String, List<Long>>");
  private static final Build BUILD =
      Build.of(
          TYPES.stream()
                  .map(
                      type ->
                          "@TypedAs(\"\") record T" + TYPES.indexOf(type) + "(" + type + " v) {}\n")
                  .collect(Collectors.joining())
              + """
              enum Level { LOW, VERY_HIGH }
              @TypedAs("host:hostname='localhost'; port:within(1,65535)=5432") record Db(String host, int port) {}
              @TypedAs("level:defined=LOW; tags:array=['a']; pause:gt('1s')='5s'; since:date='2024-01-15'")
              record Config(Db db, Level level, List<String> tags, Duration pause, Instant since) {}
              @TypedAs("allowed:string|undefined")
              record Gaps(String required, String allowed, Optional<String> optional,
                  @org.jspecify.annotations.Nullable String nullable, Gaps next) {}
              record Range(int low, int high) {
                Range {
                  Check.that(low, "low", "E1").isGreaterThan(0);
                  if (low > high) { throw new IllegalArgumentException("secret " + low); }
                }
              }
              @TypedAs("") record Ranges(List<Range> all) {}
              @TypedAs("v.length:ge(2)") record Pair(Set<String> v) {}
              """);

  private static void converts(String type, Object given, Object expected) {
    assertEquals(expected, get(Ruled.of(BUILD, "T" + TYPES.indexOf(type)).from("v", given), "v"));
  }

  private static void refuses(String type, Object given, String expected) {
    assertEquals(List.of(expected), Ruled.of(BUILD, "T" + TYPES.indexOf(type)).refuses("v", given));
  }

  @Test
  void integersAreConvertedWithoutLoss() {
    converts("byte", -128L, (byte) -128);
    refuses("byte", 128, "<v> to be an integer from -128 to 127");
    converts("int", new BigDecimal("3.00"), 3);
    refuses("int", 2.5, "<v> to be an integer from -2147483648 to 2147483647");
    refuses("int", "3", "<v> to be an integer, but it is text");
    converts("long", -0x1p63, Long.MIN_VALUE);
    refuses(
        "long", 0x1p63, "<v> to be an integer from " + Long.MIN_VALUE + " to " + Long.MAX_VALUE);
    converts("BigInteger", 1e3, BigInteger.valueOf(1000));
    converts("BigInteger", new BigDecimal("0e-999999999"), BigInteger.ZERO);
    refuses(
        "BigInteger",
        new BigDecimal("1e999999999"),
        "<v> to be an integer of at most 10,000 digits");
  }

  @Test
  void fractionsAreConvertedWithoutLoss() {
    converts("double", new BigDecimal("0.1"), 0.1);
    converts("double", 0.1f, 0.1);
    converts("double", Double.NaN, Double.NaN);
    refuses("double", (1L << 53) + 1, "<v> to fit a double without loss");
    refuses("double", new BigDecimal("1e-400"), "<v> to fit a double without loss");
    refuses("double", "1", "<v> to be a number, but it is text");
    converts("float", 0.1, 0.1f);
    refuses("float", 16_777_217, "<v> to fit a float without loss");
    refuses("float", 1e300, "<v> to fit a float without loss");
    converts("BigDecimal", 0.1, new BigDecimal("0.1"));
    refuses("BigDecimal", 1.0 / 0, "<v> to be a finite number");
  }

  @Test
  void nothingElseIsCoerced() {
    converts("char", "x", 'x');
    refuses("char", "xy", "<v> to be one character");
    refuses("boolean", "true", "<v> to be a boolean, but it is text");
    refuses("String", 1, "<v> to be a string");
    converts("Instant", LocalDate.EPOCH, Instant.EPOCH);
    refuses("Instant", LocalDate.EPOCH.atStartOfDay(), "<v> to be a date with an offset");
    refuses("Duration", "1h", "<v> to be an instance of <Duration>, but it is text");
    refuses("Level", "medium", "<v> to be one of <LOW, VERY_HIGH>");
    converts("OptionalInt", null, OptionalInt.empty());
    converts("OptionalInt", 2.0, OptionalInt.of(2));
  }

  @Test
  void collections() {
    converts("List<Long>", new int[] {1, 2}, List.of(1L, 2L));
    refuses("List<Long>", 1, "<v> to be an array");
    assertEquals(
        "T15[v=[VERY_HIGH, LOW]]",
        Ruled.of(BUILD, "T15").from("v", list("very-high", "low", "LOW")).toString());
    assertEquals("T16[v={LOW=1}]", Ruled.of(BUILD, "T16").from("v", map("low", 1L)).toString());
    refuses("Map<Level, Integer>", map("low", 1, "LOW", 2), "<v> to have each key once");
    refuses("Map<Level, Integer>", map(7, 1), "<v.7> to be one of <LOW, VERY_HIGH>, as a key");
    assertEquals(
        List.of("<v.length> to be at least <2>"),
        Ruled.of(BUILD, "Pair").refuses("v", list("a", "a")));
  }

  @Test
  void aContainerThatIsTakenAsItIsMustHoldTheDeclaredTypes() {
    converts("ArrayList<Long>", list(1L, null), list(1L, null));
    refuses("ArrayList<Long>", list(1L, "x"), "<v[1]> to be an instance of <Long>, but it is text");
    refuses(
        "TreeMap<String, List<Long>>",
        new TreeMap<>(map("k", list(1))),
        "<v.k[0]> to be an instance of <Long>");
  }

  @Test
  void defaultsFillAbsentKeysButNotNulls() {
    Ruled config = Ruled.of(BUILD, "Config");
    assertEquals(
        "Config[db=Db[host=localhost, port=5432], level=LOW, tags=[a], pause=PT5S, since=2024-01-15T00:00:00Z]",
        config.from("unknown", 1).toString());
    assertEquals(List.of(), config.onMap("db", map()));
    assertEquals(
        List.of("<db.port> to be between <1> and <65535>, but it is missing"),
        config.onMap("db", map("port", null)));
  }

  @Test
  void laterLayersWinAndAreLeftUnchanged() {
    Validator<Object> config = BUILD.validator("Config");
    List<Map<String, Object>> layers =
        List.of(
            map("db", map("host", "a.org", "port", 0), "tags", list("x", "y")),
            map("db", map("port", 1), "tags", list("z")));
    String before = layers.toString();
    Object merged = config.from(layers);
    assertEquals("Db[host=a.org, port=1]", get(merged, "db").toString());
    assertEquals(List.of("z"), get(merged, "tags"));
    assertEquals(before, layers.toString());
    assertEquals(config.from(map()), config.from(List.of()));
    assertEquals(
        List.of("<layer 1> to be an object"),
        refusal(() -> config.from(Arrays.asList(map(), null))));
  }

  @Test
  void aMemberIsRequiredUnlessSomethingSaysOtherwise() {
    Ruled gaps = Ruled.of(BUILD, "Gaps");
    assertEquals(List.of("<required> to be defined"), gaps.refuses());
    assertEquals(
        "Gaps[required=x, allowed=null, optional=Optional.empty, nullable=null, next=null]",
        gaps.from("required", "x").toString());
  }

  @Test
  void aConstructorsRefusalIsAViolation() {
    Ruled ranges = Ruled.of(BUILD, "Ranges");
    assertEquals(
        List.of("<all[0].low> to be greater than <0> [ERROR:E1]"),
        ranges.refuses("all", list(map("low", 0, "high", 1))));
    ValidationException e =
        assertThrows(
            ValidationException.class, () -> ranges.from("all", list(map("low", 2, "high", 1))));
    assertEquals("Expected <all[0]> to be accepted by the constructor of Range", e.getMessage());
    assertEquals("secret 2", e.getCause().getMessage());
  }
}
