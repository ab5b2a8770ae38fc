package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.ParseException;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Parsers that are joined at run time, how they and indexes route, and views by a test. */
class AnyOfTest {
  private static final Build BUILD =
      new Build(
          Build.javac(Build.processors())
              .compile(
                  Build.source(
                      "test.Spec",
                      """
                      /** Warps. */ @Metasyntax("warp <name:text> <to:text>") interface Go {}
                      @Commands interface Upkeep {
                        /** Deletes a warp. */
                        @Metasyntax("warp delete <name:text>") @TypedAs("name.length:ge(2)") void delete();
                        /** Lists. Admins only. */ @Metasyntax("(list|ls) [-a]") void list();
                      }
                      @Commands(ignoreCase = true) interface Rival { @Metasyntax("LS <dir:text>") void ls(); }
                      @Metasyntax("[-q] <file:text>") interface Open {}
                      @Metasyntax("$roll <n:integer> [$]") interface Roll {}
                      @Commands interface Bot {
                        @Metasyntax("$say <what:rest>") void say();
                        @Metasyntax("$ ping [-q]") void ping();
                        @Metasyntax("$ban <who:any>$") void ban();
                      }
                      @Metasyntax("home [name:text]") interface Home {}
                      @Metasyntax("home set <n:integer>") @TypedAs("n:le(5)") interface SetHome {}
                      @Metasyntax("echo <what:rest>") interface Echo {}
                      @Metasyntax("echo off [-q]") interface Mute {}
                      @Index(name = "All", include = {"test.Go", "test.Upkeep"}) class Holder {}
                      """)));

  private static Parser<Object> joined() {
    return Parser.anyOf(BUILD.parser("Go"), BUILD.parser("Upkeep"));
  }

  @SuppressWarnings("unchecked")
  private static List<Parser<Object>> both() {
    return List.of(joined(), (Parser<Object>) BUILD.create("test.All"));
  }

  private static String error(Parser<Object> parser, String line) {
    return assertThrows(ParseException.class, () -> parser.parse(line)).getMessage();
  }

  @Test
  void moreLeadingKeywordsWin() {
    for (Parser<Object> parser : both()) {
      assertEquals("Delete[name=spawn]", parser.parse("warp delete spawn").toString());
      assertEquals("Delete[name=a b]", parser.parse(Tool.args("warp delete 'a b'")).toString());
      assertEquals("GoRecord[name=home, to=spawn]", parser.parse("warp home spawn").toString());
      assertTrue(parser.help("", Tool.args("warp delete")).contains("Deletes a warp."));
      assertEquals("warp delete spawn", parser.format(parser.parse("warp delete spawn")));
    }
  }

  @Test
  void theOptionsOfOneMemberAreNoTextToItsRival() {
    for (Parser<Object> parser : both()) {
      assertFalse(parser.tryParse(Tool.args("warp delete --force")) instanceof Result.Success<?>);
      assertEquals(
          "GoRecord[name=delete, to=spawn]",
          parser.parse(Tool.args("warp -- delete spawn")).toString());
    }
    Parser<Object> echo = Parser.anyOf(BUILD.parser("Echo"), BUILD.parser("Mute"));
    assertEquals(
        "EchoRecord[what=off the -x]", echo.parse(Tool.args("echo off the -x")).toString());
    assertEquals(
        "EchoRecord[what=off we -x]", echo.parse(Tool.args("echo 'off we -x'")).toString());
    Parser<Object> unrelated = Parser.anyOf(BUILD.parser("Open"), BUILD.parser("Home"));
    assertEquals("HomeRecord[name=Optional[-x]]", unrelated.parse(Tool.args("home -x")).toString());
  }

  @Test
  void theErrorIsThatOfTheMemberWithMoreKeywords() {
    Parser<Object> parser = Parser.anyOf(BUILD.parser("Home"), BUILD.parser("SetHome"));
    assertTrue(error(parser, "home set 9").contains("at most"));
    assertTrue(error(parser, "home set x").contains("an integer"));
  }

