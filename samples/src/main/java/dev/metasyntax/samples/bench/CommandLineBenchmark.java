package dev.metasyntax.samples.bench;

import dev.metasyntax.samples.bench.peers.JbockServe;
import dev.metasyntax.samples.bench.peers.PicocliServe;
import dev.metasyntax.samples.bench.peers.Serve;
import dev.metasyntax.samples.bench.peers.ServeParser;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** Arguments such as {@code -v --port 8080 --name web a.txt b.txt}. */
public class CommandLineBenchmark extends Measured {
  private static final ServeParser PARSER = new ServeParser();
  private static final JbockServe JBOCK = new JbockServe();
  private static final PicocliServe PICOCLI = new PicocliServe();

  private final String[][] lines = Inputs.commandLines();

  @Override
  void check() {
    agree(
        Stream.of(lines).map(args -> PARSER.parse(args)).toList(),
        this::metasyntax,
        this::hand,
        this::jbock,
        this::picocli);
  }

  @Benchmark
  public Serve metasyntax() {
    return PARSER.parse(lines[next()]);
  }

  @Benchmark
  public @Nullable Serve hand() {
    String[] args = lines[next()];
    boolean verbose = false;
    int port = 80;
    String name = null;
    List<String> files = new ArrayList<>(args.length);
    int i = 0;
    while (i < args.length) {
      String arg = args[i++];
      if (!arg.startsWith("-")) {
        files.add(arg);
      } else if (arg.equals("-v") || arg.equals("--verbose")) {
        verbose = true;
      } else if (i < args.length && (arg.equals("--port") || arg.equals("-p"))) {
        port = Integer.parseInt(args[i++]);
      } else if (i < args.length && (arg.equals("--name") || arg.equals("-n"))) {
        name = args[i++];
      } else {
        return null;
      }
    }
    return name == null || files.isEmpty() ? null : new Serve(verbose, port, name, files);
  }

  @Benchmark
  public Serve jbock() {
    return JBOCK.parse(lines[next()]);
  }

  @Benchmark
  @OneFork
  @Warmup(iterations = 10, time = 1)
  public Serve picocli() {
    return PICOCLI.parse(lines[next()]);
  }
}
