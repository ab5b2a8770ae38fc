package dev.metasyntax.samples.bot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Cli;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.samples.text.Text;
import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Answers a chat on standard input, with lines such as 'ann: !role list'. The first to speak is the
 * admin, and '!help' lists the commands.
 *
 * @param direct The lines are direct messages, whose commands have no '!'.
 */
@Metasyntax("[--direct]")
public record Bot(boolean direct) {
  /** One line of the chat. */
  @Metasyntax("<name:any>: <text:rest>")
  record Said(String name, String text) {}

  /** Returns 0, or 2 for bad arguments. */
  public static int run(String[] args, InputStream in, PrintStream out, PrintStream err) {
    Cli.Outcome<Bot> outcome = Cli.of("bot", new BotParser()).parse(args, out, err);
    outcome.value().ifPresent(bot -> bot.listen(in, out));
    return outcome.status();
  }

  /** Returns the commands that a sender may use. */
  static Parser<Action> commands(String prefix, Sender sender) {
    boolean admin = sender.rolesOf(sender.name()).contains("admin");
    return Parser.<Action>anyOf(new ModerationParser(prefix, sender), new RollParser(prefix))
        .only(command -> admin || !command.name().matches(".*(mute|grant)"));
  }

  private void listen(InputStream in, PrintStream out) {
    Map<String, Set<String>> roles = new HashMap<>();
    Parser<Said> chat = new Bot_SaidParser();
    new BufferedReader(new InputStreamReader(in, UTF_8))
        .lines()
        .map(line -> chat.exec(line).map(said -> reply(said, roles)).orElse("write 'name: text'"))
        .flatMap(String::lines)
        .forEach(line -> out.println(Text.printable(line)));
  }

  private String reply(Said said, Map<String, Set<String>> roles) {
    roles.putIfAbsent(said.name(), new TreeSet<>(roles.isEmpty() ? Set.of("admin") : Set.of()));
    String prefix = direct ? "" : "!";
    if (!said.text().startsWith(prefix)) {
      return "";
    }
    Sender sender = new Sender(said.name(), roles);
    Parser<Action> parser = commands(prefix, sender);
    if (said.text().equals(prefix + "help")) {
      return parser.usage();
    }
    Result<Action> result = parser.tryParse(said.text());
    return result instanceof Result.Failure<Action> failure
        ? failure.error().render()
        : result.orElseThrow().run(sender);
  }
}
