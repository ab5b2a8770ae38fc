package dev.metasyntax.processor.cli;

import static dev.metasyntax.processor.cli.Tool.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.Cli;
import dev.metasyntax.Parser;
import dev.metasyntax.processor.Build;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Views with only some commands, and commands and options that are hidden. */
class ViewsTest {
  private static final Build BUILD =
      Build.of(
          """
          @Commands(placeholder = "!") interface Bot {
            @Metasyntax("$(ban|block) <user:text> [--purge]") void ban();
            @Metasyntax("$balance") void balance();
            @Metasyntax("$role grant <user:text>") void grant();
            @Metasyntax("$role list") void roles();
          }
          enum Level { LOW, /** @hidden */ LOWEST }
          @Commands interface Shy {
            /** @param debug @hidden */
            @Metasyntax("list [--debug] [--deep] [--level <level>]") void list(boolean debug, Optional<Level> level);
            /**
             * Leaks memory.
             * @hidden
             */
            @Metasyntax("leak [--all] <n:integer>") void leak();
          }
          """);
  private static final Parser<Object> BOT = BUILD.parser("Bot");
  private static final Parser<Object> SHY = BUILD.parser("Shy");

  /** Returns all that a parser says when asked, or given some bad lines. */
  private static String said(Parser<Object> parser, String... lines) {
    Cli<Object> cli = Cli.of("tool", parser);
    StringBuilder all = new StringBuilder(parser.help() + parser.usage() + Tool.run(cli, "--help"));
    for (String line : lines) {
      all.append(parser.tryParse(line)).append(parser.suggest(line));
      all.append(Tool.run(cli, line)).append(Tool.run(cli, line + " --help"));
    }
    return all.toString();
  }

  @Test
  void aViewParsesOnlyItsCommands() {
    Parser<Object> guest = BOT.only("balance", "role list");

    assertEquals(BOT.parse("!role list"), guest.parse("!role list"));
    assertEquals("!role list", guest.format(BOT.parse("!role list")));
    assertFalse(guest.test("!ban bob") || guest.test("!role grant bob"));
    assertThrows(IllegalArgumentException.class, () -> guest.format(BOT.parse("!ban bob")));
    assertTrue(BOT.test("!ban bob"));
  }

  @Test
  void aViewNeverMentionsTheOthers() {
    String[] lines = {"", "!", "!b", "!bna", "!role", "!role ", "!role grnt", "-", "--purg"};
    String said = said(BOT.without("ban", "role grant"), lines);

    assertTrue(said.contains("!balance") && said(BOT, lines).contains("grant"));
    assertFalse(said.matches("(?s).*(ban\\b|block|grant|purge).*"), said);
  }

  @Test
  void anyNameOfACommandOrItsGroupSelectsIt() {
    assertEquals("!balance", BOT.without("!block", "role").usage());
    assertEquals("!role list", BOT.only("role").without("role grant").usage());
  }

  @Test
  void aMisspeltNameIsRefused() {
    assertEquals(
        "the parser has no command 'bna'",
        assertThrows(IllegalArgumentException.class, () -> BOT.without("bna")).getMessage());
    assertThrows(IllegalArgumentException.class, () -> BOT.without("an"));
    assertThrows(IllegalArgumentException.class, () -> BOT.only(""));
  }

  @Test
  void aViewMayBeEmpty() {
    assertTrue(said(BOT.only(), "!ban").contains("no command is available"));
  }

  @Test
  void whatIsHiddenWorksAndIsNeverMentioned() {
    String said =
        said(SHY, "", "l", "lek", "-", "list", "list --de", "list --debg", "list --level l");

    assertFalse(said.matches("(?s).*(leak|-debug|lowest|--all|hidden).*"), said);
    assertTrue(SHY.test("leak 1") && SHY.test("list --debug --level lowest"));
  }

  @Test
  void aHiddenCommandExplainsItselfOnceItIsNamed() {
    assertEquals(List.of("--all"), texts(SHY.suggest("leak -")));
    assertEquals("missing <n>", Tool.run(Cli.of("tool", SHY), "leak"));
  }
}
