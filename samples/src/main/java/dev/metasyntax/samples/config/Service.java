package dev.metasyntax.samples.config;

import dev.metasyntax.TypedAs;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The configuration of a web shop. */
@TypedAs(
    value =
        """
        name: required & size(1, 60);
        logLevel: defined = INFO;
        server.host: hostname | ip = 'localhost';
        server.port: port = 8080;
        server.timeout: within('1s', '5m') = '30s';
        database.url: url('postgresql', 'mysql');
        database.minConnections: ge(0) = 1;
        database.maxConnections: ge(minConnections) = 10;
        traceRate: within(0, 1) = 0;
        contact?: email;
        shipping: required & unique(country);
        shipping[].country: matches('[A-Z]{2}');
        shipping[].price: ge(0)
        """,
    coerce = true,
    relaxedKeys = true,
    strict = true)
record Service(
    String name,
    Level logLevel,
    Server server,
    Database database,
    double traceRate,
    Optional<String> contact,
    Optional<LocalDate> launch,
    Optional<Payment> payment,
    Optional<Map<String, Boolean>> features,
    List<Shipping> shipping) {
  enum Level {
    DEBUG,
    INFO,
    WARN,
    ERROR
  }

  record Server(String host, int port, Duration timeout) {}

  record Database(URI url, int minConnections, int maxConnections) {}

  record Shipping(String country, BigDecimal price) {}

  @TypedAs(tag = "type")
  sealed interface Payment {}

  @TypedAs("gateway: url('https')")
  record Card(URI gateway) implements Payment {}

  @TypedAs("days: within(1, 90) = 30")
  record Invoice(int days) implements Payment {}
}
