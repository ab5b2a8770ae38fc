package dev.metasyntax.samples.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.Suggestion;
import dev.metasyntax.samples.text.Text;
import dev.metasyntax.samples.text.TypedLine;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** The store's commands at a prompt, with history and tab completion. */
final class Console {
  private final Path folder;
  private final Parser<Store> parser;
  private final Terminal terminal;
  private final PrintStream out;

  Console(Path folder, Terminal terminal) {
    this.folder = folder;
    this.parser =
        Nodes.parser(folder)
            .without("console")
            .suggesting("command", request -> Session.PARSER.suggest(""));
    this.terminal = terminal;
    this.out = new PrintStream(terminal.output(), true, terminal.encoding());
  }

  /** Runs commands until the user leaves. */
  void run() {
    LineReader reader =
        reader()
            .completer((unused, line, candidates) -> complete(line, candidates))
            .option(LineReader.Option.INSERT_TAB, false)
            .build();
    Session session = new Session(folder, this::askForContent, out, out);
    out.println("Store: " + Text.printable(folder.toAbsolutePath()));
    out.println("Tab completes, 'help' lists the commands, Ctrl-D leaves.");
    if (!Files.exists(folder)) {
      out.println("The folder does not exist yet; 'init' creates it.");
    }
    while (true) {
      try {
        // A paste may hold several lines.
        for (String line : reader.readLine("store> ").lines().toList()) {
          if (!line.isBlank() && !execute(session, line)) {
            return;
          }
        }
      } catch (UserInterruptException e) {
        out.println("Ctrl-D or 'exit' leaves.");
      } catch (EndOfFileException e) {
        return;
      }
    }
  }

  /** Returns whether to go on. */
  private boolean execute(Session session, String line) {
    // Only Cli knows --help, but users try it here too.
    Result<Store> result =
        parser.tryParse(line.replaceFirst("^\\s*(\\w+\\s+)?(--help|-h)\\s*$", "help $1"));
    if (result instanceof Result.Failure<Store> failure) {
      out.println(failure.error().render());
      return true;
    }
    session.run(result.orElseThrow());
    return !(result.orElseThrow().command() instanceof ExitCommand);
  }

  private void complete(ParsedLine line, List<Candidate> candidates) {
    for (Suggestion suggestion :
        parser.complete(line.words().toArray(String[]::new)).suggestions()) {
      String text = suggestion.text();
      String description = suggestion.description().isEmpty() ? null : suggestion.description();
      candidates.add(new Candidate(text, text, null, description, null, null, !text.endsWith("/")));
    }
  }

  private void askForContent(OutputStream draft) throws IOException {
    out.println("Type the text. Ctrl-D on an empty line saves it, Ctrl-C cancels.");
    // A reader of its own keeps the text out of the history, and lets Tab be a tab.
    LineReader reader = reader().build();
    KeyMap<Binding> keys = Objects.requireNonNull(reader.getKeyMaps().get(LineReader.MAIN));
    keys.bind(new Reference(LineReader.SELF_INSERT), "\t");
    while (true) {
      try {
        draft.write((Session.decoded(reader.readLine("| ")) + "\n").getBytes(UTF_8));
      } catch (EndOfFileException e) {
        return;
      } catch (UserInterruptException e) {
        throw new IOException("cancelled; nothing was changed", e);
      }
    }
  }

  private LineReaderBuilder reader() {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .parser((line, cursor, context) -> new TypedLine(line, cursor))
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
  }
}
