package dev.metasyntax.jakarta;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.jakarta.Shop.Orders.Problem;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.bind.validation.BindValidationException;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import tools.jackson.databind.json.JsonMapper;

/** Runs {@link Shop} with Hibernate Validator and a Tomcat that listens on loopback only. */
class SpringTest {
  private static final JsonMapper JSON = new JsonMapper();
  private static final HttpClient HTTP =
      HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();

  private static ConfigurableApplicationContext shop;

  @BeforeAll
  static void start() {
    shop = run("--mail.host=mail.example", "--mail.ports=25,587");
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  private static ConfigurableApplicationContext run(String... arguments) {
    return new SpringApplicationBuilder(Shop.class)
        .properties(
            "server.address=127.0.0.1",
            "server.port=0",
            "spring.main.banner-mode=off",
            "logging.level.root=off")
        .run(arguments);
  }

  @Test
  void aRequestBodyIsAnsweredAsTheManualShows() throws Exception {
    List<String> shown = blocks("json");

    HttpResponse<String> refused = post("/orders", shown.get(0));

    assertEquals(400, refused.statusCode());
    assertEquals(JSON.readTree(shown.get(1)), JSON.readTree(refused.body()));
    assertEquals("placed", post("/orders", shown.get(0).replace(": 0", ": 1")).body());
  }

  @Test
  void theManualQuotesTheApplication() throws IOException {
    String code =
        Files.readString(Path.of("src/test/java/dev/metasyntax/jakarta/Shop.java"))
            + Files.readString(Path.of("src/test/java/dev/metasyntax/jakarta/JacksonTest.java"));

    assertTrue(blocks("java").size() > 3);
    for (String block : blocks("java")) {
      assertTrue(code.replaceAll("\\s", "").contains(block.replaceAll("\\s", "")), block);
    }
  }

  @Test
  void everyKindOfPathIsAFieldError() throws Exception {
    assertEquals("sent", post("/parcels", parcel(Map.of())).body());
    Map<String, Object> faults = new HashMap<>();
    faults.put("firstName", "Augusta");
    faults.put("grid", List.of(List.of(1), List.of(1, 1, 0)));
    faults.put("codes", List.of(0));
    faults.put("sizes", List.of(1, 0, 1, 1));
    faults.put("labels", Map.of("a.b", " "));
    faults.put("bins", Map.of("top", Map.of("qty", 0)));
    faults.put("byId", Map.of(new UUID(0, 1), 0));
    faults.put("gift", null);
    faults.put("spare", List.of(0));
    faults.put("scale", Map.of("grams", 10));

    assertEquals(
        List.of(
            "bins[top].qty rule.gt",
            "byId rule.gt",
            "codes[] rule.gt",
            "firstName rule.le",
            "gift rule.gt",
            "grid[1][2] rule.gt",
            "labels[a.b] rule.not-blank",
            "scale.grams rule.le",
            "sizes[1] rule.gt",
            "spare[0] rule.gt",
            "weight rule.le"),
        problems(post("/parcels", parcel(faults))).stream()
            .map(problem -> problem.field() + " " + problem.code())
            .sorted()
            .toList());
  }

  @Test
  void aRuleOnTheWholeObjectIsAGlobalError() throws Exception {
    Shop.Line tea = new Shop.Line("tea", 1);
    String basket = JSON.writeValueAsString(new Shop.Basket(null, null, List.of(tea, tea)));

    assertEquals(
        List.of(" rule.at-least-one", "lines[1].sku rule.unique-by"),
        problems(post("/baskets", basket)).stream()
            .map(problem -> problem.field() + " " + problem.code())
            .sorted()
            .toList());
  }

  @Test
  void aMapKeyStaysText() throws Exception {
    for (String key : ProvidersTest.KEYS) {
      String body = parcel(Map.of("bins", Map.of(key, Map.of("qty", 0))));

      Problem problem = problems(post("/parcels", body)).get(0);

      assertEquals("Expected <bins." + key + ".qty> to be greater than <0>", problem.message());
      assertTrue(List.of("bins", "bins[" + key + "].qty").contains(problem.field()), key);
    }
  }

  @Test
  void queryParametersAreChecked() throws Exception {
    assertEquals(
        List.of(
            new Problem(
                "ports[1]", "rule.port", "Expected <ports[1]> to be a port from 1 to 65535")),
        problems(send(request("/mail?host=a.example&ports=1,0"))));
  }

  @Test
  void aMethodParameterIsChecked() {
    Shop.Warehouse warehouse = shop.getBean(Shop.Warehouse.class);
    Shop.Order sound = new Shop.Order("a@shop.example", List.of());
    Shop.Order broken = new Shop.Order("a@shop.example", List.of(new Shop.Line("tea", 0)));

    assertEquals(1, warehouse.pack(List.of(sound)));
    ConstraintViolation<?> violation =
        assertThrows(
                ConstraintViolationException.class, () -> warehouse.pack(List.of(sound, broken)))
            .getConstraintViolations()
            .iterator()
            .next();
    assertEquals("pack.arg0[1].lines[0].qty", violation.getPropertyPath().toString());
    assertEquals(List.of(1, 99), Reasons.of(violation).orElseThrow().arguments());
  }

  @Test
  void brokenConfigurationStopsTheStart() {
    assertEquals(List.of(25, 587), shop.getBean(Shop.Mail.class).ports());

    Exception failure =
        assertThrows(
            RuntimeException.class,
            () ->
                run(
                    "--spring.main.web-application-type=none",
                    "--mail.host=a b",
                    "--mail.ports[0]=25",
                    "--mail.ports[1]=70000"));

    assertEquals(
        List.of(
            "host: Expected <host> to be a host name",
            "ports[1]: Expected <ports[1]> to be a port from 1 to 65535"),
        assertInstanceOf(BindValidationException.class, NestedExceptionUtils.getRootCause(failure))
            .getValidationErrors()
            .getAllErrors()
            .stream()
            .map(Shop.Orders::problem)
            .map(problem -> problem.field() + ": " + problem.message())
            .sorted()
            .toList());
  }

  /** Returns a sound parcel with some changes. */
  private static String parcel(Map<String, Object> changes) {
    Map<String, Object> parcel = new HashMap<>();
    Stream.of("grid", "codes", "sizes").forEach(key -> parcel.put(key, List.of()));
    parcel.putAll(Map.of("firstName", "Ada", "gift", Map.of("qty", 1), "scale", Map.of()));
    parcel.putAll(changes);
    return JSON.writeValueAsString(parcel);
  }

  private static List<Problem> problems(HttpResponse<String> response) {
    assertEquals(400, response.statusCode(), response.body());
    return List.of(JSON.readValue(response.body(), Problem[].class));
  }

  private static HttpResponse<String> post(String path, String body) throws Exception {
    return send(
        request(path)
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body)));
  }

  private static HttpRequest.Builder request(String path) {
    String port = shop.getEnvironment().getProperty("local.server.port");
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("../docs/frameworks.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }
}
