package dev.metasyntax.samples.logs;

import static dev.metasyntax.samples.Run.assertHolds;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.samples.Run;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QueryTest {
  private static final String LOG =
      """
      a.test - - [02/Mar/2026:09:00:01 +0100] "GET /health HTTP/1.1" 503 - "-" "probe"
      b.test - ann [02/Mar/2026:09:00:02 +0100] "POST /pay?n=1 HTTP/1.1" 500 20 "/cart" "Firefox"
      c.test - - [02/Mar/2026:09:00:03 +0100] "GET /pay HTTP/1.1" 502 30 "-" "A Bot"
      d.test - - [02/Mar/2026:09:00:04 +0100] "hello" 400 40 "-" "-"
      """;
  private static final List<AccessRecord> LINES =
      LOG.lines().map(new AccessParser()::parse).toList();

  private static Run logs(String input, String... args) {
    var in = new ByteArrayInputStream(input.getBytes(UTF_8));
    return Run.of((out, err) -> Logs.run(args, in, out, err, false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          status >= 500 and not (path = '/health' or agent ~ 'bot') | b
          status>500                                                | ac
          status<=500                                               | bd
          status < 500 or bytes = 0                                 | ad
          bytes != 20                                               | acd
          status = 400 or status = 502 and bytes = 30               | cd
          (status = 400 or status = 502) and bytes = 30             | c
          NOT method = GET And User != ann                          | d
          not not(path=/pay)                                        | bc
          path = ''                                                 | d
          referer ~ CART or client = c.test                         | bc
          agent = 'A Bot'                                           | c
          """)
  void picksLines(String query, String clients) {
    assertEquals(
        clients,
        LINES.stream()
            .filter(new Filter(new QueryParser().parse(query)))
            .map(line -> line.client().substring(0, 1))
            .collect(Collectors.joining()));
  }

  @Test
  void walksAChainThatIsTooLongForTheStack() {
    Query chain = new QueryParser().parse("bytes=1 or ".repeat(50_000) + "bytes=20");

    assertFalse(new Filter(chain).test(LINES.get(0)));
    assertTrue(new Filter(chain).test(LINES.get(1)));
  }

  @Test
  void summarisesOnlyWhatMatches() {
    Run run = logs(LOG, "--where", "path = /pay and status >= 500", "-");

    assertHolds(run.out(), "4 good, 0 bad\n2 requests and 50 bytes", " 1  500 POST /pay\n");
    assertHolds(logs(LOG, "-w", "status = 200", "-").out(), "No request matches.");
    assertHolds(logs("", "-w", "status = 502").out(), "11 good, 1 bad\n2 requests");
  }

  @Test
  void refusesAnotherKindOfLog() {
    Run run = logs(LOG, "--format", "syslog", "--where", "status = 200", "-");

    assertEquals(2, run.status());
    assertHolds(run.err(), "--where needs an access log");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          staus >= 500                | did you mean 'status'?
          status ~ 5                  | found '~'
          (status = 5 or bytes = 1    | is not closed
          status = 5 agent ~ bot      | found 'agent'
          """)
  void explainsABadQuery(String query, String message) {
    Run run = logs(LOG, "--where", query, "-");

    assertEquals(2, run.status());
    assertHolds(run.err(), message);
  }
}
