package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.util.Optional;

/**
 * Lists the commands, or explains one.
 *
 * @param command The one to explain.
 */
@Metasyntax("help [command]")
record HelpCommand(Optional<String> command) implements Command {
  @Override
  public void run(Session session) throws IOException {
    if (command.isPresent()
        && Session.PARSER.suggest("").stream()
            .noneMatch(word -> word.text().equals(command.get()))) {
      throw Base.refusal(command.get(), "no such command; 'help' lists them");
    }
    session.out.println(
        Session.PARSER.help("", command.stream().toArray(String[]::new)).stripTrailing());
  }
}
