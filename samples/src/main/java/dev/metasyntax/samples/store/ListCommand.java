package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Lists a folder.
 *
 * @param folder Without it, the base.
 */
@Metasyntax("list <depth> [folder:subpath]")
record ListCommand(Depth depth, Optional<Path> folder) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Path start = base.existing(folder.orElse(Session.HERE), Kind.FOLDER);
    if (depth.recursive()) {
      Tree.walk(start, path -> session.printNode(base, path));
    } else {
      for (Path path : Tree.children(start)) {
        session.printNode(base, path);
      }
    }
  }
}
