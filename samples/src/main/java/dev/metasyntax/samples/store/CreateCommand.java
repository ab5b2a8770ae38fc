package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Creates new, empty files or folders. */
@Metasyntax("create <kind:'file'|'folder'> <nodes:subpath...>")
record CreateCommand(String kind, List<Path> nodes) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Kind kind = Kind.named(this.kind);
    Base base = session.base();
    // Sorted, so that a folder is made before those in it.
    Set<Path> paths = new TreeSet<>();
    for (Path node : nodes) {
      paths.add(base.vacant(node));
    }
    for (Path path : paths) {
      if (kind == Kind.FILE || !paths.contains(path.getParent())) {
        base.requireParent(path);
      }
    }
    session.make(kind, paths);
  }
}
