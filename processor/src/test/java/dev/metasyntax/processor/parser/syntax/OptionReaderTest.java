package dev.metasyntax.processor.parser.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.processor.common.syntax.Parsed;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          [-v/--verbose/--loud]       => [{-v,--verbose,--loud}]
          --2x --a.b_c -é             => {--2x} _ {--a.b_c} _ {-é}
          [-v]... -q...               => [{-v}*] _ {-q}*
          --out <path> <text>         => {--out path} _ text
          --out=<path>                => {--out path}
          --all [text]                => {--all} _ ?text
          --all go                    => {--all} _ k(go)
          --size <w>x<h> go           => {--size w k(x) h} _ k(go)
          [--at <x> by <y>]           => [{--at x _ k(by) _ y}]
          [--user <u> --password <p>] => [{--user u} _ {--password p}]
          [--log <path> [-v]]         => [{--log path} _ [{-v}]]
          [--tag <text>]...           => [{--tag text}*]
          --tag <text>...             => {--tag text}*
          [--json | --yaml]           => [{--json} | {--yaml}]
          (add -f <path> <text>)      => (k(add) _ {-f path} _ text)
          """)
  void findsTheValueOfAnOption(String spec, String tree) {
    Parsed<List<Node>> parsed = SpecReader.read(spec);

    assertEquals(List.of(), parsed.problems());
    assertEquals(tree, SpecReaderTest.show(parsed.tree()));
  }

  @ParameterizedTest
  @CsvSource({"-a!, -a!", "--a=b, --a=b", "-a/, -a/", "[-a [text]], [text]", "(-a x | -b)..., ..."})
  void marksTheFault(String spec, String marked) {
    assertEquals(
        List.of(marked),
        SpecReader.read(spec).problems().stream().map(p -> p.span().in(spec)).toList());
  }
}
