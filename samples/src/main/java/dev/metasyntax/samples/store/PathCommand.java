package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Prints a node's full path. It need not exist.
 *
 * @param node Without it, the base.
 */
@Metasyntax("path [node:subpath]")
record PathCommand(Optional<Path> node) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Path path = base.resolve(node.orElse(Session.HERE));
    // Another program would follow the link out of the store.
    if (Kind.of(path) == Kind.LINK) {
      throw new Base.WrongKind(base.name(path), Kind.LINK, Kind.FILE);
    }
    session.print(path);
  }
}
