package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Commands reach their methods. The callers are compiled too, which checks the static types. */
class DispatchTest {
  private static final Build BUILD =
      Build.of(
          """
          @Commands interface Sums {
            @Metasyntax("take <b> from <a>") int take(int a, int b);
            @Metasyntax("zero") default int zero() { return 0; }
          }
          @Commands interface Quiet {
            @Metasyntax("note <text>") void note(String text) throws java.io.IOException;
          }
          @Commands interface Base { @Metasyntax("name") String name(); }
          @Commands interface Mixed extends Base {
            @Metasyntax("count") default int count() { return 7; }
            @Metasyntax("nothing") default void nothing() {}
          }
          @Commands interface Texts {
            @Metasyntax("a") String a();
            @Metasyntax("b") default CharSequence b() { return "b"; }
          }
          class Caller implements java.util.function.Function<String, Object> {
            public Caller() {}
            public Object apply(String line) {
              if (line.startsWith("note")) {
                List<String> notes = new ArrayList<>();
                try {
                  new QuietParser().parse(line).dispatch(text -> {
                    if (text.isEmpty()) throw new java.io.IOException("empty");
                    notes.add(text);
                  });
                } catch (java.io.IOException e) {
                  return e;
                }
                return notes;
              } else if (new SumsParser().test(line)) {
                int result = new SumsParser().parse(line).dispatch((a, b) -> a - b);
                return result;
              } else if (new TextsParser().test(line)) {
                CharSequence result = new TextsParser().parse(line).dispatch(() -> "a");
                return result;
              }
              return new MixedParser().parse(line).dispatch(() -> "al");
            }
          }
          """);

  @SuppressWarnings("unchecked")
  private static Object run(String line) {
    return ((Function<String, Object>) BUILD.create("test.Caller")).apply(line);
  }

  @Test
  void passesArgumentsByName() {
    assertEquals(7, run("take 3 from 10"));
    assertEquals(0, run("zero"));
  }

  @Test
  void callsAVoidMethodAndLetsItsCheckedExceptionThrough() {
    assertEquals(List.of("a b"), run("note 'a b'"));
    assertEquals("java.io.IOException: empty", run("note ''").toString());
  }

  @Test
  void mixedResultsShareASupertypeAndVoidGivesNull() {
    assertEquals(
        Arrays.asList("al", 7, null, "a", "b"),
        Stream.of("name", "count", "nothing", "a", "b").map(DispatchTest::run).toList());
  }

  @Test
  void theCommandTypeIsSealedOverOneRecordForEachMethod() {
    assertEquals(
        List.of("Take", "Zero"),
        Stream.of(BUILD.load("test.SumsCommand").getPermittedSubclasses())
            .map(Class::getSimpleName)
            .toList());
  }

  @Test
  void anErrorListsWhatWasExpectedAndShowsACaret() {
    Parser<Object> sums = BUILD.parser("Sums");
    ParseError slot = assertThrows(ParseException.class, () -> sums.parse("take x")).error();
    ParseError command = assertThrows(ParseException.class, () -> sums.parse(" tkae")).error();

    assertEquals(List.of("<b>"), slot.expected());
    assertEquals("take x\n     ^\nexpected an integer for <b>, found 'x'", slot.render());
    assertEquals(List.of("'take'", "'zero'"), command.expected());
    assertEquals(" tkae\n ^\nunknown command 'tkae'; did you mean 'take'?", command.render());
  }
}
