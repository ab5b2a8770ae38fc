package dev.metasyntax.samples.bench;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/** One of twenty chat commands. */
public class ChatBenchmark extends Measured {
  private static final ChatParser PARSER = new ChatParser();
  private static final ChatByCloud CLOUD = new ChatByCloud();

  private final String[] lines = Inputs.chatLines();

  @Override
  void check() {
    agree(
        Stream.of(lines).map(PARSER::parse).toList(),
        this::metasyntax,
        this::hand,
        this::split,
        this::regex,
        this::cloud);
  }

  @Benchmark
  public Object metasyntax() {
    return PARSER.parse(lines[next()]);
  }

  @Benchmark
  public @Nullable Object hand() {
    return ChatByHand.scan(lines[next()]);
  }

  @Benchmark
  public @Nullable Object split() {
    return ChatByHand.split(lines[next()]);
  }

  @Benchmark
  public @Nullable Object regex() {
    return ChatByRegex.parse(lines[next()]);
  }

  @Benchmark
  @OneFork
  @Warmup(iterations = 10, time = 1)
  public @Nullable Object cloud() {
    return CLOUD.parse(lines[next()]);
  }
}
