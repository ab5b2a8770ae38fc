package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.metasyntax.Cidr;
import dev.metasyntax.scan.text.Faults;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IpAddressesTest {
  static final Reading<InetAddress> IP = new Reading<>(IpAddresses::scanIp, IpAddresses::toIp);
  static final Reading<Inet4Address> V4 = new Reading<>(IpAddresses::scanIpv4, IpAddresses::toIpv4);
  static final Reading<Inet6Address> V6 = new Reading<>(IpAddresses::scanIpv6, IpAddresses::toIpv6);
  static final Reading<Cidr> CIDR = new Reading<>(IpAddresses::scanCidr, IpAddresses::toCidr);

  @ParameterizedTest
  @CsvSource({
    "0:0:0:0:0:0:0:0, ::",
    "2001:0DB8:0:0:0:0:0:00a, 2001:db8::a",
    "1:0:0:2:0:0:0:3, 1:0:0:2::3",
    "1:0:0:2:3:0:0:4, 1::2:3:0:0:4",
    "1:2:3:4:5:6:7::, 1:2:3:4:5:6:7:0",
    "64:ff9b::192.0.2.33, 64:ff9b::c000:221",
    "::ffff:c000:221, ::ffff:192.0.2.33"
  })
  void writesTheShortForm(String typed, String written) {
    assertEquals(written, IpAddresses.write(V6.value(typed)));
  }

  @Test
  void aMappedAddressIsIpv4UnlessIpv6IsAskedFor() {
    assertEquals(V4.value("192.0.2.1"), IP.value("::ffff:192.0.2.1"));
    assertEquals(16, CIDR.value("::ffff:192.0.2.0/120").address().getAddress().length);
  }

  @Test
  void leavesWhatFollows() {
    IP.stopsAtBar(
        "192.0.2.1|:443",
        "192.0.2.1|.",
        "::2|.",
        "::2|: up",
        "1:2:3:4:5:6:7:8|:443",
        "fe80::2|%lo",
        "a::|/16");
  }

  @Test
  void namesTheCause() {
    IP.fails(
        Faults.NO_MATCH,
        "",
        "999",
        "192.0.2",
        "example.org",
        ":",
        ":::",
        "a:b",
        "a::b::c",
        "::fffff",
        "1:2:192.0.2.1");
    IP.fails(Faults.OUT_OF_RANGE, "192.0.2.300", "1920.0.2.1", "::192.0.2.1000");
    IP.fails(Faults.LEADING_ZERO, "192.0.02.1", "::00.0.0.0");
    CIDR.fails(Faults.OUT_OF_RANGE, "192.0.2.0/40", "::/129");
    CIDR.fails(Faults.NO_MATCH, "192.0.2.0", "192.0.2.0/");
  }

  @Test
  void refusesToDropAZone() throws UnknownHostException {
    InetAddress scoped = Inet6Address.getByAddress(null, V6.value("fe80::2").getAddress(), 3);
    assertThrows(IllegalArgumentException.class, () -> IpAddresses.write(scoped));
  }

  @Property(seed = "51", tries = 2000)
  void readsBackLongAndShortForms(@ForAll long seed) throws UnknownHostException {
    Random random = new Random(seed);
    byte[] bytes = new byte[random.nextInt(4) == 0 ? 4 : 16];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (random.nextInt(3) == 0 ? random.nextInt() : 0);
    }
    InetAddress address = InetAddress.getByAddress(bytes);
    assertEquals(address, IP.value(address.getHostAddress()));
    assertEquals(address, IP.value(IpAddresses.write(address)));
    Cidr block = new Cidr(address, random.nextInt(address.getAddress().length * 8 + 1));
    assertEquals(block, CIDR.value(block.toString()));
  }
}
