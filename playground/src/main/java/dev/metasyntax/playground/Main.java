package dev.metasyntax.playground;

import dev.metasyntax.Cli;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.io.Threads;
import dev.metasyntax.playground.io.UserError;
import java.io.PrintStream;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** Starts the playground. */
public final class Main {
  private static final int CRASHED = 70;

  private Main() {}

  /** Runs a command, and ends the process with its status. */
  public static void main(String[] args) throws InterruptedException {
    AtomicInteger status = new AtomicInteger(CRASHED);
    Runnable command = () -> status.set(run(args, Terminal.ofProcess(), System.out, System.err));
    Thread thread = Threads.of("command", command);
    thread.start();
    thread.join();
    System.exit(status.get());
  }

  /**
   * Runs a command, and returns its status.
   *
   * @param help takes help pages, which are coloured only on {@link System#out} itself
   * @param mistakes likewise takes errors in the arguments
   */
  static int run(String[] args, Terminal terminal, PrintStream help, PrintStream mistakes) {
    String version =
        Objects.toString(Main.class.getPackage().getImplementationVersion(), "unknown");
    Cli.Outcome<PlaygroundCommand> outcome =
        Cli.of("metasyntax", new PlaygroundParser()).version(version).parse(args, help, mistakes);
    Optional<PlaygroundCommand> command = outcome.value();
    if (command.isEmpty()) {
      return outcome.status();
    }
    try {
      requireJdk();
      return command.get().dispatch(new Session(terminal));
    } catch (UserError e) {
      terminal.note("metasyntax: " + e.getMessage());
      return 2;
    } catch (Terminal.Closed quietly) {
      return 0;
    }
  }

  /** Asks by name, since a class that so much as mentions the compiler's types may not load. */
  private static void requireJdk() {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new UserError(
          "this needs a JDK to compile specs, but the Java in "
              + System.getProperty("java.home")
              + " has no compiler");
    }
  }
}
