package dev.metasyntax.playground.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.values.ValueJson;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** Serves the page on loopback, and answers nobody but that page. */
public final class Server implements AutoCloseable {
  private static final int MOST_BYTES = 1 << 20;
  private static final Duration PATIENCE = Duration.ofSeconds(20);
  private static final int THREADS = 4;

  /**
   * A hostile site can point its own name at loopback, and the browser then sends that name. The
   * port is free, since that of a tunnel differs from ours.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(?:localhost|127\\.0\\.0\\.1|\\[::1])(?::\\d{1,5})?");

  private static final Map<String, String> FILES =
      Map.of(
          "/index.html", "text/html",
          "/page.css", "text/css",
          "/page.js", "text/javascript",
          "/results.js", "text/javascript",
          "/diagram.js", "text/javascript",
          "/examples.js", "text/javascript",
          "/icon.svg", "image/svg+xml");

  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final HttpServer http;
  private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
  private final Worker<Workbench> worker = new Worker<>(Workbench::new, PATIENCE);

  private Server(HttpServer http) {
    this.http = http;
  }

  /** Serves until the process is ended. */
  public static int serve(int port, Terminal terminal) {
    try (Server server = start(port)) {
      terminal.println("The playground is at " + server.address() + " (Ctrl-C ends it)");
      server.warmUp();
      Thread.currentThread().join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  /** Starts to listen; on any free port if it is zero. */
  public static Server start(int port) {
    // The JDK's server has no other way to drop a slow request, or to send small replies at once.
    System.setProperty("sun.net.httpserver.maxReqTime", "10");
    System.setProperty("sun.net.httpserver.maxRspTime", "60");
    System.setProperty("sun.net.httpserver.nodelay", "true");
    try {
      InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
      Server server = new Server(HttpServer.create(new InetSocketAddress(loopback, port), 0));
      server.http.createContext("/", server::handle);
      server.http.setExecutor(server.threads);
      server.http.start();
      return server;
    } catch (IOException e) {
      throw new UserError(
          "cannot listen on port " + port + ": " + e.getMessage() + "; pick another with --port");
    }
  }

  /** Returns the address of the page. */
  public String address() {
    return "http://127.0.0.1:" + http.getAddress().getPort() + "/";
  }

  /** Compiles while the user opens the page, so that their first edits meet a warm compiler. */
  private void warmUp() {
    for (int round = 0; round < Workbench.WARM_UP_ROUNDS; round++) {
      int number = round;
      try {
        worker.call(bench -> bench.exercise(number));
      } catch (HttpRefusal busyMachine) {
        return;
      }
    }
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      try {
        guard(exchange.getRequestHeaders());
        route(exchange);
      } catch (HttpRefusal refusal) {
        String message = Objects.requireNonNull(refusal.getMessage());
        send(exchange, refusal.status(), "text/plain", (message + "\n").getBytes(UTF_8));
      }
    }
  }

  private static void guard(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !OWN_HOST.matcher(hosts.get(0)).matches()) {
      throw new HttpRefusal(403, "The playground answers only as localhost or 127.0.0.1.");
    }
    // A browser names the origin of every POST.
    String own = "http://" + hosts.get(0);
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(own::equalsIgnoreCase)) {
      throw new HttpRefusal(403, "The playground answers only its own page.");
    }
  }

  private void route(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    String file = path.equals("/") ? "/index.html" : path;
    String type = FILES.get(file);
    if (type != null) {
      require(exchange, "GET");
      try (InputStream in = Server.class.getResourceAsStream(file.substring(1))) {
        send(exchange, 200, type, Objects.requireNonNull(in).readAllBytes());
      }
    } else if (path.equals("/try") || path.equals("/guess")) {
      require(exchange, "POST");
      Request request = Request.of(body(exchange));
      byte[] reply =
          worker.call(
              bench ->
                  ValueJson.of(path.equals("/try") ? bench.answer(request) : bench.guess(request)));
      send(exchange, 200, "application/json", reply);
    } else {
      throw new HttpRefusal(404, "There is no such page.");
    }
  }

  private static void require(HttpExchange exchange, String method) {
    if (!exchange.getRequestMethod().equals(method)) {
      exchange.getResponseHeaders().set("Allow", method);
      throw new HttpRefusal(405, "This address takes only " + method + ".");
    }
  }

  private static String body(HttpExchange exchange) throws IOException {
    InputStream in = exchange.getRequestBody();
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      // A browser that is still sending would miss the reply. maxReqTime bounds this.
      in.transferTo(OutputStream.nullOutputStream());
      throw new HttpRefusal(
          413, "The page takes at most 1 MB. For a whole file, use the command try.");
    }
    return new String(bytes, UTF_8);
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    Headers headers = exchange.getResponseHeaders();
    headers.set("Content-Type", type + "; charset=utf-8");
    headers.set("Content-Security-Policy", POLICY);
    headers.set("X-Content-Type-Options", "nosniff");
    headers.set("Referrer-Policy", "same-origin");
    headers.set("Cache-Control", "no-store");
    boolean headOnly = exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, headOnly ? -1 : body.length);
    if (!headOnly) {
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
    worker.close();
  }
}
