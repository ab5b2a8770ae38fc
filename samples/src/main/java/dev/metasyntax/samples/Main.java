package dev.metasyntax.samples;

import dev.metasyntax.samples.bot.Bot;
import dev.metasyntax.samples.config.Config;
import dev.metasyntax.samples.kv.KeysConsole;
import dev.metasyntax.samples.logs.Logs;
import dev.metasyntax.samples.store.StoreProgram;
import dev.metasyntax.samples.text.Text;
import java.util.Arrays;

/** Runs the demo, or the sample that the first argument names. */
public final class Main {
  private static final String HELP =
      """
      Usage: java -jar samples.jar [<sample> [<argument>...]]

      Without a sample it runs a short demo. Each has its own --help.

      Samples:
        logs    Summarises dpkg, Apache, syslog and Java logs.
        config  Loads layers of configuration into validated records.
        store   Keeps files under one folder, from a command line or a console.
        kv      A key-value console with tab completion.
        bot     Answers a chat on standard input.
      """;

  private Main() {}

  /** Ends the JVM with the status of the sample, unless that is 0. */
  public static void main(String[] args) {
    int status = 0;
    if (args.length == 0) {
      Demo.run(System.out);
    } else {
      status = run(args[0], Arrays.copyOfRange(args, 1, args.length));
    }
    if (status != 0) {
      System.exit(status);
    }
  }

  private static int run(String sample, String[] args) {
    return switch (sample) {
      case "logs" -> Logs.run(args, System.in, System.out, System.err, Text.hasTerminal());
      case "config" -> Config.run(args, System.out, System.err);
      case "store" -> StoreProgram.run(System.getenv(), args, System.in, System.out, System.err);
      case "bot" -> Bot.run(args, System.in, System.out, System.err);
      case "kv" -> KeysConsole.run(args);
      case "--help", "-h", "help" -> {
        System.out.print(HELP);
        yield 0;
      }
      default -> {
        System.err.print("unknown sample '" + Text.printable(sample) + "'\n\n" + HELP);
        yield 2;
      }
    };
  }
}
