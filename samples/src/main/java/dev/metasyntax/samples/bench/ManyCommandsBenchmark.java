package dev.metasyntax.samples.bench;

import dev.metasyntax.Parser;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** A line's cost among 20 commands and among 500. The set-up writes and compiles them. */
@OneFork
@Warmup(iterations = 3, time = 1)
public class ManyCommandsBenchmark extends Measured {
  private static final String[] VERBS = {
    "add", "ban", "clear", "drop", "edit", "find", "get", "hide", "join", "kick",
    "list", "move", "new", "open", "pin", "rename", "set", "tag", "undo", "view"
  };
  private static final String[] NOUNS = {
    "user", "role", "note", "poll", "song", "team", "room", "rule", "task", "link", "file", "game",
    "item", "page", "quiz", "rank", "shop", "tier", "vote", "word", "zone", "card", "deck", "event",
    "feed"
  };

  /** The number of commands. */
  @Param({"20", "500"})
  public int size = 20;

  /** Whether each command is a method or a class. */
  @Param({"methods", "classes"})
  public String form = "methods";

  private final String[] lines = new String[Inputs.COUNT];
  private Parser<?> parser = new ChatParser();

  @Override
  void check() {
    parser = compile();
    Random random = new Random(17);
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      int command = random.nextInt(size);
      String user = NOUNS[random.nextInt(NOUNS.length)];
      int count = random.nextInt(1000);
      lines[i] = "!" + name(command) + " " + user + " " + count;
      expected.add("Run" + command + "[user=" + user + ", count=" + count + "]");
    }
    agree(expected, () -> parse().toString());
  }

  @Benchmark
  public Object parse() {
    return parser.parse(lines[next()]);
  }

  private static String name(int command) {
    return VERBS[command % VERBS.length]
        + NOUNS[(command % VERBS.length + command / VERBS.length) % NOUNS.length];
  }

  private Parser<?> compile() {
    StringBuilder source = new StringBuilder("import dev.metasyntax.*;\n");
    boolean classes = form.equals("classes");
    source.append("@Commands(placeholder = \"!\") public ");
    source.append(classes ? "sealed " : "").append("interface Many {\n");
    for (int i = 0; i < size; i++) {
      source.append("@Metasyntax(\"$" + name(i) + " <user> <count>\")");
      source.append((classes ? " record Run" : " void run") + i + "(String user, int count)");
      source.append(classes ? " implements Many {}\n" : ";\n");
    }
    try {
      Path folder = Files.createTempDirectory("commands");
      // Classes are loaded on demand, so they must outlive the set-up.
      Runtime.getRuntime().addShutdownHook(new Thread(() -> Tools.delete(folder)));
      Path file = Files.writeString(folder.resolve("Many.java"), source.append("}\n"));
      Tools.javac(List.of(file), folder, Tools.ownJars(), true);
      ClassLoader loader =
          new URLClassLoader(new URL[] {folder.toUri().toURL()}, Parser.class.getClassLoader());
      return (Parser<?>) loader.loadClass("ManyParser").getConstructor().newInstance();
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("cannot build " + size + " commands", e);
    }
  }
}
