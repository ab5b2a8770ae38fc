package dev.metasyntax.samples.bench;

import dev.metasyntax.Metasyntax;
import org.openjdk.jmh.annotations.Benchmark;

/** {@code test} on lines that match, for what it allocates. */
@OneFork
public class MatchTestBenchmark extends Measured {
  @Metasyntax(
      "<integer> <number> <boolean> <string> <date> <duration> <uuid> <ipv4> <port> <email> <hostname>")
  interface Scalars {}

  private static final PriceParser PRICE = new PriceParser();
  private static final ChatParser CHAT = new ChatParser();
  private static final MatchTestBenchmark_ScalarsParser SCALARS =
      new MatchTestBenchmark_ScalarsParser();

  private final String[] prices = Inputs.prices();
  private final String[] chatLines = Inputs.chatLines();
  private final String[] scalarLines = Inputs.scalarLines();

  @Override
  void check() {
    agree(always(true), this::price, this::chat, this::scalars);
  }

  @Benchmark
  public boolean price() {
    return PRICE.test(prices[next()]);
  }

  @Benchmark
  public boolean chat() {
    return CHAT.test(chatLines[next()]);
  }

  @Benchmark
  public boolean scalars() {
    return SCALARS.test(scalarLines[next()]);
  }
}
