package dev.metasyntax.samples.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.metasyntax.Parser;
import dev.metasyntax.samples.text.Text;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/** Carries out commands. One that names several nodes checks them all before it changes any. */
final class Session implements Store {
  private static final Path HERE = Path.of("");

  /** The commands of a console, or of a pipe. */
  static final Parser<StoreCommand> PARSER = new StoreParser().without("console");

  private final Path usualFolder;
  private final Content.Producer input;
  private final PrintStream out;
  private final PrintStream err;
  private Path folder;
  private int status;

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
  int run(StoreCommand command) {
    status = 0;
    folder = command.base().orElse(usualFolder);
    try {
      decoded(command.toString());
      command.dispatch(this);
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

  private Base base() throws IOException {
    return Base.open(folder);
  }

  @Override
  public void init() throws IOException {
    boolean existed = Files.exists(folder);
    if (!existed) {
      Files.createDirectories(folder);
    }
    print((existed ? "The store exists: " : "Created a store: ") + base().resolve(HERE));
  }

  @Override
  public void path(Optional<Path> node) throws IOException {
    Base base = base();
    Path path = base.resolve(node.orElse(HERE));
    // Another program would follow the link out of the store.
    if (Kind.of(path) == Kind.LINK) {
      throw new Base.WrongKind(base.name(path), Kind.LINK, Kind.FILE);
    }
    print(path);
  }

  @Override
  public void describe(Path node) throws IOException {
    Base base = base();
    Path path = base.existing(node);
    Kind kind = Kind.of(path);
    var attributes = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    print("node     " + base.name(path));
    print("kind     " + kind);
    if (kind == Kind.FILE) {
      print("size     " + Text.count(attributes.size(), "byte"));
    } else if (kind == Kind.FOLDER) {
      print("holds    " + Text.count(Tree.children(path).size(), "node"));
    }
    print("changed  " + attributes.lastModifiedTime().toInstant().truncatedTo(ChronoUnit.SECONDS));
  }

  @Override
  public void exists(boolean file, boolean folder, Path node) throws IOException {
    Kind kind;
    try {
      kind = Kind.of(base().resolve(node));
    } catch (Base.WrongKind e) {
      kind = Kind.MISSING;
    }
    boolean yes = file ? kind == Kind.FILE : folder ? kind == Kind.FOLDER : kind != Kind.MISSING;
    print(yes ? "yes" : "no");
    status = yes ? 0 : 1;
  }

  @Override
  public void list(boolean recursive, Optional<Path> folder) throws IOException {
    Base base = base();
    Path start = base.existing(folder.orElse(HERE), Kind.FOLDER);
    if (recursive) {
      Tree.walk(start, path -> printNode(base, path));
    } else {
      for (Path path : Tree.children(start)) {
        printNode(base, path);
      }
    }
  }

  @Override
  public void find(String glob, Optional<Path> folder) throws IOException {
    Base base = base();
    Path start = base.existing(folder.orElse(HERE), Kind.FOLDER);
    PathMatcher matcher = Glob.compile(glob);
    status = 1;
    Tree.walk(
        start,
        path -> {
          if (matcher.matches(start.relativize(path))) {
            status = 0;
            printNode(base, path);
          }
        });
  }

  @Override
  public void read(Path file) throws IOException {
    try {
      Content.print(base().existing(file, Kind.FILE), out);
    } catch (CharacterCodingException e) {
      throw Base.refusal(file, "not UTF-8 text; 'stream' copies its bytes");
    }
  }

  @Override
  public void stream(long offset, OptionalLong length, Path file) throws IOException {
    Content.copy(base().existing(file, Kind.FILE), offset, length.orElse(Long.MAX_VALUE), out);
  }

  @Override
  public void write(Path file, List<String> words) throws IOException {
    Content.replace(writable(file), content(words));
  }

  @Override
  public void append(Path file, List<String> words) throws IOException {
    Path path = writable(file);
    Content.replace(
        path,
        draft -> {
          if (Kind.of(path) == Kind.FILE) {
            try (var old = Content.open(path)) {
              old.transferTo(draft);
            }
          }
          content(words).writeTo(draft);
        });
  }

  private Path writable(Path file) throws IOException {
    Base base = base();
    Path path = base.missingOr(file, Kind.FILE);
    base.requireParent(path);
    return path;
  }

  private Content.Producer content(List<String> words) {
    return words.isEmpty()
        ? input
        : draft -> draft.write((String.join(" ", words) + "\n").getBytes(UTF_8));
  }

  @Override
  public void update(Path file, String old, String replacement) throws IOException {
    Path path = base().existing(file, Kind.FILE);
    long[] count = {0};
    Content.replace(
        path,
        draft -> {
          count[0] = Content.substitute(path, old, replacement, draft);
          if (count[0] == 0) {
            throw Base.refusal(file, "does not hold that text");
          }
        });
    print("Replaced " + Text.count(count[0], "occurrence"));
  }

  @Override
  public void create(String kind, List<Path> nodes) throws IOException {
    Base base = base();
    // Sorted, so that a folder is made before those in it.
    Set<Path> paths = new TreeSet<>();
    for (Path node : nodes) {
      paths.add(base.vacant(node));
    }
    for (Path path : paths) {
      if (kind(kind) == Kind.FILE || !paths.contains(path.getParent())) {
        base.requireParent(path);
      }
    }
    make(kind(kind), paths);
  }

  @Override
  public void ensure(String kind, List<Path> nodes) throws IOException {
    Base base = base();
    Set<Path> paths = new TreeSet<>();
    for (Path node : nodes) {
      paths.add(base.missingOr(node, kind(kind)));
    }
    for (Path path : paths) {
      for (Path above = path.getParent(); above != null; above = above.getParent()) {
        if (kind(kind) == Kind.FILE && paths.contains(above)) {
          throw Base.refusal(base.name(above), "cannot be both a file and a folder");
        }
      }
    }
    make(kind(kind), paths);
  }

  private static Kind kind(String word) {
    return word.equals("file") ? Kind.FILE : Kind.FOLDER;
  }

  private static void make(Kind kind, Set<Path> paths) throws IOException {
    for (Path path : paths) {
      if (kind == Kind.FOLDER) {
        Files.createDirectories(path);
      } else if (Kind.of(path) == Kind.MISSING) {
        Files.createDirectories(Objects.requireNonNull(path.getParent()));
        Files.createFile(path);
      }
    }
  }

  @Override
  public void delete(boolean recursive, boolean force, List<Path> nodes) throws IOException {
    Base base = base();
    Set<Path> paths = new LinkedHashSet<>();
    for (Path node : nodes) {
      paths.add(base.below(force ? base.resolve(node) : base.existing(node)));
    }
    for (Path path : paths) {
      if (!recursive && Kind.of(path) == Kind.FOLDER && !paths.containsAll(Tree.children(path))) {
        throw Base.refusal(base.name(path), "not empty; -r deletes it with all that is in it");
      }
    }
    for (Path path : paths) {
      Tree.delete(path);
    }
  }

  @Override
  public void rename(Path node, Path target) throws IOException {
    Base base = base();
    Path from = base.below(base.existing(node));
    Path to = base.vacant(target);
    if (to.startsWith(from)) {
      throw Base.refusal(node, "cannot be moved into itself");
    }
    base.requireParent(to);
    Files.move(from, to);
  }

  @Override
  public void help(Optional<String> command) throws IOException {
    if (command.isPresent()
        && PARSER.suggest("").stream().noneMatch(word -> word.text().equals(command.get()))) {
      throw Base.refusal(command.get(), "no such command; 'help' lists them");
    }
    out.println(PARSER.help("", command.stream().toArray(String[]::new)).stripTrailing());
  }

  @Override
  public void console() {
    // The program opens one before there is a session.
  }

  @Override
  public void exit() {
    // The console ends when it sees this command.
  }

  private void printNode(Base base, Path path) throws IOException {
    Kind kind = Kind.of(path);
    print(base.name(path) + (kind == Kind.FOLDER ? "/" : kind == Kind.LINK ? "@" : ""));
  }

  private void print(Object line) {
    out.println(Text.printable(line));
  }
}
