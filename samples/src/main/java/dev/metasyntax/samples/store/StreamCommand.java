package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;

/** Copies a file's bytes to standard output. */
@Metasyntax("stream <range> <file:subpath>")
record StreamCommand(Range range, Path file) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Content.copy(
        session.base().existing(file, Kind.FILE),
        range.offset(),
        range.length().orElse(Long.MAX_VALUE),
        session.out);
  }
}
