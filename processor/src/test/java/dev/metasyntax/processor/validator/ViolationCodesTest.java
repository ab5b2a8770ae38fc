package dev.metasyntax.processor.validator;

import static dev.metasyntax.processor.validator.Ruled.map;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.processor.Build;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;

/** Each violation has a code and arguments, and can be translated. */
class ViolationCodesTest {
  private static final Build BUILD =
      Build.of(
          """
    @TypedAs("age:within(18, 99); name:string&!blank; nick?:!blank 'no nick'") interface Person {}
    @TypedAs("") record Team(Person lead, int size) {}
    @Metasyntax("<age:integer>") @TypedAs("age:ge(18)") interface Age {}
    """);

  private static ResourceBundle german() throws IOException {
    return new PropertyResourceBundle(
        new StringReader(
            """
    violation.expected = <{0}> muss {1}
    rule.within = zwischen {0} und {1} liegen
    rule.ge = mindestens {0} sein
    no\\ nick = kein Spitzname
    """));
  }

  @Test
  void aVerdictGivesCodesArgumentsAndTranslations() throws IOException {
    Verdict<Object> verdict =
        BUILD
            .validator("Team")
            .tryFrom(map("lead", map("age", 7, "name", " ", "nick", ""), "size", 0.5));
    List<Message> messages = verdict.violations().stream().map(verdict::reasonOf).toList();
    assertEquals(
        List.of("rule.within", "rule.not-blank", "violation.own", "rule.integer-within"),
        messages.stream().map(Message::code).toList());
    assertEquals(List.of(18, 99), messages.get(0).arguments());
    assertEquals("<lead.age> muss zwischen 18 und 99 liegen", messages.get(0).text(german()));
    assertEquals("<lead.name> muss not to be blank", messages.get(1).text(german()));
    assertEquals("kein Spitzname", messages.get(2).text(german()));
    ValidationException thrown = assertThrows(ValidationException.class, verdict::orElseThrow);
    assertEquals(messages, thrown.violations().stream().map(thrown::reasonOf).toList());
  }

  @Test
  void aParseErrorKeepsTheMessageOfItsRule() throws IOException {
    ParseError error =
        assertThrows(ParseException.class, () -> BUILD.parser("Age").parse("7")).error();
    assertEquals("rule.ge", ((Message) error.reason().arguments().get(0)).code());
    assertEquals("<age> muss mindestens 18 sein", error.reason().text(german()));
  }
}
