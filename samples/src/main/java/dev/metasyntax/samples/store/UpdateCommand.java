package dev.metasyntax.samples.store;

import dev.metasyntax.Metasyntax;
import dev.metasyntax.TypedAs;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Replaces some text throughout a file. A failure leaves the old content.
 *
 * @param old The exact text to look for.
 * @param replacement What to put in its place.
 */
@Metasyntax("update <file:subpath> <old> <replacement>")
@TypedAs("old:!empty")
record UpdateCommand(Path file, String old, String replacement) implements Command {
  @Override
  public void run(Session session) throws IOException {
    Path path = session.base().existing(file, Kind.FILE);
    long[] count = {0};
    Content.replace(
        path,
        draft -> {
          count[0] = Content.substitute(path, old, replacement, draft);
          if (count[0] == 0) {
            throw Base.refusal(file, "does not hold that text");
          }
        });
    session.print("Replaced " + Text.count(count[0], "occurrence"));
  }
}
