package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Creates or replaces a file. A failure leaves the old content.
 *
 * @param words One line of text; without it, the text is read from standard input.
 */
@Metasyntax("write <file:subpath> [words:text...]")
record WriteCommand(Path file, List<String> words) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Content.replace(session.writable(file), session.content(words));
  }
}
