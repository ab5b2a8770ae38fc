package dev.metasyntax.samples.config;

import static dev.metasyntax.samples.Run.assertHolds;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.samples.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigTest {
  @TempDir Path folder;

  private Run override(byte[] json) throws IOException {
    return override("more.json", json, Map.of());
  }

  private Run override(String name, String text) throws IOException {
    return override(name, text.getBytes(UTF_8), Map.of());
  }

  private Run override(String name, byte[] bytes, Map<String, String> environment)
      throws IOException {
    Path base = folder.resolve("service.json");
    try (var in = Config.class.getResourceAsStream("service.json")) {
      Files.write(base, in.readAllBytes());
    }
    String[] args = {base.toString(), Files.write(folder.resolve(name), bytes).toString()};
    return Run.of((out, err) -> Config.run(args, environment, out, err));
  }

  private Run override(String json) throws IOException {
    return override(json.replace('\'', '"').getBytes(UTF_8));
  }

  @Test
  void theExamplesShowAResultAndEveryViolation() {
    assertHolds(
        Run.of((out, err) -> Config.run(new String[0], out, err)).out(),
        "Server[host=shop.example, port=8443, timeout=PT1M30S]",
        "Card[gateway=https://pay.example/v2]",
        "{dark-mode=true}",
        "<SHOP_SERVER_TIMEOUT>",
        "url=postgresql://db.example/shop, minConnections=2, maxConnections=50",
        "7 violations",
        "<server.hots>",
        "<logLevel>",
        "<server.port>",
        "<database.maxConnections>",
        "<shipping[0].country>",
        "<shipping[0].price>");
  }

  @Test
  void anOverrideKeepsTheBaseAndTheDefaultsBesideIt() throws IOException {
    Run run = override("{'server': {'port': 81}}");
    assertEquals(0, run.status());
    assertHolds(run.out(), "Café shop", "host=localhost, port=81", "price=4.90");
  }

  @Test
  void decimalsAreExactOrRefused() throws IOException {
    String digits = "0.12345678901234567890123";
    assertHolds(
        override("{'shipping': [{'country': 'DE', 'price': " + digits + "}]}").out(),
        "price=" + digits + "]");
    assertHolds(override("{'traceRate': " + digits + "}").err(), "<traceRate>", "without loss");
    assertEquals(1, override("{'server': {'port': 80.5}}").status());
  }

  @Test
  void aMisspeltKeyIsAViolation() throws IOException {
    Run run = override("{'shipping': [{'country': 'DE', 'price': 1, 'prize': 2}]}");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertHolds(run.err(), "<shipping[0].prize> to be a known key; did you mean 'price'?");
  }

  @Test
  void theEnvironmentWinsAndItsOtherVariablesAreLeftAlone() throws IOException {
    Run run =
        override(
            "a.properties",
            "server.port=1\npayment.type=invoice".getBytes(UTF_8),
            Map.of("SHOP_SERVER_PORT", "2", "SHOP_PAYMENT_DAYS", "7", "SERVER_PORT", "x"));
    assertHolds(run.out(), "port=2,", "Invoice[days=7]");
  }

  @Test
  void yamlValuesAreReadAsTheMembersTypesAndNotGuessed() throws IOException {
    assertHolds(
        override(
                "a.yml", "name: 1.10\nserver: {port: 0443}\nshipping: [{country: NO, price: 4.90}]")
            .out(),
        "1.10\n",
        "port=443,",
        "country=NO, price=4.90");
    assertEquals(0, override("a.yml", "# nothing yet").status());
  }

  @Test
  void malformedYamlAndPropertiesAreClearErrors() throws IOException {
    assertHolds(
        override("a.yml", "name: a\nname: b").err(), "line 2, column 1: found duplicate key name");
    assertHolds(override("a.yml", "- a").err(), "expected a YAML mapping");
    assertHolds(override("a.yml", "a: !!int x").err(), "not valid YAML");
    assertHolds(override("a.properties", "name=a\nname=b").err(), "the key 'name' is given twice");
    assertHolds(override("a.toml", "").err(), "expected a name that ends in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'a': {'b': 1, 'b': 2}} | Duplicate field 'b'
          {} {}                   | line 1, column 2: the JSON object ends here, but more content follows
          {} ]                    | more content follows
          [1]                     | expected a JSON object, which starts with '{'
          null                    | expected a JSON object, which starts with '{'
          ""                      | the file is empty; expected a JSON object
          {'a': 1,                | the file ends before the JSON is complete
          {'a': 1,}               | JSON allows no comma after the last
          {'a': [1,]}             | JSON allows no comma after the last
          {'a': NaN}              | Non-standard token 'NaN'
          {'a': 1e9999999999}     | the number is out of range
          """)
  void malformedFilesAreClearErrors(String json, String message) throws IOException {
    Run run = override(json);
    assertEquals(2, run.status());
    assertHolds(run.err(), "more.json: ", message + "\n");
  }

  @Test
  void unicodeIsReadAndOtherBytesAreRefused() throws IOException {
    String json = "{\r\n\"name\": \"Thé\"}";
    for (var charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      assertHolds(override(json.getBytes(charset)).out(), "Thé\n");
      assertHolds(override(("\uFEFF" + json).getBytes(charset)).out(), "Thé\n");
    }
    assertHolds(override(json.getBytes(ISO_8859_1)).err(), "line 2: not UTF-8 text");
    byte[] loneSurrogate = json.getBytes(UTF_16BE);
    loneSurrogate[2 * json.indexOf('é')] = (byte) 0xD8;
    assertHolds(override(loneSurrogate).err(), "line 2: not UTF-16BE text");
    assertHolds(override(new byte[2 << 20]).err(), "larger than 1 MiB");
  }
}
