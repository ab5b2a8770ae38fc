package dev.metasyntax.samples.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.temporal.ChronoUnit;

/** Prints a node's kind, size and last change. */
@Metasyntax("describe <node:subpath>")
record DescribeCommand(Path node) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Base base = session.base();
    Path path = base.existing(node);
    Kind kind = Kind.of(path);
    var attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    session.print("node     " + base.name(path));
    session.print("kind     " + kind);
    if (kind == Kind.FILE) {
      session.print("size     " + Text.count(attributes.size(), "byte"));
    } else if (kind == Kind.FOLDER) {
      session.print("holds    " + Text.count(Tree.children(path).size(), "node"));
    }
    session.print(
        "changed  " + attributes.lastModifiedTime().toInstant().truncatedTo(ChronoUnit.SECONDS));
  }
}
