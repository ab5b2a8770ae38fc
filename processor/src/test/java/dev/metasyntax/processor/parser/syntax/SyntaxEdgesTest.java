package dev.metasyntax.processor.parser.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.common.syntax.Parsed;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Specs that start or end in the middle of a form. */
class SyntaxEdgesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          a --          => k(a) _ k(--)
          a -           => k(a) _ k(-)
          a --- --a     => k(a) _ k(---) _ {--a}
          ... <text>    => k(...) _ text
          ['a'|'<']     => ?a
          ['a' <b>]     => [k(a) _ b]
          ['a'<b>]      => [k(a) b]
          [text= '<']   => ?text
          """)
  void readsElements(String spec, String tree) {
    Parsed<List<Node>> parsed = SpecReader.read(spec);

    assertEquals(List.of(), parsed.problems());
    assertEquals(tree, SpecReaderTest.show(parsed.tree()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          x -a[text]    => [text]
          [-a [x <y>]]  => [x <y>]
          [text         => [text
          ['a           => 'a
          """)
  void marksTheFault(String spec, String marked) {
    assertEquals(
        List.of(marked),
        SpecReader.read(spec).problems().stream().map(p -> p.span().in(spec)).toList());
  }
}
