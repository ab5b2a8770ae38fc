package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import dev.metasyntax.processor.fuzz.Promises;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Past some lengths the matcher searches by blocks and remembers its visits, to the same end. */
class LongInputsTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("<a:any> <b:any>=<c:string> <d:rest> to <e:text> [-v]") interface Tokens {}
          @Metasyntax("<a:any...> <b:any...> <c:any...> <d:any...> <e:any...> stop <f:integer...>")
          interface Repeats {}
          @Metasyntax("<a:any...> <b:any...> stop [-v]...") interface Flagged {}
          @CustomType(name = "chain", pattern = "(a|bc)+") @Metasyntax("<chain>") interface Chain {}
          @Metasyntax("<path>") interface Place {}
          @Metasyntax("<a:any...> <b:integer> [--name <text>]") interface Named {}
          @Metasyntax(value = "<a:integer> [-v]... stop", partial = true) interface Sought {}
          @Commands interface Routed {
            @Metasyntax("go <any>") void go();
            @Metasyntax("<any> now") void now();
          }
          interface Digits {
            @CustomType(name = "hex", pattern = "[0-9a-f]+")
            static Integer hex(String text) { return Integer.parseInt(text, 16); }
          }
          @Uses(Digits.class) @Metasyntax("<hex...>") interface Converted {}
          """);

  private static List<Object> values(String type, String line) {
    return values(Promises.parse(BUILD.parser(type), line));
  }

  private static List<Object> values(Result<Object> result) {
    return List.copyOf(Records.components(result.orElseThrow()).values());
  }

  @Test
  void aTokenOfAnyLengthEndsWhereAShortOneWould() {
    for (int length : new int[] {1, 126, 127, 128, 129, 255, 256, 257, 1000}) {
      String w = "w".repeat(length);

      assertEquals(
          List.of(w, w, w + "“" + w, w + " tot " + w, w + " ", false),
          values("Tokens", "%1$s %1$s=“%1$s\\“%1$s” %1$s tot %1$s to '%1$s '".formatted(w)));
      assertEquals(List.of(w), values("Routed", w + " now"));
      assertEquals(List.of(w), values("Routed", "go " + w));
    }
  }

  /** Without a memory of visits, the refusal would try billions of splits. */
  @Test
  void repeatsGiveBackManyWords() {
    List<String> one = List.of("w");
    String words = "w ".repeat(500);

    assertEquals(
        List.of(Collections.nCopies(496, "w"), one, one, one, one, Collections.nCopies(200, 1L)),
        values("Repeats", words + "stop" + " 1".repeat(200)));
    assertFalse(BUILD.parser("Repeats").test(words));
  }

  @Test
  void eachOfManyConvertedTokensKeepsItsValue() {
    List<Integer> numbers = IntStream.range(0, 100).boxed().toList();
    String line = String.join(" ", numbers.stream().map(Integer::toHexString).toList());

    assertEquals(List.of(numbers), values("Converted", line));
  }

  @Test
  void aPathHasAtMost4096Chars() {
    Parser<Object> parser = BUILD.parser("Place");

    assertEquals(
        List.of(true, false),
        List.of(parser.test(" " + "p".repeat(4096)), parser.test(" " + "p".repeat(4097))));
  }

  @Test
  void optionsAmongManyWordsAreCountedOnce() {
    assertEquals(
        List.of(Collections.nCopies(199, "w"), List.of("w"), 200),
        values("Flagged", "w -v ".repeat(200) + "-- stop"));
  }

  @Test
  void longArgumentListsKeepTheirSpacesAndEmptyWords() {
    for (int length = 0; length < 140; length++) {
      String w = "w ".repeat(length).substring(length);
      String[] args = {w, "", "--name=" + w, "a b", "7"};

      assertEquals(
          List.of(List.of(w, "", "a b"), 7L, Optional.of(w)),
          values(Promises.parse(BUILD.parser("Named"), args)));
    }
  }

  @Test
  void aPartialMatchCountsOnlyItsOwnOptions() {
    assertEquals(List.of(2L, 1), values("Sought", "1 " + "-v ".repeat(200) + "x 2 -v stop"));
  }

  @Test
  void aPatternThatOverflowsTheStackIsARefusal() {
    assertFalse(BUILD.parser("Chain").test("a".repeat(200_000)));
  }
}
