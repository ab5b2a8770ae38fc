package dev.metasyntax.samples.kv;

import dev.metasyntax.Suggestion;
import dev.metasyntax.samples.text.Text;
import dev.metasyntax.samples.text.TypedLine;
import java.io.IOException;
import java.time.InstantSource;
import java.util.List;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The commands at a prompt, with history and tab completion. */
public final class KeysConsole {
  private final Session session = new Session(InstantSource.system());

  KeysConsole() {}

  /** Runs the console on a terminal, or else answers the lines of the standard input. */
  public static int run(String[] args) {
    if (args.length > 0) {
      System.err.println("usage: kv\nIt takes no arguments; type 'help' at its prompt.");
      return List.of("--help", "-h").contains(args[0]) ? 0 : 2;
    }
    try (Terminal terminal = TerminalBuilder.builder().dumb(true).build()) {
      new KeysConsole().converse(terminal, Text.hasTerminal());
      return 0;
    } catch (IOException e) {
      System.err.println("kv: " + Text.reason(e));
      return 2;
    }
  }

  void converse(Terminal terminal, boolean prompts) {
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .parser((line, cursor, context) -> new TypedLine(line, cursor))
            .completer((unused, line, candidates) -> complete(line, candidates))
            .option(LineReader.Option.INSERT_TAB, false)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .build();
    if (prompts) {
      terminal.writer().println("Tab completes, 'help' lists the commands, Ctrl-D leaves.");
    }
    while (true) {
      try {
        // A paste may hold several lines.
        reader
            .readLine(prompts ? "kv> " : "")
            .lines()
            .filter(line -> !line.isBlank())
            .forEach(line -> terminal.writer().println(session.answer(line)));
      } catch (UserInterruptException e) {
        terminal.writer().println("Ctrl-D leaves.");
      } catch (EndOfFileException e) {
        terminal.flush();
        return;
      }
    }
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    for (Suggestion suggestion :
        session.parser().complete(line.words().toArray(String[]::new)).suggestions()) {
      String description = suggestion.description().isEmpty() ? null : suggestion.description();
      candidates.add(
          new Candidate(suggestion.text(), suggestion.text(), null, description, null, null, true));
    }
  }
}
