package dev.metasyntax.processor.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ParseException;
import dev.metasyntax.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

class FindAllTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax(value = "#<tag:word>", partial = true, maxLength = 100) record Tag(String tag) {}
          @Metasyntax(value = "<n:integer>", partial = true) @TypedAs("n:lt(100)") record Small(int n) {}
          @Metasyntax(value = "<key:any>=<values:digits... by ','>", partial = true) interface Pair {}
          @Metasyntax(value = "(<a:rest>'|' | <b:word>)", partial = true) interface Far {}
          @Metasyntax("<n:integer>") interface Whole {}
          @Commands(partial = true) interface Chat {
            @Metasyntax("roll <n:integer>") void roll();
            @Metasyntax("ping") void ping();
          }
          """);

  @Test
  void givesEachMatchWithItsPlace() {
    assertEquals(
        List.of("Tag[tag=a] 4-6", "Tag[tag=bc] 6-9", "Tag[tag=é] 11-13"),
        found("Tag", "see #a#bc, #é x#no"));
  }

  @Test
  void leavesOutWhatBreaksARuleAndSplitsNoNumber() {
    assertEquals(
        List.of("Small[n=1] 0-1", "Small[n=2] 2-3", "Small[n=3] 9-10"),
        found("Small", "1-2 4000 3.14"));
  }

  @Test
  void findsEachOfSomeCommands() {
    assertEquals(List.of("Ping[] 0-4", "Roll[n=6] 10-16"), found("Chat", "ping then roll 6."));
  }

  @Test
  void readsOnlyAsFarAsItIsAsked() {
    assertEquals(3, BUILD.parser("Pair").findAll("a=1,2 ".repeat(100_000)).limit(3).count());
  }

  @Test
  void searchesInVainOnlyOnce() {
    assertEquals(400_000, BUILD.parser("Far").findAll("a ".repeat(400_000)).count());
    assertEquals(100_000, BUILD.parser("Pair").findAll("a=1,2 ".repeat(100_000)).count());
  }

  @Test
  void refusesWhatItCannotSearch() {
    assertThrows(UnsupportedOperationException.class, () -> BUILD.parser("Whole").findAll("1"));
    assertThrows(ParseException.class, () -> BUILD.parser("Tag").findAll("#a ".repeat(40)));
  }

  private static List<String> found(String type, String text) {
    return BUILD
        .parser(type)
        .findAll(text)
        .map(match -> match.value() + " " + match.start() + "-" + match.end())
        .toList();
  }
}
