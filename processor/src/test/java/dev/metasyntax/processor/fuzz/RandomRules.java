package dev.metasyntax.processor.fuzz;

import dev.metasyntax.processor.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;

/** Writes types with rules that are mostly well formed, so that all stages get their turn. */
final class RandomRules {
  static final List<String> KEYS =
      List.of(
          "a",
          "b",
          "c",
          "value",
          "data",
          "length",
          "index",
          "Data",
          "first-name",
          "class",
          "A",
          "a.b",
          "B_C",
          "a[0]",
          "b_0_a");

  private static final List<String> ODD_KEYS =
      words("'a.b' '*/' '\\u000a' $L 1st é toString hashCode Object java dev VALUE _ '\"' A e$1 -");
  private static final List<String> UNARY =
      words(
          "defined undefined nil empty string bool true false number integer decimal nan infinite"
              + " even odd bigint array array.empty arraylike args args.empty object date regexp"
              + " error fn symbol element base64 hex blank email url uuid hostname ip ipv4 ipv6"
              + " prime brief plain anything few a(object) a(string) instance(String) instance(Object)"
              + " instance(List) instance(Number) instance(Plain) matches(WORD) matches('a*/$')"
              + " hosted(TABLE) string number integer undefined past future unique url('https','ftp') domain cidr port locale requiredIf(a) requiredIf(b) lenient(b)"
              + " required required size(1) size(0,2) secret unique(a) unique(a,b) requiredIf(a,1,2) atLeastOne(a,b) exactlyOne(a,b,c) <byteSize> <digits(2)> <date> <integer...> <any>");
  private static final List<String> BINARY =
      words("equal gt ge lt le divisibleBy oneOf maximum minimum near named hosted");
  private static final List<String> ARGUMENTS =
      words(
          "0 1 -1 18 0.1 -2.5 1e3 1e400 1e-400 3000000000 9007199254740993 -9223372036854775808"
              + " 99999999999999999999 Infinity true null 'x' '' 'red' '$S\\\\' '2024-01-15' '1h'"
              + " '2024-01-15T10:00:00Z' '2024-01-15T10:00' [] [1,2] ['x',null] [[1],0.5] MAX HALF"
              + " NAME LETTER START LIMITS BIG TABLE Color.RED Double.NaN a b c a.length b.a 1 2 b 'https://a.example/' ['1h','2s']");
  private static final List<String> TYPES =
      words(
          "int long short byte double float boolean char Integer Long Double Float Boolean"
              + " Character String CharSequence Object Number BigDecimal BigInteger Instant"
              + " LocalDate Duration Date Pattern Color Plain Ruled Bean Optional<String>"
              + " Optional<Long> OptionalInt OptionalDouble Optional<Plain> Optional<Ruled>"
              + " Optional<List<Integer>> List<String> List<Integer> List<Plain> List<Ruled> List<?>"
              + " List<List<Double>> List<Optional<String>> List<OptionalInt> Set<Color>"
              + " SortedSet<String> Deque<Long> Iterable<String> Map<String,Object>"
              + " Map<String,Ruled> Map<Color,List<Plain>> int[] char[] byte[] String[] Object[]"
              + " double[][] List<String>[] Runnable Comparable<?> UUID SELF List<SELF>"
              + " Optional<SELF> ArrayList<Long> SortedSet<?> TreeMap<String,List<Ruled>> Set<Object> Map<?,?> Optional<?> Collection<?~extends~Number>"
              + " List<?~super~Integer> List<?~extends~List<String>>"
              + " @org.jspecify.annotations.Nullable~String URI Path List<Duration> Pay List<Pay> Shape Optional<Shape> Page<Ruled> Page<Plain> Page<SELF> Map<String,Integer> Map<String,Pay> Map<String,Map<String,Long>>"
              + " List<Shape> Set<Plain> Pair List<Pair> Id ZoneId");

