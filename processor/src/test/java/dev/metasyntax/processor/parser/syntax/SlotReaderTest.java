package dev.metasyntax.processor.parser.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.processor.common.syntax.Form;
import dev.metasyntax.processor.common.syntax.FormReader;
import dev.metasyntax.processor.common.syntax.Parsed;
import dev.metasyntax.processor.common.syntax.Problem;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import java.util.List;
import org.junit.jupiter.api.Test;

class SlotReaderTest {
  private static Node.Slot slot(String spec) {
    Parsed<List<Node>> parsed = SpecReader.read(spec);
    assertEquals(List.of(), parsed.problems());
    return (Node.Slot) parsed.tree().get(0);
  }

  @Test
  void readsEveryPartOfASlot() {
    assertEquals(
        new Node.Slot(
            new Span(0, 36),
            true,
            new Node.Name(new Span(2, 5), "a-b"),
            List.of(
                new Form(new Span(8, 12), Form.Kind.TYPE, "text", true),
                new Form(new Span(17, 20), Form.Kind.LITERAL, "x", false),
                new Form(new Span(21, 22), Form.Kind.DOLLAR, "$", false)),
            Node.Count.many(new Span(23, 26), false),
            new Node.Default(new Span(29, 34), "1 , 2", false)),
        slot("[ a-b : text() | 'x'|$ ... = 1 , 2 ]"));
  }

  @Test
  void aLoneWordIsATypeAndNoName() {
    assertNull(slot("<größe_2>").name());
    assertEquals("größe_2", slot("<größe_2>").forms().get(0).text());
  }

  @Test
  void aQuotedDefaultMayBeEmptyOrHoldBrackets() {
    assertEquals(new Node.Default(new Span(6, 8), "", true), slot("[text='' ]").fallback());
    assertEquals("[::1]:80", slot("[socketAddress=\"[::1]:80\"]").fallback().text());
  }

  @Test
  void readsTheFormsOfAnAlias() {
    assertEquals(
        new Parsed<>(
            List.of(
                new Form(new Span(1, 8), Form.Kind.TYPE, "integer", false),
                new Form(new Span(11, 16), Form.Kind.LITERAL, "all", false)),
            List.of()),
        FormReader.readAlias(" integer | 'all' "));
  }

  @Test
  void anAliasHasNeitherNameNorDefault() {
    Parsed<List<Form>> parsed = FormReader.readAlias("a:integer");

    assertTrue(parsed.tree().isEmpty());
    assertEquals(
        List.of(new Problem(new Span(1, 2), SyntaxFault.TYPES_NOT_JOINED.message("':'"))),
        parsed.problems());
    assertEquals(new Span(7, 8), FormReader.readAlias("integer=1").problems().get(0).span());
  }
}
