package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.metasyntax.scan.text.Faults;
import org.junit.jupiter.api.Test;

class HostsTest {
  static final Reading<String> HOSTNAME = Reading.ofText(Hosts::scanHostname);
  static final Reading<String> DOMAIN = Reading.ofText(Hosts::scanDomain);
  static final Reading<String> EMAIL = Reading.ofText(Hosts::scanEmail);
  static final Reading<String> MAC = Reading.ofText(Hosts::scanMac);

  @Test
  void readsNames() {
    HOSTNAME.stopsAtBar(
        "db|", "3com.example|.", "xn--bcher-kva.example|:443", "a|-", "a|..b", "a|.-b", "a|_b");
    HOSTNAME.fails(Faults.NO_MATCH, "", "-db", ".db");
    DOMAIN.stopsAtBar("a.b2|,");
    DOMAIN.fails(Faults.NO_MATCH, "db", "db.", "192.0.2.1", "v1.2");
  }

  @Test
  void aNameThatEndsInANumberIsAnAddress() {
    HOSTNAME.stopsAtBar("192.0.2.1|", "42|", "1.2.example|");
    HOSTNAME.fails(Faults.NUMERIC_HOST, "999.999.999.999", "192.0.2", "192.0.2.1.5", "db.1");
  }

  @Test
  void theGapOfAMailAddressStandsForTwoGroups() {
    EMAIL.stopsAtBar(
        "a@[IPv6:1:2:3:4:5::8]|",
        "a@[IPv6:1:2:3:4::192.0.2.1]|",
        "a@[IPv6:1:2:3:4:5:6:7:8]|",
        "a@[IPv6:1:2:3:4:5:6:192.0.2.1]|");
    EMAIL.fails(
        Faults.SHORT_GAP,
        "a@[IPv6:1:2:3:4:5:6::8]",
        "a@[IPv6:::2:3:4:5:6:7:8]",
        "a@[IPv6:1:2:3:4:5:6:7::]",
        "a@[IPv6:1:2:3:4:5::192.0.2.1]");
  }

  @Test
  void limitsLabelsAndNames() {
    String label = "a".repeat(63);
    String longest = (label + ".").repeat(3) + "a".repeat(61);
    assertTrue(HOSTNAME.accepts(longest));
    HOSTNAME.fails(Faults.TOO_LONG, label + "a", longest + "a");
    assertTrue(EMAIL.accepts(label + "a@example.org"));
    EMAIL.fails(Faults.TOO_LONG, label + "aa@example.org", "a@" + longest);
  }

  @Test
  void readsMailAddresses() {
    EMAIL.stopsAtBar(
        "o'neil+tag@mail.example|.",
        "root@db|,x",
        "\"a \\\" b\\\\\"@db|",
        "a@[192.0.2.1]|",
        "a@[ipv6:2001:db8::1]|");
    EMAIL.fails(
        Faults.NO_MATCH,
        "",
        "a",
        "a@",
        ".a@db",
        "a.@db",
        "a..b@db",
        "\"a@db",
        "\"a\nb\"@db",
        "é@db",
        "a@[::2]",
        "a@[192.0.2.1",
        "package@1.2.3");
  }

  @Test
  void readsMacAddresses() {
    MAC.stopsAtBar("02:aB:cd:00:11:ff|", "02-ab-cd-00-11-ff|-");
    MAC.fails(
        Faults.NO_MATCH,
        "",
        "02:ab-cd:00:11:ff",
        "02:ab:cd:00:11:f",
        "02:ab:cd:00:11:fg",
        "02.ab.cd.00.11.ff");
  }
}
