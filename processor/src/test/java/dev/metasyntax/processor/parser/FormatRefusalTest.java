package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Text never becomes syntax: a value that no line gives is refused, with the reason. */
class FormatRefusalTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("<name:any> [role:any]") interface User {}
          @Metasyntax("<words:any...>") interface Many {}
          @Metasyntax("say <rest>") interface Say {}
          @Metasyntax("<x>") record Real(double x) {}
          @Metasyntax("<x:integer|text>") record Either(Object x) {}
          @Metasyntax("<x:text>") record Plain(String x) {}
          @Metasyntax("(a <a:integer> | b <b:integer>)") interface One {}
          """);

  private static String refusal(String type, String sample, Object... components) {
    Parser<Object> parser = BUILD.parser(type);
    Object value = Records.like(parser.parse(sample), components);
    return assertThrows(IllegalArgumentException.class, () -> parser.format(value))
        .getMessage()
        .replace("cannot format the value: ", "");
  }

  @Test
  void aSpaceCannotFillTheNextSlot() {
    assertEquals(
        "'al admin' would parse to a different <name>",
        refusal("User", "a", "al admin", Optional.empty()));
    assertEquals("'a b' would parse to a different <words>", refusal("Many", "a", List.of("a b")));
  }

  @Test
  void aRestKeepsNoWhitespaceRoundIt() {
    assertEquals("'say a ' would parse to a different <rest>", refusal("Say", "say a", "a "));
  }

  @Test
  void aValueOutsideItsTypeIsRefused() {
    assertEquals(
        "'NaN' would not parse: expected a number for <x>, found 'NaN'",
        refusal("Real", "1", Double.NaN));
    assertEquals("<x> takes no java.lang.Boolean", refusal("Either", "1", true));
    assertEquals(
        "it holds a null or a type that its spec never yields",
        refusal("Plain", "a", (Object) null));
  }

  @Test
  void bothBranchesOfAChoiceCannotBeWritten() {
    assertEquals(
        "'a 1' would parse to a different value",
        refusal("One", "a 1", Optional.of(1L), Optional.of(2L)));
  }

  @Test
  void aLineBreakIsWrittenAsItIsInsideQuotes() {
    Parser<Object> parser = BUILD.parser("Plain");

    assertEquals("\"a\nb\"", parser.format(Records.like(parser.parse("a"), "a\nb")));
  }
}
