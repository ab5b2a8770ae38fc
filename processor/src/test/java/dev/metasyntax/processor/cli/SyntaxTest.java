package dev.metasyntax.processor.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Parser;
import dev.metasyntax.Syntax;
import dev.metasyntax.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The usage tree, and what is written from it. */
class SyntaxTest {
  private static final Build BUILD =
      Build.of(
          """
          enum Level { /** Hardly any. */ LOW, HIGH, /** @hidden */ SECRET }
          /** A bot. */
          @Commands(placeholder = "!", options = "[-q]") interface Bot {
            /**
             * Bans a user. It is logged.
             * @param user Who.
             * @param trace @hidden
             */
            @Metasyntax("$(ban|block) <user> [for <time:duration>] [-l/--level <level=low>] [--trace]")
            void ban(String user, Level level, boolean trace);
            @Metasyntax("$role grant <user:text> <roles:text...>") void grant();
            /** @hidden */ @Metasyntax("$debug") void debug();
            @Metasyntax("$role mode <mode:'on'|'off'>") void mode();
          }
          @Commands interface Odd {
            @Metasyntax("set <mode:'read only'|'full'>") void set();
            @Metasyntax("show ['all'] tables") void show();
            @Metasyntax("test '[' <a:text> ']'") void test();
            /** Turns \\u202e and \\u001b[2J clears. @param m In &#27;[31m red. <pre>&#155;1m</pre> */
            @Metasyntax("'be\\u001bll' <m:'a\\u0007'|'b'|'c'|'d'|'e'>") void bell(String m);
          }
          @Metasyntax("move <x:integer>,<y:integer> (up|down)") interface Move {}
          """);

  private static String outline(Syntax node, String indent) {
    StringBuilder text = new StringBuilder(indent + node.kind() + " " + node.names());
    text.append(node.isOptional() ? " optional" : "").append(node.isRepeated() ? " repeated" : "");
    text.append(node.types().isEmpty() ? "" : " " + node.types());
    text.append(node.choices().isEmpty() ? "" : " of " + node.choices());
    text.append(node.defaults().isEmpty() ? "" : " = " + node.defaults());
    text.append((" " + node.summary()).stripTrailing()).append('\n');
    (node.kind() == Syntax.Kind.GROUP ? node.children() : node.parameters())
        .forEach(child -> text.append(outline(child, indent + "  ")));
    return text.toString();
  }

  @Test
  void commandsAreGroupedByTheirWords() {
    assertEquals(
        """
        GROUP [] A bot.
          COMMAND [!ban, !block] Bans a user.
            SLOT [user] [text] Who.
            SLOT [time] optional [duration]
            OPTION [-l, --level] optional of [low, high] = [low]
              SLOT [level] of [low, high] = [low]
            OPTION [-q] optional
          GROUP [!role]
            COMMAND [grant]
              SLOT [user] [text]
              SLOT [roles] repeated [text]
              OPTION [-q] optional
            COMMAND [mode]
              SLOT [mode] of [on, off]
              OPTION [-q] optional
        """,
        outline(BUILD.parser("Bot").syntax(), ""));
  }

  @Test
  void usageIsWrittenFromTheTree() {
    for (String type : List.of("Bot", "Move")) {
      assertEquals(BUILD.parser(type).usage(), BUILD.parser(type).syntax().usage());
    }
    Syntax move = BUILD.parser("Move").syntax();
    assertEquals("[move, <x>, ,, <y>, (up|down)]", move.children().toString());
    assertThrows(UnsupportedOperationException.class, () -> move.children().clear());
  }

  @Test
  void treesOfTheSameShapeAreEqual() {
    Syntax bot = BUILD.parser("Bot").syntax();
    assertEquals(bot, BUILD.parser("Bot").syntax());
    assertEquals(bot.hashCode(), BUILD.parser("Bot").syntax().hashCode());
    List<Syntax> role = bot.children().get(1).children();
    assertEquals(role.get(0).parameters().get(2), role.get(1).parameters().get(1));
    assertNotEquals(role.get(0).parameters().get(0), role.get(0).parameters().get(1));
  }

  @Test
  void aViewHasOnlyItsCommands() {
    Parser<Object> view = BUILD.parser("Bot").only("role grant");
    assertEquals("!role grant <user> <roles...>", view.syntax().usage());
  }

  @Test
  void theTableCutsNoLiteral() {
    String help = Tool.run(Cli.of("odd", BUILD.parser("Odd")), "--help");
    assertTrue(
        help.contains("  set read only\n  set full\n  show all tables\n  show tables\n"), help);
  }

  @Test
  void bracketsThatAreKeywordsAreMissingLikeAnyOther() {
    assertEquals(
        "missing '[', <a> and ']'", Tool.run(Cli.of("odd", BUILD.parser("Odd")), "test").strip());
  }

  @Test
  void controlCharactersAreEscaped() {
    Parser<Object> odd = BUILD.parser("Odd");
    String shown =
        odd.usage()
            + odd.help()
            + odd.help("odd", new String[0])
            + odd.help("odd", new String[] {"be\u001bll"})
            + odd.suggest("be").get(0).description();
    assertFalse(shown.matches("(?s).*[\\p{Cc}\\p{Cf}&&[^\n]].*"), shown);
    assertTrue(shown.contains("Turns \\u202e and") && shown.contains("be\\u001bll"), shown);
  }
}
