package dev.metasyntax.samples.bench;

import dev.metasyntax.Commands;
import dev.metasyntax.CustomType;
import dev.metasyntax.Metasyntax;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** What it costs to make a parser for each message, with its sender, and not to keep one. */
@Warmup(iterations = 3, time = 1)
public class ContextBenchmark extends Measured {
  record Sender(String name) {}

  @Commands(placeholder = "!", context = Sender.class)
  interface Game {
    @CustomType(name = "player", base = "text")
    static String player(String name, Sender sender) {
      return name.equals("me") ? sender.name() : name;
    }

    @Metasyntax("$heal <who:player>")
    void heal(String who);

    @Metasyntax("$pay <who:player> <amount>")
    void pay(String who, int amount);

    @Metasyntax("$ban <who:player> [reason:rest]")
    void ban(String who, Optional<String> reason);

    @Metasyntax("$roll <dice> <sides>")
    void roll(int dice, int sides);
  }

  private static final String[] LINES = {
    "!heal me", "!pay steve 250", "!ban alex too much spam", "!roll 2 20"
  };

  private final String[] lines =
      new Random(17)
          .ints(Inputs.COUNT, 0, LINES.length)
          .mapToObj(i -> LINES[i])
          .toArray(String[]::new);

  private Sender sender = new Sender("");
  private ContextBenchmark_GameParser parser = new ContextBenchmark_GameParser(sender);

  @Override
  void check() {
    sender = new Sender("ann");
    parser = new ContextBenchmark_GameParser(sender);
    agree(Stream.of(lines).map(parser::parse).toList(), this::metasyntax, this::fresh);
  }

  /** Parses with a parser that is kept. */
  @Benchmark
  public Object metasyntax() {
    return parser.parse(lines[next()]);
  }

  @Benchmark
  public Object fresh() {
    return new ContextBenchmark_GameParser(sender).parse(lines[next()]);
  }
}
