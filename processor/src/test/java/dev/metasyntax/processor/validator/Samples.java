package dev.metasyntax.processor.validator;

import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.MetasyntaxProcessor;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.*;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.*;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Awkward values of each Java type, and a use of each check. */
@SuppressWarnings("JavaUtilDate") // SnakeYAML makes them.
public final class Samples {
  public static final List<String> TEXTS =
      List.of(
          "",
          " ",
          "x",
          "20",
          "ff",
          "QQ==",
          "monday",
          "a@b.org",
          "https://a.org/",
          "a.org",
          "10.0.0.1",
          "::1",
          "123e4567-e89b-12d3-a456-426614174000",
          "2024-01-15",
          "1h");

  public static final List<String> CHECKS =
      List.of(
          ("defined undefined nil empty string bool true false number integer decimal nan infinite"
                  + " even odd bigint array array.empty arraylike args args.empty object date regexp"
                  + " error fn symbol element base64 hex blank email url uuid hostname ip ipv4 ipv6"
                  + " matches('[a-f]+') a(object) instance(Number) instance(Object) equal(3)"
                  + " equal(0.1) equal('x') equal(true) equal(null) equal([1,2]) oneOf('monday',3)"
                  + " divisibleBy(3) divisibleBy(0.1) divisibleBy(0) gt(0) ge(0.1) le(0.1) lt(16777217)"
                  + " gt(9007199254740992) ge(9007199254740993) lt(1e19) lt(1e400) lt(Infinity)"
                  + " within(-1,3) maximum([1,3]) minimum([0,3]) ge('2024-01-15') lt('1h')")
              .split(" ", -1));

  /** By the type's name in source. */
  public static final Map<String, List<?>> BY_TYPE = byType();

  public static final List<Object> ALL =
      BY_TYPE.values().stream().<Object>flatMap(List::stream).collect(Collectors.toList());

  private Samples() {}

  private static Map<String, List<?>> byType() {
    List<Long> longs =
        List.of(0L, 3L, -4L, 1L << 53, (1L << 53) + 1, Long.MAX_VALUE, Long.MIN_VALUE);
    List<Double> doubles =
        List.of(0.0, -0.0, 0.1, 0.3, 3.0, -2.5, 0x1p53, 0x1p63, 1e300, 0.0 / 0, 1.0 / 0, -1.0 / 0);
    List<Float> floats = List.of(0f, 0.1f, 0.3f, 3f, -2.5f, 0x1p24f, 1e19f, Float.NaN, 1f / 0);
    List<Integer> ints = List.of(0, 1, 3, -4, 16_777_217, Integer.MIN_VALUE);
    Instant day = Instant.parse("2024-01-15T00:00:00Z");
    Map<String, List<?>> types = new LinkedHashMap<>();
    types.put("byte", List.of((byte) 0, (byte) 3, (byte) -128));
    types.put("short", List.of((short) 0, (short) -3, (short) 300));
    types.put("int", ints);
    types.put("long", longs);
    types.put("float", floats);
    types.put("double", doubles);
    types.put("boolean", List.of(true, false));
    types.put("char", List.of('x', '3', ' '));
    types.put("Long", orNull(longs));
    types.put("Double", orNull(doubles));
    types.put("Float", orNull(floats));
    types.put("Boolean", orNull(List.of(true, false)));
    types.put(
        "OptionalInt",
        Arrays.asList(OptionalInt.of(3), OptionalInt.of(0), OptionalInt.empty(), null));
    types.put(
        "OptionalDouble",
        List.of(OptionalDouble.of(0.1), OptionalDouble.of(0x1p53), OptionalDouble.empty()));
    types.put(
        "Optional<String>",
        Arrays.asList(Optional.of("x"), Optional.of(""), Optional.empty(), null));
    types.put(
        "BigInteger",
        orNull(List.of(BigInteger.ZERO, BigInteger.valueOf(3), BigInteger.TEN.pow(400))));
    types.put(
        "BigDecimal",
        orNull(
            Stream.of("0.00", "0.1", "3.0", "1e400", "1e-400", "1e999999999")
                .map(BigDecimal::new)
                .toList()));
    types.put("String", orNull(TEXTS));
    types.put("CharSequence", List.of(java.nio.CharBuffer.wrap("x"), java.nio.CharBuffer.wrap("")));
    types.put("DayOfWeek", orNull(List.of(DayOfWeek.MONDAY, DayOfWeek.SUNDAY)));
    types.put("Instant", orNull(List.of(day, Instant.MIN, Instant.MAX)));
    types.put("LocalDate", List.of(LocalDate.of(2024, 1, 15), LocalDate.MIN, LocalDate.MAX));
    types.put("LocalDateTime", List.of(LocalDateTime.of(2024, 1, 15, 1, 0), LocalDateTime.MAX));
    types.put("OffsetDateTime", List.of(day.atOffset(ZoneOffset.ofHours(2)), OffsetDateTime.MAX));
    types.put("Date", List.of(Date.from(day), new java.sql.Date(0)));
    types.put("Duration", List.of(Duration.ZERO, Duration.ofHours(1)));
    types.put("Pattern", List.of(Pattern.compile("x")));
    types.put("List<Integer>", orNull(List.of(List.of(), List.of(1, 2), Arrays.asList(1, null))));
    types.put("Set<String>", List.of(Set.of(), Set.of("x")));
    types.put(
        "Map<String, Object>", List.of(Map.of(), Map.of("length", 1), new TreeMap<>(Map.of(1, 2))));
    types.put("int[]", List.of(new int[0], new int[] {1, 2}));
    types.put("String[]", List.of(new String[0], new String[] {"x", null}));
    types.put(
        "Object", Arrays.asList(null, 3, "x", new Exception(), (Runnable) () -> {}, Locale.ROOT));
    return types;
  }

  private static List<?> orNull(List<?> values) {
    List<Object> all = new ArrayList<>(values);
    all.add(null);
    return all;
  }

  /** Returns what a map holds for a typed value. */
  static Object held(Object value) {
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    } else if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }

  /** Declares a record with a member {@code a}, and the negation of each check that it allows. */
  public static String everyCheck(String name, String type) {
    return allowed(CHECKS.stream().map(check -> "a:!" + check).toList(), name + "(" + type + " a)");
  }

  /** Declares a record with those of some rules that the processor does not refuse for it. */
  static String allowed(List<String> rules, String header) {
    List<String> left = new ArrayList<>(rules);
    Build trial =
        new Build(
            Build.javac(new MetasyntaxProcessor())
                .withOptions("-proc:only", "-Xmaxerrs", "1000")
                .compile(Build.source("test.Spec", declare(rules, header))));
    for (String error : trial.errors()) {
      String[] lines = error.split("\n", -1);
      String shown = lines[1] + ";";
      int caret = lines[2].indexOf('^');
      left.remove(
          shown.substring(shown.lastIndexOf(';', caret) + 1, shown.indexOf(';', caret)).strip());
    }
    return declare(left, header);
  }

  private static String declare(List<String> rules, String header) {
    return "@TypedAs(" + Build.literal(String.join(";", rules)) + ") record " + header + " {}\n";
  }
}
