package dev.metasyntax.processor.parser.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.common.syntax.Parsed;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The trees of specs. Messages are tested through javac, in the files of compile errors. */
class SpecReaderTest {
  /** Prints a tree with {@code _} for a space, {@code k} for a keyword and braces for an option. */
  static String show(List<Node> nodes) {
    return nodes.stream().map(SpecReaderTest::show).collect(Collectors.joining(" "));
  }

  private static String show(Node node) {
    if (node instanceof Node.Keyword keyword) {
      return "k(" + keyword.text() + ")";
    } else if (node instanceof Node.Slot slot) {
      return (slot.optional() ? "?" : "") + slot.forms().get(0).text();
    } else if (node instanceof Node.Option option) {
      String value = option.value().isEmpty() ? "" : " " + show(option.value());
      return "{" + String.join(",", option.names()) + value + (option.repeats() ? "}*" : "}");
    } else if (node instanceof Node.Group group) {
      String body =
          group.branches().stream().map(SpecReaderTest::show).collect(Collectors.joining(" | "));
      return group.optional() ? "[" + body + "]" : "(" + body + ")";
    }
    return node instanceof Node.Dollar ? "$" : "_";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `  add   <number>  `     => k(add) _ number
          $ban<n:integer>d         => $ k(ban) integer k(d)
          a\240b\205c              => k(a) _ k(b) _ k(c)
          '[' "a b" '\\'\\\\\\n'   => k([) _ k(a b) _ k('\\\\n)
          ( a | b <text> )         => (k(a) | k(b) _ text)
          [for <duration>]         => [k(for) _ duration]
          [(a|b)]                  => [(k(a) | k(b))]
          [[text] x]               => [?text _ k(x)]
          [number()]               => ?number
          ['<'|'[']                => ?<
          ['\\'<']                 => ?'<
          [text='<']               => ?text
          [text=it's] <any>        => ?text _ any
          [text=(a) -x]            => ?text
          [dry-run]                => ?dry-run
          - -- -5 a-b '-x' <any>-y => k(-) _ k(--) _ k(-5) _ k(a-b) _ k(-x) _ any k(-y)
          """)
  void readsElements(String spec, String tree) {
    Parsed<List<Node>> parsed = SpecReader.read(spec);

    assertEquals(List.of(), parsed.problems());
    assertEquals(tree, show(parsed.tree()));
  }

  @Test
  void givesEachElementItsSpan() {
    String spec = " 'a'  $[b <c>]<d=1> ";

    assertEquals(
        List.of("'a'", "  ", "$", "[b <c>]", "<d=1>"),
        SpecReader.read(spec).tree().stream().map(node -> node.span().in(spec)).toList());
  }

  @Test
  void goesOnAfterAFault() {
    Parsed<List<Node>> parsed = SpecReader.read("a <b c> ] <d> (e");

    assertEquals("k(a) _ d", show(parsed.tree()));
    assertEquals(
        List.of(new Span(5, 6), new Span(8, 9), new Span(14, 15)),
        parsed.problems().stream().map(Problem::span).toList());
  }

  @Test
  void nests32Deep() {
    assertEquals(List.of(), SpecReader.read("(".repeat(32) + "a" + ")".repeat(32)).problems());
    assertEquals(
        List.of(new Problem(new Span(32, 33), SyntaxFault.SPEC_TOO_DEEP.message(32))),
        SpecReader.read("[".repeat(100_000)).problems());
  }

  @Test
  void showsAnExcerptOfALongSpec() {
    String spec = "a".repeat(200) + "<x>" + "b".repeat(200);

    assertEquals(
        List.of(
            "bad",
            "  ..." + "a".repeat(70) + "<x>" + "b".repeat(70) + "...",
            " ".repeat(75) + "^^^"),
        new Problem(new Span(200, 203), new Diagnosis("bad", "bad"))
            .render(spec)
            .text()
            .lines()
            .toList());
  }
}
