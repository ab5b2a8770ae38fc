package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Renames or moves a node, never over another.
 *
 * @param target The whole new path.
 */
@Metasyntax("rename <node:subpath> <target:subpath>")
record RenameCommand(Path node, Path target) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Path from = base.below(base.existing(node));
    Path to = base.vacant(target);
    if (to.startsWith(from)) {
      throw Base.refusal(node, "cannot be moved into itself");
    }
    base.requireParent(to);
    Files.move(from, to);
  }
}
