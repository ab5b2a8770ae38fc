package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Creates missing nodes and their parents. */
@Metasyntax("ensure <kind:'file'|'folder'> <nodes:subpath...>")
record EnsureCommand(String kind, List<Path> nodes) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Kind kind = Kind.named(this.kind);
    Base base = session.base();
    Set<Path> paths = new TreeSet<>();
    for (Path node : nodes) {
      paths.add(base.missingOr(node, kind));
    }
    for (Path path : paths) {
      for (Path above = path.getParent(); above != null; above = above.getParent()) {
        if (kind == Kind.FILE && paths.contains(above)) {
          throw Base.refusal(base.name(above), "cannot be both a file and a folder");
        }
      }
    }
    session.make(kind, paths);
  }
}
