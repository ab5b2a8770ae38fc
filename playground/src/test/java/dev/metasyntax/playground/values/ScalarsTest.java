package dev.metasyntax.playground.values;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Instant;
import java.time.ZonedDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalarsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"::", "::1", "1::", "1:0:0:2::3", "1:0:2:3:4:5:6:7", "1::2:0:0:3:4", "10.0.0.1"})
  void anAddressHasItsShortestForm(String text) throws UnknownHostException {
    assertEquals(text, Scalars.text(InetAddress.getByName(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-02T09:00:00Z",
        "1969-12-31T23:59:59.000001Z",
        "0099-01-01T00:00:00.000000001Z",
        "+10000-01-01T00:00:00.100Z",
        "+1000000000-12-31T23:59:59Z"
      })
  void anInstantIsWrittenAsTheJdkDoes(String text) {
    assertEquals(text, Scalars.text(Instant.parse(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2026-03-02T09:00:00+01:00[Europe/Paris]", "2026-03-02T09:00:00-03:30"})
  void aTimeKeepsItsZoneAndItsSeconds(String text) {
    assertEquals(text, Scalars.text(ZonedDateTime.parse(text)));
  }
}
