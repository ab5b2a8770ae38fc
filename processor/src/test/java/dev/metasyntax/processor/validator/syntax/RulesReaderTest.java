package dev.metasyntax.processor.validator.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.metasyntax.processor.common.syntax.Parsed;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RulesReaderTest {
  /** Writes the rules back with every group in brackets. */
  private static String read(String text) {
    Parsed<List<RuleNode>> parsed = RulesReader.read(text);
    assertEquals(List.of(), parsed.problems());
    return show(parsed);
  }

  private static String show(Parsed<List<RuleNode>> parsed) {
    return join(
        parsed.tree(),
        "; ",
        rule ->
            join(rule.path(), "/", key -> key.text() == null ? "*" : key.text())
                + " "
                + show(rule.checks())
                + (rule.fallback() == null ? "" : " = " + show(rule.fallback())));
  }

  private static String show(RuleNode.Expr expr) {
    if (expr instanceof RuleNode.Join join) {
      return "{"
          + join(join.operands(), join.all() ? " and " : " or ", RulesReaderTest::show)
          + "}";
    }
    if (expr instanceof RuleNode.Call call) {
      return call.name() + "(" + join(call.arguments(), ",", RulesReaderTest::show) + ")";
    }
    return "not " + show(((RuleNode.Not) expr).operand());
  }

  private static String show(RuleNode.Arg arg) {
    if (arg instanceof RuleNode.Items list) {
      return "[" + join(list.items(), ",", RulesReaderTest::show) + "]";
    }
    if (arg instanceof RuleNode.Value value) {
      return value.value() instanceof String text
          ? "<" + text + ">"
          : String.valueOf(value.value());
    }
    return "@" + ((RuleNode.Name) arg).text();
  }

  private static <T> String join(List<T> items, String between, Function<T, String> show) {
    return items.stream().map(show).collect(Collectors.joining(between));
  }

  private static List<String> problems(String text) {
    return RulesReader.read(text).problems().stream()
        .map(p -> p.span().start() + "-" + p.span().end() + " " + p.message().text())
        .toList();
  }

  private static void assertProblem(String text, String expected) {
    assertEquals(List.of(expected), problems(text));
  }

  @Test
  void orBindsTighterThanAnd() {
    assertEquals("v {{a() or b()} and c()}", read("v:a|b&c"));
    assertEquals("v {a() and {not b() or c()}}", read("v:a&!b|c"));
    assertEquals("v {a() or not {{b() and c()}}}", read("v:a|!(b&c)"));
  }

  @Test
  void whitespaceEmptyRulesAndALeadingAndAreAllowed() {
    assertEquals(
        "a/b/* {x() and y(1,2)}; c z()", read(" ;; a . b [ ] :\n& x & y ( 1 , 2 ) ;\u00a0c:z();"));
    assertEquals("", read(" ; "));
  }

  @Test
  void keys() {
    assertEquals(
        "first-name/$ref/@id/a.b/*/*/größe array.empty()",
        read("first-name.$ref.@id.'a.b'[][].größe:array.empty"));
  }

  @Test
  void arguments() {
    assertEquals("v f(1,-1.5,0.5,1,1E+3,-Infinity)", read("v:f(1,-1.5,+.5,1.,1e3,-Infinity)"));
    assertEquals(
        "v f(<;:&|,)>,<it's>,<\\d\\>,<'>)", read("v:f(';:&|,)','it\\'s','\\d\\\\',\"'\")"));
    assertEquals(
        "v f(true,false,null,[],[1,[@a.b]],@1st)", read("v:f(true,false,null,[],[1,[a.b]],1st)"));
    assertEquals("v f() = [<x>]; w g() = 0", read("v:f=['x']; w:g = 0"));
  }

  @Test
  void spansCoverWhatWasWritten() {
    String text = " a.b[] : !x( 'y' , [1] ) | ( z ) ";
    RuleNode rule = RulesReader.read(text).tree().get(0);
    List<RuleNode.Expr> operands = ((RuleNode.Join) rule.checks()).operands();
    RuleNode.Call call = (RuleNode.Call) ((RuleNode.Not) operands.get(0)).operand();
    assertEquals(
        List.of("a.b[]", "[]", "!x( 'y' , [1] ) | ( z )", "x( 'y' , [1] )", "x", "'y'", "[1]"),
        Stream.of(
                rule.pathSpan(),
                rule.path().get(2).span(),
                rule.checks().span(),
                call.span(),
                call.nameSpan(),
                call.arguments().get(0).span(),
                call.arguments().get(1).span())
            .map(span -> span.in(text))
            .toList());
    assertNull(rule.fallback());
  }

  @Test
  void aFaultSaysWhatWasExpected() {
    assertProblem("age", "3-3 expected ':' and a check, as in age:number, found the end");
    assertProblem("a..b:x", "2-3 expected the name of a property, found '.'");
    assertProblem(
        "a[0]:x", "2-3 expected ']': [] stands for each element, and takes no index, found '0'");
    assertProblem("a:x&&y", "4-5 expected a check, such as number or gt(18), found '&'");
    assertProblem("a:x b:y", "4-5 expected '&', '|' or the ';' that ends a rule, found 'b'");
    assertProblem("a:(x", "4-4 expected ')', found the end");
    assertProblem("a:x([1)", "6-7 expected ',' or ']', found ')'");
    assertProblem("a:x(f(1))", "5-6 expected ',' or ')' (nothing is evaluated as code), found '('");
    assertProblem("a:x=", "4-4 expected a number, a 'string', a [list] or a name, found the end");
    assertProblem("a:x('y); b:z", "4-12 unclosed quote; close it with '");
  }

  @Test
  void readingGoesOnAfterTheRuleAtFault() {
    String text = "a:?('\\';', \";\"); b:x; c;d:y";
    assertEquals("b x(); d y()", show(RulesReader.read(text)));
    assertEquals(2, problems(text).size());
  }

  @Test
  void limits() {
    assertEquals(List.of(), problems("a:" + "!".repeat(32) + "x"));
    assertProblem("a:" + "!".repeat(33) + "x", "35-36 a rule nests at most 32 deep");
    assertProblem("a:" + "(".repeat(50_000), "35-36 a rule nests at most 32 deep");
    assertProblem("a:x=" + "[".repeat(50_000), "37-38 a rule nests at most 32 deep");
    assertProblem("a" + ".a".repeat(32) + ":x", "65-66 a rule nests at most 32 deep");
    assertEquals(List.of(), problems(("a:x" + "|x".repeat(298) + ";").repeat(2)));
    assertProblem(
        "a:x" + "|x".repeat(299),
        "600-601 a rule has at most 300 steps, checks and arguments; put a long list in a constant");
    assertEquals(List.of(), problems("a:x;".repeat(500)));
    assertProblem(
        "a:x;".repeat(501),
        "2000-2001 a type has at most 500 rules; move some to the types of its members");
  }
}
