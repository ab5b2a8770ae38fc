package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Optional;

/**
 * Lists the nodes that match a glob.
 *
 * @param glob Such as '*.txt', which matches names at any depth, or 'notes/**', which has a slash
 *     and so matches paths.
 * @param folder Where to look; without it, the base.
 */
@Metasyntax("find <glob> [in <folder:subpath>]")
record FindCommand(String glob, Optional<Path> folder) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Path start = base.existing(folder.orElse(Session.HERE), Kind.FOLDER);
    PathMatcher matcher = Glob.compile(glob);
    session.status = 1;
    Tree.walk(
        start,
        path -> {
          if (matcher.matches(start.relativize(path))) {
            session.status = 0;
            session.printNode(base, path);
          }
        });
  }
}
