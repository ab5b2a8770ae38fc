package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;

/** Leaves the console, as Ctrl-D does. */
@Metasyntax("(exit|quit)")
record ExitCommand() implements Command {
  @Override
  public void run(Session session) {
    // The console ends when it sees this command.
  }
}
