package dev.metasyntax.playground.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Headless Chromium, driven through the {@code chromedriver} on the path. */
final class Browser implements AutoCloseable {
  static final String TAB = "\uE004";
  static final String ENTER = "\uE007";
  static final String CONTROL = "\uE009";
  static final String RELEASE = "\uE000";

  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final int POLLS = 1200;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver;
  private String session;

  Browser() throws IOException, InterruptedException {
    driver = new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
    BufferedReader said = new BufferedReader(new InputStreamReader(driver.getInputStream(), UTF_8));
    String port =
        said.lines().map(STARTED::matcher).filter(Matcher::find).findFirst().orElseThrow().group(1);
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--no-first-run",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // Chromium does not start as root with it.
    }
    Object wanted =
        Map.of(
            "goog:chromeOptions",
            Map.of("args", flags),
            "goog:loggingPrefs",
            Map.of("browser", "ALL"));
    session = "http://127.0.0.1:" + port + "/session";
    JsonElement made = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
    session += "/" + made.getAsJsonObject().get("sessionId").getAsString();
  }

  private JsonElement post(String path, Object body) throws IOException, InterruptedException {
    return send(request(path).POST(HttpRequest.BodyPublishers.ofString(new Gson().toJson(body))));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(session + path));
  }

  private JsonElement send(HttpRequest.Builder request) throws IOException, InterruptedException {
    HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    if (reply.statusCode() != 200) {
      throw new IOException(reply.body());
    }
    return JsonParser.parseString(reply.body()).getAsJsonObject().get("value");
  }

  private JsonElement devTools(String command, Object parameters)
      throws IOException, InterruptedException {
    return post("/goog/cdp/execute", Map.of("cmd", command, "params", parameters));
  }

  void open(String address) throws IOException, InterruptedException {
    post("/url", Map.of("url", "about:blank"));
    post("/url", Map.of("url", address));
  }

  void window(int width, int height, String scheme) throws IOException, InterruptedException {
    devTools(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    Object feature = Map.of("name", "prefers-color-scheme", "value", scheme);
    devTools("Emulation.setEmulatedMedia", Map.of("features", List.of(feature)));
  }

  /** Returns the value of an expression of JavaScript, as text. */
  String eval(String expression) throws IOException, InterruptedException {
    String script =
        "const $ = s => document.querySelector(s), $$ = s => [...document.querySelectorAll(s)];";
    return post(
            "/execute/sync",
            Map.of("script", script + "return String(" + expression + ")", "args", List.of()))
        .getAsString();
  }

  void await(String condition) throws IOException, InterruptedException {
    for (int i = 0; !eval(condition).equals("true"); i++) {
      if (i == POLLS) {
        throw new AssertionError(condition + " never held on:\n" + eval("document.body.innerText"));
      }
      Thread.sleep(50);
    }
  }

  /** Presses keys, wherever the focus is. */
  void press(String keys) throws IOException, InterruptedException {
    JsonElement focused = send(request("/element/active"));
    String id = focused.getAsJsonObject().entrySet().iterator().next().getValue().getAsString();
    post("/element/" + id + "/value", Map.of("text", keys));
  }

  /** Replaces the text of a field, as pasting does. */
  void paste(String selector, String text) throws IOException, InterruptedException {
    eval("$('" + selector + "').focus()");
    press(CONTROL + "a" + RELEASE);
    devTools("Input.insertText", Map.of("text", text));
  }

  /** Returns what the page has written to the console since the last call. */
  String console() throws IOException, InterruptedException {
    return post("/se/log", Map.of("type", "browser")).toString();
  }

  void screenshot(String name) throws IOException, InterruptedException {
    Path file = Files.createDirectories(Path.of("target/screenshots")).resolve(name + ".png");
    Files.write(file, Base64.getDecoder().decode(send(request("/screenshot")).getAsString()));
  }

  @Override
  public void close() throws IOException {
    try {
      send(request("").DELETE());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      driver.destroy();
    }
  }
}
