package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Trees that are deep, long or drawn at random. */
class TreesTest {
  private static final Build BUILD =
      Build.of(
          """
          @Grammar(brackets = "()") sealed interface Expr {}
          @Metasyntax("<value:digits>") @TypedAs("value:lt(1000)") record Num(long value) implements Expr {}
          @Metasyntax("<name:text>") record Name(String name) implements Expr {}
          @Metasyntax("<name:word>'{'[args... by ',']'}'") record Call(String name, List<Expr> args) implements Expr {}
          @Metasyntax(value = "<test> ? <yes> : <no>", precedence = 1, associativity = Associativity.RIGHT) record If(Expr test, Expr yes, Expr no) implements Expr {}
          @Metasyntax(value = "<left> or <right>", precedence = 2) record Or(Expr left, Expr right) implements Expr {}
          @Metasyntax(value = "not <operand>", precedence = 3) record Not(Expr operand) implements Expr {}
          @Metasyntax(value = "<left> = <right>", precedence = 4, associativity = Associativity.NONE) record Same(Expr left, Expr right) implements Expr {}
          @Metasyntax(value = "<left> + <right>", precedence = 5) record Sum(Expr left, Expr right) implements Expr {}
          @SuppressWarnings("metasyntax:subtype-hidden") @Metasyntax(value = "-<operand>", precedence = 6) record Minus(Expr operand) implements Expr {}
          @Metasyntax(value = "<left> ^ <right>", precedence = 7, associativity = Associativity.RIGHT) record Power(Expr left, Expr right) implements Expr {}
          @Metasyntax(value = "<operand>!", precedence = 8) record Factorial(Expr operand) implements Expr {}
          @Metasyntax("is <expr> [-v]") @TypedAs("v:boolean") record Asked(Expr expr, boolean v) {}

          @Metasyntax("all <exprs... by ' ; '> [-v]") record Listed(List<Expr> exprs, boolean v) {}
          @Metasyntax("<steps:(<a> up | '['<b>']' | <c> down)...> [-v]...") record Steps(List<Step> steps, int v) {
            record Step(Optional<Expr> a, Optional<Expr> b, Optional<Expr> c) {}
          }
          @Metasyntax("<left> ; <label:any> <right> [-v]") record Labelled(Expr left, String label, Expr right, boolean v) {}
          @Metasyntax("<key:string>:<value>") record Member(String key, Json value) {}
          @Grammar sealed interface Json {
            @Metasyntax("<value:integer>") record Int(int value) implements Json {}
            @Metasyntax("'{'[members... by ',']'}'") record Obj(List<Member> members) implements Json {}
          }

          record Names(String all) {}
          @Grammar(context = Names.class) sealed interface Scoped {
            @CustomType(name = "known", base = "word") static String known(String name, Names names) {
              if (!names.all().contains(name)) { throw new IllegalArgumentException("it is not set"); }
              return name;
            }
            @Metasyntax("<name:known>") record Known(String name) implements Scoped {}
            @Metasyntax(value = "<left> + <right>", precedence = 1) record Both(Scoped left, Scoped right) implements Scoped {}
          }

          @Grammar sealed interface Alike {
            @Metasyntax("x") record Leaf() implements Alike {}
            @Metasyntax("'('<inner>')'a") record A(Alike inner) implements Alike {}
            @Metasyntax("'('<inner>')'b") record B(Alike inner) implements Alike {}
            @Metasyntax("'('<inner>')'c") record C(Alike inner) implements Alike {}
          }
          """);

  private static final Parser<Object> EXPR = BUILD.parser("Expr");

  @Test
  void readsAsDeepAsAllowedOnASmallStack() throws Exception {
    String powers = "2^".repeat(255) + "2";
    String objects = "{\"a\":".repeat(255) + "1" + "}".repeat(255);
    assertEquals(powers.replace("^", " ^ "), onSmallStack(() -> EXPR.format(EXPR.parse(powers))));
    assertTrue(onSmallStack(() -> EXPR.test("(".repeat(255) + "1" + ")".repeat(255))));
    Parser<Object> json = BUILD.parser("Json");
    assertEquals(objects, onSmallStack(() -> json.format(json.parse(objects))));
  }

  @Test
  void refusesWhatIsDeeperOnASmallStack() throws Exception {
    for (String opener : List.of("(", "-", "2^", "f{", "not ", "a?", "a?b:")) {
      String input = opener.repeat(100_000) + "1";
      assertEquals("input.too-deep", onSmallStack(() -> errorOf(EXPR, input)).code(), opener);
    }
  }

  @Test
  void readsChecksAndWritesALongChain() throws Exception {
    String chain = "1" + " + 2".repeat(100_000);
    Parser<Object> asked = BUILD.parser("Asked");
    assertEquals(chain, onSmallStack(() -> EXPR.format(EXPR.parse(chain))));
    assertEquals("is " + chain, onSmallStack(() -> asked.format(asked.parse("is " + chain))));
    assertEquals(chain.length() + 3, errorOf(EXPR, chain + " + 1000").offset());
  }

