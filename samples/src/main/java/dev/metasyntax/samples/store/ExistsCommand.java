package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Prints yes, or no with exit status 1.
 *
 * @param file It must be a file.
 * @param folder It must be a folder.
 */
@Metasyntax("exists [--file | --folder] <node:subpath>")
record ExistsCommand(boolean file, boolean folder, Path node) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Kind kind;
    try {
      kind = Kind.of(session.base().resolve(node));
    } catch (Base.WrongKind e) {
      kind = Kind.MISSING;
    }
    boolean yes = file ? kind == Kind.FILE : folder ? kind == Kind.FOLDER : kind != Kind.MISSING;
    session.print(yes ? "yes" : "no");
    session.status = yes ? 0 : 1;
  }
}