  @Test
  void afterTwoDashesASlotComesBeforeAKeyword() {
    Parser<Object> upkeep = BUILD.parser("Upkeep");
    Parser<Object> open = BUILD.parser("Open");
    for (Parser<Object> parser : List.of(Parser.anyOf(upkeep, open), Parser.anyOf(open, upkeep))) {
      assertEquals("OpenRecord[q=false, file=ls]", parser.parse(Tool.args("-- ls")).toString());
      assertEquals("OpenRecord[q=false, file=ls]", parser.parse("-- ls").toString());
      assertEquals("List[a=false]", parser.parse(Tool.args("ls --")).toString());
      assertEquals("List[a=true]", parser.parse(Tool.args("-a -- ls")).toString());
    }
  }

  @Test
  void aBrokenRuleIsNotHandedToAShorterCommand() {
    for (Parser<Object> parser : both()) {
      assertFalse(parser.test("warp delete x"));
      assertTrue(error(parser, "warp delete x").contains("at least"));
    }
  }

  @Test
  void anUnknownCommandIsToldThoseOfAllMembers() {
    Parser<Object> parser = Parser.anyOf(BUILD.parser("Upkeep"), BUILD.parser("Roll", "!"));
    assertEquals(
        "unknown command 'fly'; expected 'warp', 'list', 'ls' or '!roll'", error(parser, "fly"));
    assertTrue(Tool.run(Cli.of("t", parser), "--help").contains("!roll"));
  }

  @Test
  void theSameCommandTwiceIsRefused() {
    Parser<Object> rival = BUILD.parser("Rival");
    assertEquals(
        "parsers 1 and 2 both have the command 'LS'; leave one out with without(...)",
        assertThrows(IllegalArgumentException.class, () -> Parser.anyOf(joined(), rival))
            .getMessage());
    assertTrue(Parser.anyOf(joined().without("ls"), rival).test("ls here"));
  }

  @Test
  void aMemberKeepsItsLiveValues() {
    Parser<Object> go = BUILD.parser("Go").suggesting("name", request -> List.of("home"));
    Parser<Object> parser =
        Parser.anyOf(go, BUILD.parser("Upkeep")).suggesting("to", request -> List.of("hill"));
    assertEquals(List.of("home", "delete"), texts(parser.suggest("warp ")));
    assertEquals(List.of("hill"), texts(parser.without("list").suggest("warp home h")));
    assertEquals(List.of("home"), texts(parser.only("warp").suggest("warp h")));
  }

  @Test
  void aViewCanBeChosenByATest() {
    for (Parser<Object> parser : both()) {
      assertEquals(
          "warp <name> <to>\nwarp delete <name>",
          parser.only(command -> !command.description().contains("Admins")).usage());
      assertEquals("warp delete <name>", parser.only(c -> c.name().equals("warp delete")).usage());
    }
    assertEquals(
        "(list|ls) [-a]", BUILD.parser("Upkeep").only(c -> c.names().contains("ls")).usage());
  }

  @Test
  void aPlaceholderMayBeEmpty() {
    Parser<Object> bot = BUILD.parser("Bot", "");
    assertEquals("say <what>\nping [-q]\nban <who>", bot.usage());
    for (String line : List.of("say hi there", "ping -q", "ban bob")) {
      assertEquals(line, bot.format(bot.parse(line)));
      assertEquals(bot.parse(line), bot.parse(line.split(" ")));
    }
    assertEquals("Ban[who=bob]", bot.parse("ban bob").toString());
    assertEquals(List.of("say", "ping", "ban"), texts(bot.suggest("")));
    assertEquals("unknown command 'pign'; did you mean 'ping'?", error(bot, "pign"));
    assertEquals("RollRecord[n=2]", BUILD.parser("Roll", "").parse("roll 2").toString());
  }
}
