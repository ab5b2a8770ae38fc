package dev.metasyntax.samples.logs;

import dev.metasyntax.Parser;
import dev.metasyntax.samples.text.Text;
import java.io.PrintStream;
import java.math.BigInteger;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** Who asked a web server for what, and what failed. */
final class AccessSummary implements Summary<AccessRecord> {
  private static final Parser<RequestRecord> REQUEST = new RequestParser();

  private final Predicate<AccessRecord> wanted;
  private final Span<OffsetDateTime> span = new Span<>();
  private final Ranking statuses = new Ranking("Statuses");
  private final Ranking paths = new Ranking("Most requested");
  private final Ranking failures = new Ranking("Most often failed");
  private final Ranking clients = new Ranking("Busiest clients");
  private long requests;
  private BigInteger bytes = BigInteger.ZERO;

  AccessSummary(Predicate<AccessRecord> wanted) {
    this.wanted = wanted;
  }

  @Override
  public Parser<AccessRecord> parser() {
    return new AccessParser();
  }

  @Override
  public void add(AccessRecord entry) {
    if (!wanted.test(entry)) {
      return;
    }
    requests++;
    bytes = bytes.add(BigInteger.valueOf(entry.bytes().orElse(0)));
    span.add(entry.time());
    statuses.add(Integer.toString(entry.status()));
    clients.add(entry.client());
    String path = request(entry).map(http -> http.method() + " " + path(http)).orElse("(not HTTP)");
    paths.add(path);
    if (entry.status() >= 400) {
      failures.add(entry.status() + " " + path);
    }
  }

  /** Returns the request of a line, unless the client did not speak HTTP. */
  static Optional<RequestRecord> request(AccessRecord entry) {
    return REQUEST.exec(entry.request());
  }

  static String path(RequestRecord request) {
    int query = request.target().indexOf('?');
    return query < 0 ? request.target() : request.target().substring(0, query);
  }

  @Override
  public void print(PrintStream out, int top) {
    if (requests == 0) {
      out.println("No request matches.");
      return;
    }
    out.printf(Locale.ROOT, "%s and %,d bytes %s%n", Text.count(requests, "request"), bytes, span);
    statuses.print(out, Integer.MAX_VALUE);
    paths.print(out, top);
    failures.print(out, top);
    clients.print(out, top);
  }
}
