package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Adds to a file, or creates it. A failure leaves the old content.
 *
 * @param words One line of text; without it, the text is read from standard input.
 */
@Metasyntax("append <file:subpath> [words:text...]")
record AppendCommand(Path file, List<String> words) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Path path = session.writable(file);
    Content.replace(
        path,
        draft -> {
          if (Kind.of(path) == Kind.FILE) {
            try (var old = Content.open(path)) {
              old.transferTo(draft);
            }
          }
          session.content(words).writeTo(draft);
        });
  }
}
