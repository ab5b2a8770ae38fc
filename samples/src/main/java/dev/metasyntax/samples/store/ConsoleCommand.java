package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;

/** Opens a console, as no arguments at all do. It runs piped commands too. */
@Metasyntax("console")
record ConsoleCommand() implements Command {
  @Override
  public void run(Session session) {
    // The program opens one before there is a session.
  }
}
