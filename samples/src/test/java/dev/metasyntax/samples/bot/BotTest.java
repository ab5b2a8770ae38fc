package dev.metasyntax.samples.bot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.samples.Run;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.dv8tion.jda.api.interactions.commands.build.OptionData;
import net.dv8tion.jda.api.interactions.commands.build.SlashCommandData;
import org.junit.jupiter.api.Test;

class BotTest {
  private static String chat(String lines, String... args) {
    return Run.of(
            (out, err) -> Bot.run(args, new ByteArrayInputStream(lines.getBytes(UTF_8)), out, err))
        .out();
  }

  @Test
  void knowsWhoIsSpeakingAndWhoIsOnline() {
    assertEquals(
        """
        ann has the roles [admin]
        !mute bob
              ^
        expected a valid member for <who>, found 'bob': no member 'bob' is online
        !role list [who]
        !roll [sides]
        @all bob is muted for 60 minutes: spam
        !mute me
              ^
        you cannot mute yourself
        bob has the roles [editor, judge]
        """,
        chat(
            """
            ann: !role list
            ann: !mute bob
            bob: hello
            bob: !help
            ann: !mute bob for 1h --tone loud spam
            ann: !mute me
            ann: !role grant bob judge editor
            """));
  }

  @Test
  void directMessagesNeedNoPrefix() {
    assertEquals("ann rolls 1\n", chat("ann: roll 1", "--direct"));
  }

  @Test
  void itsSyntaxGivesSlashCommands() {
    Sender admin = new Sender("ann", Map.of("ann", Set.of("admin")));
    List<String> shown = new ArrayList<>();
    for (SlashCommandData command : SlashCommands.of(Bot.commands("", admin).syntax())) {
      // JDA checks Discord's limits as it builds, and this is what it would send.
      SlashCommandData sent = SlashCommandData.fromData(command.toData());
      shown.add("/" + sent.getName() + ": " + sent.getDescription() + show(sent.getOptions()));
      sent.getSubcommands()
          .forEach(
              below ->
                  shown.add(
                      "  "
                          + below.getName()
                          + ": "
                          + below.getDescription()
                          + show(below.getOptions())));
    }

    assertEquals(
        List.of(
            "/mute: Silences a member. who=USER time?=STRING tone?=STRING(quiet)(loud) reason?=STRING",
            "/role: Manages roles.",
            "  grant: Gives roles to a member. who=USER roles=STRING",
            "  list: Lists a member's roles. who?=USER",
            "/roll: Rolls a die. sides?=INTEGER"),
        shown);
  }

  private static String show(List<OptionData> options) {
    StringBuilder text = new StringBuilder();
    for (OptionData option : options) {
      text.append(' ').append(option.getName()).append(option.isRequired() ? "=" : "?=");
      text.append(option.getType());
      option.getChoices().forEach(choice -> text.append('(').append(choice.getName()).append(')'));
    }
    return text.toString();
  }
}
