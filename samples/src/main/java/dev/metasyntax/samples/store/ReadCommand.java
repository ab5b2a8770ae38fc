package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;

/** Prints a text file. It must be UTF-8, and control characters are escaped. */
@Metasyntax("read <file:subpath>")
record ReadCommand(Path file) implements Command {
  @Override
  public void run(Session session) throws IOException {
    try {
      Content.print(session.base().existing(file, Kind.FILE), session.out);
    } catch (CharacterCodingException e) {
      throw Base.refusal(file, "not UTF-8 text; 'stream' copies its bytes");
    }
  }
}
