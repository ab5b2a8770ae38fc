package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Files;

/** Creates the base folder, unless it exists. */
@Metasyntax("init")
record InitCommand() implements Command {
  @Override
  public void run(Session session) throws IOException {
    boolean existed = Files.exists(session.folder);
    if (!existed) {
      Files.createDirectories(session.folder);
    }
    session.print(
        (existed ? "The store exists: " : "Created a store: ")
            + session.base().resolve(Session.HERE));
  }
}
