package dev.metasyntax.samples.bench;

import dev.metasyntax.samples.logs.AccessParser;
import org.openjdk.jmh.annotations.Benchmark;

/** Lines that do not match: given to {@code exec}, to {@code test} and to the regex. */
@OneFork
public class MismatchBenchmark extends Measured {
  private static final PriceParser PRICE = new PriceParser();
  private static final ChatParser CHAT = new ChatParser();
  private static final AccessParser LOG = new AccessParser();

  private final String[] prices = Inputs.notPrices();
  private final String[] chatLines = Inputs.notChatLines();
  private final String[] logLines = Inputs.notLogLines();

  @Override
  void check() {
    agree(always(false), this::priceTest, this::priceMetasyntax, this::priceRegex);
    agree(always(false), this::chatTest, this::chatMetasyntax, this::chatRegex);
    agree(always(false), this::logTest, this::logMetasyntax, this::logRegex);
  }

  @Benchmark
  public boolean priceTest() {
    return PRICE.test(prices[next()]);
  }

  @Benchmark
  public boolean priceMetasyntax() {
    return PRICE.exec(prices[next()]).isPresent();
  }

  @Benchmark
  public boolean priceRegex() {
    return PriceBenchmark.PATTERN.matcher(prices[next()]).matches();
  }

  @Benchmark
  public boolean chatTest() {
    return CHAT.test(chatLines[next()]);
  }

  @Benchmark
  public boolean chatMetasyntax() {
    return CHAT.exec(chatLines[next()]).isPresent();
  }

  @Benchmark
  public boolean chatRegex() {
    return ChatByRegex.parse(chatLines[next()]) != null;
  }

  @Benchmark
  public boolean logTest() {
    return LOG.test(logLines[next()]);
  }

  @Benchmark
  public boolean logMetasyntax() {
    return LOG.exec(logLines[next()]).isPresent();
  }

  @Benchmark
  public boolean logRegex() {
    return LogByRegex.ACCESS.matcher(logLines[next()]).matches();
  }
}
