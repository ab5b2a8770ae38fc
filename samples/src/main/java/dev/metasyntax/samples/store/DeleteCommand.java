package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Deletes files, links and empty folders.
 *
 * @param force Pass over nodes that do not exist.
 */
@Metasyntax("delete <depth> [-f/--force] <nodes:subpath...>")
record DeleteCommand(Depth depth, boolean force, List<Path> nodes) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Set<Path> paths = new LinkedHashSet<>();
    for (Path node : nodes) {
      paths.add(base.below(force ? base.resolve(node) : base.existing(node)));
    }
    for (Path path : paths) {
      if (!depth.recursive()
          && Kind.of(path) == Kind.FOLDER
          && !paths.containsAll(Tree.children(path))) {
        throw Base.refusal(base.name(path), "not empty; -r deletes it with all that is in it");
      }
    }
    for (Path path : paths) {
      Tree.delete(path);
    }
  }
}
