package dev.metasyntax.samples.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.Parser;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Runs commands, and holds what they share. */
final class Session {
  static final Path HERE = Path.of("");

  /** The commands of a console, or of a pipe. */
  static final Parser<Store> PARSER = new StoreParser().without("console");

  private final Path usualFolder;
  private final Content.Producer input;
  final PrintStream out;
  private final PrintStream err;
  Path folder;
  int status;

  /**
   * Creates a session on a base folder that need not exist yet.
   *
   * @param input gives the content for a command that has none
   */
  Session(Path folder, Content.Producer input, PrintStream out, PrintStream err) {
    this.folder = folder;
    this.usualFolder = folder;
    this.input = input;
    this.out = out;
    this.err = err;
  }

  /** Returns 0 for success, 1 for the answer no, and 2 after reporting a failure. */
  int run(Store line) {
    status = 0;
    folder = line.base().orElse(usualFolder);
    try {
      decoded(line.toString());
      line.command().run(this);
      if (out.checkError()) {
        throw new IOException("the output could not be written");
      }
      return status;
    } catch (IOException e) {
      String file = e instanceof FileSystemException named ? named.getFile() : null;
      err.println("store: " + (file == null ? "" : Text.printable(file) + ": ") + Text.reason(e));
      return 2;
    }
  }

  /** Returns typed text, unless the JVM has replaced bytes of it that the locale cannot decode. */
  static String decoded(String typed) throws IOException {
    if (typed.indexOf('\uFFFD') >= 0) {
      throw new IOException("the text does not fit the locale's encoding; try LC_ALL=C.UTF-8");
    }
    return typed;
  }

  Base base() throws IOException {
    return Base.open(folder);
  }

  Path writable(Path file) throws IOException {
    Base base = base();
    Path path = base.missingOr(file, Kind.FILE);
    base.requireParent(path);
    return path;
  }

  Content.Producer content(List<String> words) {
    return words.isEmpty()
        ? input
        : draft -> draft.write((String.join(" ", words) + "\n").getBytes(UTF_8));
  }

  void make(Kind kind, Set<Path> paths) throws IOException {
    for (Path path : paths) {
      if (kind == Kind.FOLDER) {
        Files.createDirectories(path);
      } else if (Kind.of(path) == Kind.MISSING) {
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        Files.createFile(path);
      }
    }
  }

  void printNode(Base base, Path path) throws IOException {
    Kind kind = Kind.of(path);
    print(base.name(path) + (kind == Kind.FOLDER ? "/" : kind == Kind.LINK ? "@" : ""));
  }

  void print(Object line) {
    out.println(Text.printable(line));
  }
}
