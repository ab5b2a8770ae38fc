package dev.metasyntax.samples.bench;

import static com.google.common.labs.parse.Parser.consecutive;
import static com.google.common.labs.parse.Parser.digits;
import static com.google.common.labs.parse.Parser.sequence;
import static com.google.common.labs.parse.Parser.string;
import static com.google.common.labs.parse.Parser.word;

import com.google.common.labs.parse.Parser;
import dev.metasyntax.Metasyntax;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;

/**
 * A route and a list of pairs, beside the combinators of mug's dot-parse. Those need JDK 25, so
 * only the profile {@code mug} compiles this class.
 */
public class MugBenchmark extends Measured {
  /** The path of a request. */
  @Metasyntax("/shops/<shop:any>/orders/<order:digits>/<part:any>")
  public record Route(String shop, long order, String part) {}

  /** One of the settings. */
  public record Pair(String key, int value) {}

  /** Settings with commas between them. */
  @Metasyntax("<pairs:(<key:word>=<value:digits>)... by ','>")
  public record Pairs(List<Pair> pairs) {}

  private static final MugBenchmark_RouteParser ROUTE = new MugBenchmark_RouteParser();
  private static final MugBenchmark_PairsParser PAIRS = new MugBenchmark_PairsParser();

  private static final Parser<Route> MUG_ROUTE =
      sequence(
          string("/shops/").then(consecutive(c -> c != '/' && c > ' ', "shop")),
          string("/orders/").then(digits()).map(Long::parseLong),
          string("/").then(consecutive(c -> c > ' ', "part")),
          Route::new);
  private static final Parser<Pairs> MUG_PAIRS =
      sequence(word().followedBy("="), digits().map(Integer::parseInt), Pair::new)
          .atLeastOnceDelimitedBy(",")
          .map(Pairs::new);

  private final String[] routes = ShapeInputs.routes();
  private final String[] pairs = ShapeInputs.pairs();

  @Override
  void check() {
    agree(Stream.of(routes).map(ROUTE::parse).toList(), this::routeMetasyntax, this::routeMug);
    agree(Stream.of(pairs).map(PAIRS::parse).toList(), this::pairsMetasyntax, this::pairsMug);
  }

  @Benchmark
  public Object routeMetasyntax() {
    return ROUTE.parse(routes[next()]);
  }

  @Benchmark
  public Object routeMug() {
    return MUG_ROUTE.parse(routes[next()]);
  }

  @Benchmark
  public Object pairsMetasyntax() {
    return PAIRS.parse(pairs[next()]);
  }

  @Benchmark
  public Object pairsMug() {
    return MUG_PAIRS.parse(pairs[next()]);
  }
}