  /** What the types may refer to, on one line. */
  static final String PRELUDE =
      """
      enum Color { RED, DARK_BLUE }
      record Plain(int a, String b, List<Long> c) {}
      @TypedAs("a:gt(0)=1") record Ruled(double a, Optional<String> b) {}
      class Bean { long a; String getB() { return null; } boolean isC() { return true; } }
      @TypedAs(tag = "a") sealed interface Pay {}
      @TypedAs("b:gt(0)=1") record Red(int b) implements Pay {}
      record Abc(Optional<String> b, Optional<Pay> c) implements Pay {}
      sealed interface Shape {}
      @TypedAs("a:gt(0)") record Dot(int a) implements Shape {}
      record Both(Shape a, String b) implements Shape {}
      @Metasyntax("<a>[,<b>]") record Pair(int a, Optional<String> b) implements Shape {}
      record Id(long a) {}
      @TypedAs("a:ge(0)") record Page<T>(int a, List<T> b, Page<T> c) {}
      interface Known {
        int MAX = 9; float HALF = 0.1f; String NAME = "n"; char LETTER = 'x';
        Instant START = Instant.EPOCH; List<Integer> LIMITS = List.of(1, 2);
        BigDecimal BIG = BigDecimal.TEN; Map<String, Object> TABLE = Map.of("x", List.of());
        Pattern WORD = Pattern.compile("[a-z]+");
        @CustomCheck static boolean prime(long n) { return n == 2 || n == 3; }
        @CustomCheck static boolean brief(String s) { return s.length() < 3; }
        @CustomCheck static boolean anything(Object o) { return o.getClass() != Long.class; }
        @CustomCheck static boolean few(List<String> all) { return all.size() < 2; }
        @CustomCheck static boolean plain(Plain p) { return p.a() > 0; }
        @CustomCheck static boolean lenient(@org.jspecify.annotations.Nullable String a,
            @org.jspecify.annotations.Nullable Long b) { return a != null || b == null; }
        @CustomCheck static boolean near(double x, int y) { return Math.abs(x - y) < 1; }
        @CustomCheck static boolean named(Color c, String name) { return c.name().equals(name); }
      }
      """
          .replace('\n', ' ');

  private final IntUnaryOperator below;

  RandomRules(IntUnaryOperator below) {
    this.below = below;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private String pick(List<String> choices) {
    return choices.get(below.applyAsInt(choices.size()));
  }

  private boolean oneIn(int count) {
    return below.applyAsInt(count) == count - 1;
  }

  /** Returns a declaration on one line. */
  String type(String name) {
    int form = below.applyAsInt(4);
    List<String> members = new ArrayList<>();
    for (String key : List.of("a", "b", "c")) {
      String type = pick(TYPES).replace('~', ' ').replace("SELF", name);
      members.add(type + " " + key + (form == 1 ? "();" : form == 3 ? ";" : ""));
    }
    String attributes =
        (oneIn(3) ? ", coerce = true" : "")
            + (oneIn(3) ? ", relaxedKeys = true" : "")
            + (oneIn(5) ? ", strict = true" : "");
    String head =
        "@Uses(Known.class) @TypedAs(value = "
            + Build.literal(rules(form == 0)).replace("\n", "")
            + attributes
            + ") ";
    return head
        + switch (form) {
          case 0 -> "interface " + name + " extends Known {}";
          case 1 -> "interface " + name + " extends Known { " + String.join(" ", members) + " }";
          case 2 -> "record " + name + "(" + String.join(", ", members) + ") implements Known {}";
          default -> "class " + name + " implements Known { " + String.join(" ", members) + " }";
        };
  }

  private String rules(boolean anyKey) {
    StringJoiner rules = new StringJoiner("; ");
    for (int left = below.applyAsInt(anyKey ? 5 : 2); left >= 0; left--) {
      rules.add(
          path(anyKey)
              + ":"
              + checks(0)
              + (oneIn(8) ? "=" + pick(ARGUMENTS) : "")
              + (oneIn(8) ? " '$S {0} */'" : ""));
    }
    StringBuilder text = new StringBuilder(rules.toString());
    while (oneIn(12) && text.length() > 0) {
      int at = below.applyAsInt(text.length());
      String signs = ";:&|!()[].*?,='\"\\ \n-0e";
      char c =
          oneIn(4)
              ? (char) below.applyAsInt(0xD800)
              : signs.charAt(below.applyAsInt(signs.length()));
      text.replace(at, at + below.applyAsInt(3), oneIn(3) ? "" : String.valueOf(c));
    }
    return text.toString();
  }

  private String path(boolean anyKey) {
    String path =
        pick(!anyKey || oneIn(2) ? KEYS.subList(0, 3) : oneIn(2) ? ODD_KEYS : KEYS.subList(0, 10));
    for (int depth = 0; depth < 4 && oneIn(3); depth++) {
      path += oneIn(5) ? "?" : "";
      path +=
          oneIn(5)
              ? ".*"
              : oneIn(2)
                  ? "[]"
                  : oneIn(3)
                      ? ".length"
                      : "." + pick((anyKey ? KEYS.subList(0, 10) : KEYS.subList(0, 3)));
    }
    return path + (oneIn(5) ? "?" : "");
  }

  private String checks(int depth) {
    return switch (below.applyAsInt(depth > 2 ? 6 : 12)) {
      case 0, 1, 2 -> pick(UNARY);
      case 3, 4 -> pick(BINARY) + "(" + pick(ARGUMENTS) + ")";
      case 5 -> (oneIn(2) ? "within(" : "oneOf(") + pick(ARGUMENTS) + "," + pick(ARGUMENTS) + ")";
      case 6, 7 -> "!" + checks(depth + 1);
      case 8 -> "!(" + checks(depth + 1) + ")";
      case 9 -> checks(depth + 1) + "&" + checks(depth + 1);
      default -> checks(depth + 1) + "|" + checks(depth + 1);
    };
  }
}
