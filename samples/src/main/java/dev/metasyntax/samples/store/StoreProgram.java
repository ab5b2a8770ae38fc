package dev.metasyntax.samples.store;

import dev.metasyntax.Cli;
import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Result;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;

/** The {@code store} program. */
public final class StoreProgram {
  private StoreProgram() {}

  /** Returns 0 for success, 1 for the answer no, and 2 for a failure. */
  public static int run(
      Map<String, String> environment,
      String[] args,
      InputStream in,
      PrintStream out,
      PrintStream err) {
    // Suggestions are asked for before any option is read, so they look at the variable themselves.
    String named = environment.getOrDefault("STORE_BASE", "");
    Path usual = Path.of(named.isEmpty() ? "file-store" : named);
    Cli.Outcome<Store> outcome =
        Cli.of("store", Nodes.parser(usual).without("help", "exit"))
            .version("1.2.0")
            .environment("STORE", environment)
            .parse(args.length == 0 ? new String[] {"console"} : args, out, err);
    if (outcome.value().isEmpty()) {
      return outcome.status();
    }
    Store line = outcome.value().get();
    Path base = line.base().orElse(usual);
    if (line.command() instanceof ConsoleCommand) {
      return isTyped(in) ? console(base, err) : script(base, in, out, err);
    }
    Content.Producer input =
        draft -> {
          if (isTyped(in)) {
            err.println("Type the text. Ctrl-D on an empty line saves it, Ctrl-C cancels.");
          }
          in.transferTo(draft);
        };
    return new Session(base, input, out, err).run(line);
  }

  // Java 22 to 24 have a console even for a pipe; JLine then reads it as a dumb terminal.
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTyped(InputStream in) {
    return in.equals(System.in) && System.console() != null;
  }

  /** Runs the commands that are piped in, up to the first that fails. */
  private static int script(Path base, InputStream in, PrintStream out, PrintStream err) {
    Content.Producer none =
        draft -> {
          throw new IOException("piped commands need their text on the same line");
        };
    Session session = new Session(base, none, out, err);
    try (Stream<Line<Store>> lines = Lines.parse(Session.PARSER, in)) {
      for (Iterator<Line<Store>> each = lines.iterator(); each.hasNext(); ) {
        Line<Store> line = each.next();
        if (line.result() instanceof Result.Failure<Store> failure) {
          err.println("store: line " + line.number() + ":\n" + failure.error().render());
          return 2;
        }
        Store typed = line.result().orElseThrow();
        if (typed.command() instanceof ExitCommand) {
          break;
        } else if (session.run(typed) == 2) {
          err.println("store: stopped at line " + line.number());
          return 2;
        }
      }
      return 0;
    } catch (UncheckedIOException e) {
      err.println("store: standard input: " + Text.reason(Objects.requireNonNull(e.getCause())));
      return 2;
    }
  }

  private static int console(Path base, PrintStream err) {
    try (Terminal terminal = TerminalBuilder.builder().dumb(true).build()) {
      new Console(base, terminal).run();
      return 0;
    } catch (IOException e) {
      err.println("store: no terminal: " + Text.reason(e));
      return 2;
    }
  }
}