  @Test
  void readsAnyNumberOfTreesBeforeAnOption() {
    Parser<Object> listed = BUILD.parser("Listed");
    String line = "all " + "(1 + 2) ; ".repeat(20_000) + "3 -v";
    Object value = listed.parse(line);
    assertTrue(value.toString().endsWith("Num[value=3]], v=true]"));
    assertEquals(value, listed.parse(line.split(" ")));
  }

  @Test
  void readsTreesThatAreTriedTwiceOrStandAmongManyOptions() {
    Parser<Object> steps = BUILD.parser("Steps");
    for (String step : List.of("1 down ", "[1] 2 up ", "1 up -v ")) {
      String line = step.repeat(50_000) + "-v";
      assertTrue(steps.test(line), step);
      assertTrue(steps.tryParse(line.split(" ")) instanceof Result.Success, step);
    }
    String[] sums = "1 + 2,up,1 +,2,up,".repeat(40_000).split(",");
    assertTrue(steps.tryParse(sums) instanceof Result.Success);
  }

  @Test
  void bracketBetweenTwoTreesHidesNoOption() {
    assertEquals(
        "Labelled[left=Num[value=1], label=:(, right=Num[value=2], v=true]",
        BUILD.parser("Labelled").parse("1 ; :( 2 -v").toString());
  }

  @Test
  void readsSubtypesThatOpenAlikeOnlyOnce() {
    Parser<Object> alike = BUILD.parser("Alike");
    assertTrue(alike.test("(".repeat(200) + "x" + ")c".repeat(200)));
    assertFalse(alike.test("(".repeat(200) + "x" + ")d".repeat(200)));
  }

  @Test
  void givesItsContextToTheConvertersOfItsNodes() throws Exception {
    Class<?> names = BUILD.load("test.Names");
    var ofNames = names.getDeclaredConstructor(String.class);
    var ofParser = BUILD.load("test.ScopedParser").getDeclaredConstructor(names);
    ofNames.setAccessible(true);
    ofParser.setAccessible(true);
    Parser<?> scoped = (Parser<?>) ofParser.newInstance(ofNames.newInstance("x y"));

    assertEquals("Both[left=Known[name=x], right=Known[name=y]]", scoped.parse("x + y").toString());
    assertEquals("expected Known, found 'z': it is not set", errorOf(scoped, "x + z").message());
  }

  @Test
  void showsTheLineAtFault() {
    String text = "{\r\n" + "\t\"a\": 1,\r\n".repeat(38) + "\t\"b\" 2\r\n}";
    assertEquals(
        """
        40 |  "b" 2
                  ^
        expected ':', found '2'""",
        errorOf(BUILD.parser("Json"), text).render());
    assertEquals(
        "expected ',' or '}', found nothing; the '{' at line 2, column 7 is not closed",
        errorOf(BUILD.parser("Json"), "{\n \"a\": {\"b\": 1\n").message());
  }

  @Test
  void readsBackEachTreeThatItWrites() throws Exception {
    Random random = new Random(22);
    for (int i = 0; i < 3000; i++) {
      Object tree = draw(random, 1 + i % 6);
      String text = EXPR.format(tree);
      assertEquals(tree, EXPR.parse(text), text);
      assertNoSpareBrackets(tree, text);
    }
  }

  private static void assertNoSpareBrackets(Object tree, String text) {
    for (int open = text.indexOf('('); open >= 0; open = text.indexOf('(', open + 1)) {
      int close = open;
      for (int depth = 1; depth > 0; ) {
        close++;
        depth += text.charAt(close) == '(' ? 1 : text.charAt(close) == ')' ? -1 : 0;
      }
      String without =
          text.substring(0, open) + text.substring(open + 1, close) + text.substring(close + 1);
      assertFalse(EXPR.test(without) && EXPR.parse(without).equals(tree), text);
    }
  }

  private static Object draw(Random random, int depth) throws Exception {
    String kind =
        depth == 0
            ? pick(random, "Num", "Name")
            : pick(random, "Call", "If", "Or", "Not", "Same", "Sum", "Minus", "Power", "Factorial");
    var constructor = BUILD.load("test." + kind).getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    Object[] parts = new Object[constructor.getParameterCount()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = depth == 0 ? null : draw(random, random.nextInt(depth));
    }
    return switch (kind) {
      case "Num" -> constructor.newInstance(random.nextInt(1000));
      case "Name" ->
          constructor.newInstance(pick(random, "a", "or", "order", "b c", "x+y", "7", "-"));
      case "Call" ->
          constructor.newInstance("f", Stream.of(parts).limit(random.nextInt(3)).toList());
      default -> constructor.newInstance(parts);
    };
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static ParseError errorOf(Parser<?> parser, String input) {
    return assertThrows(ParseException.class, () -> parser.parse(input)).error();
  }

  private static <T> T onSmallStack(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new Thread(null, task, "small", 256 << 10).start();
    return task.get();
  }
}
