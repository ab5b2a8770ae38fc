package dev.metasyntax.scan;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever a scan accepts can be converted, and no text makes a scan throw. */
class DamagedTokensTest {
  private static final List<Reading<?>> READERS =
      List.of(
          DatesTest.INSTANT,
          DatesTest.OFFSET,
          DatesTest.ZONED,
          DatesTest.DATE,
          DatesTest.LOCAL,
          DatesTest.ANY,
          DatesTest.SPACED,
          DatesTest.TIME,
          QuantitiesTest.DIGITS,
          QuantitiesTest.HEX,
          QuantitiesTest.SIZE,
          QuantitiesTest.SECONDS,
          QuantitiesTest.MILLIS,
          DurationsTest.SPACED,
          DurationsTest.TIGHT,
          DurationsTest.MILLIS,
          RegexesTest.REGEX,
          GraphemesTest.GRAPHEME,
          GraphemesTest.CHAR,
          IpAddressesTest.IP,
          IpAddressesTest.V4,
          IpAddressesTest.V6,
          IpAddressesTest.CIDR,
          HostsTest.HOSTNAME,
          HostsTest.DOMAIN,
          HostsTest.EMAIL,
          HostsTest.MAC,
          PortsTest.PORT,
          PortsTest.RANGE,
          PortsTest.SOCKET,
          IdentifiersTest.ID,
          IdentifiersTest.LOCALE,
          IdentifiersTest.URL);
  private static final List<String> TOKENS =
      List.of(
          "2021-07-01T10:00:00.25+02:00[Europe/Paris]",
          "+1000000000-12-31T23:59:59Z[UTC]",
          "-999999999-01-01T00:00+1800",
          "-1.5 days 2h 3.25ms",
          "2016-12-31  23:59:60,5Z",
          "09:00:01.5",
          "0x7fffffff",
          "1.5 GiB",
          "-31557014167219200.000",
          "1ms250us7ns",
          "P1W2DT-3H4.5S",
          "9223372036854775807.9s",
          "/a[/\\]]\\/(\\Q)\\E)+/iu",
          "👩🏽\u200d🚒",
          "192.0.2.255/32",
          "1:2::ffff:192.0.2.1/128",
          "1:2:3:4:5:6:7:8/64",
          "[2001:db8::1]:65535",
          "a-b.example:22",
          "\"a\\\"b\"@[IPv6:::2]",
          "a.b@c.example",
          "02:ab:cd:00:11:ff",
          "20-65535",
          "0f8fad5b-d9cb-469f-a165-70867728950e",
          "sr-Latn-RS-u-nu-latn-x-a",
          "https://[::2]:22/a?b#c");
  private static final String NOISE = "0019afTZPms:.-+/\\[]()@\" \0é\ud83d";

  @Property(seed = "91", tries = 20_000)
  void everyReaderSurvives(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(TOKENS.get(random.nextInt(TOKENS.size())));
    for (int edits = random.nextInt(4); edits > 0; edits--) {
      int i = random.nextInt(text.length() + 1);
      char noise = NOISE.charAt(random.nextInt(NOISE.length()));
      switch (random.nextInt(4)) {
        case 0 -> text.insert(i, noise);
        case 1 -> text.replace(i, i + 1, String.valueOf(noise));
        case 2 -> text.delete(i, i + 1);
        default -> text.setLength(i);
      }
    }
    for (Reading<?> reader : READERS) {
      reader.survives(text.toString());
    }
  }
}
