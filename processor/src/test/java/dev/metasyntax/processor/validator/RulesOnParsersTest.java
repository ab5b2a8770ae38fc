package dev.metasyntax.processor.validator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.ParseError;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A broken rule is a parse error that points at the word. */
class RulesOnParsersTest {
  private static final Build BUILD =
      Build.of(
          """
          @Metasyntax("user <name:text> <age:integer> [scores:integer...]")
          @TypedAs("age:ge(18); name.length:le(3); scores[]:lt(10)")
          interface User {}
          @Metasyntax("<low> <high> [--max-size <integer>]")
          @TypedAs("high:gt(low); max-size:undefined|even")
          record Span(int low, int high, OptionalLong maxSize) {}
          @Metasyntax("hset <pairs:(<field:text> <n:integer>)...>")
          @TypedAs("pairs[].field:!blank; pairs.length:le(2)") interface Pairs {}
          @Metasyntax("set <expiry:(EX <seconds:integer> | PX <millis:integer> | KEEPTTL)>")
          @TypedAs("expiry.seconds:gt(0); expiry.millis:ge(100)") interface Put { PutRecord.Expiry expiry(); }
          @Metasyntax("set <fields...>") @TypedAs("fields.*:gt(0)") record Fields(Map<String, Integer> fields) {}
          @Metasyntax("mark <marks:(<name:text> <at:(<x:integer> <y:integer>)>)...>") @TypedAs("marks.*.y:ge(x)")
          record Marks(Map<String, At> marks) {}
          record At(int x, int y) {}
          @Commands interface Admin {
            @Metasyntax("ban <user> <days>") @TypedAs("days:within(1,30); user:!equal('root')")
            void ban(String user, int days);
          }
          """);

  private static void assertBlames(String type, String line, String word, String message) {
    Parser<Object> parser = BUILD.parser(type);
    ParseError error = assertThrows(ParseException.class, () -> parser.parse(line)).error();
    assertEquals(message, error.message());
    assertEquals(word, line.substring(error.offset()).split(" ", -1)[0]);
    assertFalse(parser.test(line));
    assertEquals(Optional.empty(), parser.exec(line));
  }

  @Test
  void oneRecordServesBoth() {
    assertEquals(
        Ruled.of(BUILD, "User").from("name", "Al", "age", 18, "scores", List.of(1)),
        BUILD.parser("User").parse("user Al 18 1"));
  }

  @Test
  void onAnInterface() {
    assertBlames("User", "user Al 17", "17", "Expected <age> to be at least <18>");
    assertBlames("User", "user Alice 18", "Alice", "Expected <name.length> to be at most <3>");
    assertBlames("User", "user Al 18 1 2 33 4", "33", "Expected <scores[2]> to be lower than <10>");
  }

  @Test
  void onAUsersRecord() {
    assertBlames("Span", "5 4", "4", "Expected <high> to be greater than <low>");
    assertBlames(
        "Span", "1 --max-size 3 2", "3", "Expected <max-size> to be undefined or to be even");
  }

  @Test
  void onACommand() {
    assertEquals("Ban[user=al, days=30]", BUILD.parser("Admin").parse("ban al 30").toString());
    assertBlames("Admin", "ban al 31", "31", "Expected <days> to be between <1> and <30>");
    assertBlames("Admin", "ban root 1", "root", "Expected <user> not to be equal to <root>");
  }

  @Test
  void insideGroupsChoicesAndMaps() {
    assertBlames("Pairs", "hset a 1 '' 2", "''", "Expected <pairs[1].field> not to be blank");
    assertBlames("Pairs", "hset a 1 b 2 c 3", "a", "Expected <pairs.length> to be at most <2>");
    assertBlames("Put", "set EX 0", "0", "Expected <expiry.seconds> to be greater than <0>");
    assertBlames("Put", "set PX 5", "5", "Expected <expiry.millis> to be at least <100>");
    assertEquals(
        "PutRecord[expiry=Keepttl[]]", BUILD.parser("Put").parse("set KEEPTTL").toString());
    assertBlames("Fields", "set a=1 a.b=0", "0", "Expected <fields.a.b> to be greater than <0>");
    assertBlames("Marks", "mark a 1 1 'b c' 3 2", "2", "Expected <marks.b c.y> to be at least <x>");
  }
}
