package dev.metasyntax.samples.bench;

import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded, varied lines that punctuation divides. Each call of a method gives the same ones. */
final class ShapeInputs {
  private final Random random = new Random(21);

  private ShapeInputs() {}

  static String[] purls() {
    return lines(
        in ->
            "pkg:"
                + in.pick(
                    "npm/%40shop/cart-widget",
                    "maven/org.example.tools/report-core",
                    "pypi/requests",
                    "golang/example.org/team/router",
                    "deb/debian/libssl3")
                + "@%d.%d.%d".formatted(in.below(20), in.below(30), in.below(10))
                + in.pick("", "", "?arch=amd64&distro=bookworm", "?classifier=sources")
                + in.pick("", "", "", "#lib/util"));
  }

  static String[] queries() {
    return lines(
        in ->
            "q="
                + in.pick("green+tea", "caf%C3%A9+au+lait", "kettle", "cups+%26+saucers")
                + "&page="
                + in.below(50)
                + in.pick("&sort=price", "&sort=rating&order=desc", "&filter=")
                + in.pick("", "&next=%2Fcart%3Fstep%3D2", "&utm_source=newsletter"));
  }

  static String[] logfmt() {
    return lines(
        in ->
            "time=2026-03-02T09:%d:%dZ".formatted(10 + in.below(50), 10 + in.below(50))
                + in.pick(" level=info", " level=warn")
                + in.pick(
                    " msg=\"request finished\"",
                    " msg=\"the cache is cold, reading from disk\"",
                    " msg=started",
                    " msg=\"no such key \\\"cart\\\"\"")
                + in.pick(" path=/api/orders", " path=/health", " method=POST path=/api/login")
                + " status=%d took=%dms".formatted(200 + 100 * in.below(4), in.below(900)));
  }

  static String[] routes() {
    return lines(
        in ->
            "/shops/%s/orders/%d/%s"
                .formatted(
                    in.pick("north", "tea-house", "harbour-street-7"),
                    in.below(1_000_000),
                    in.pick("items", "invoice", "shipping-label")));
  }

  static String[] pairs() {
    return lines(
        in ->
            IntStream.range(0, 2 + in.below(5))
                .mapToObj(
                    i -> in.pick("width", "depth", "retries", "port") + "=" + in.below(10_000))
                .collect(Collectors.joining(",")));
  }

  private static String[] lines(Function<ShapeInputs, String> line) {
    ShapeInputs inputs = new ShapeInputs();
    return Stream.generate(() -> line.apply(inputs)).limit(Inputs.COUNT).toArray(String[]::new);
  }

  private int below(int bound) {
    return random.nextInt(bound);
  }

  private String pick(String... choices) {
    return choices[below(choices.length)];
  }
}
