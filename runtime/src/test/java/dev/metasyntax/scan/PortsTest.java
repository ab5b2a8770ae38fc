package dev.metasyntax.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.metasyntax.PortRange;
import dev.metasyntax.scan.text.Faults;
import java.net.InetSocketAddress;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PortsTest {
  static final Reading<Integer> PORT = new Reading<>(Ports::scanPort, Ports::toPort);
  static final Reading<PortRange> RANGE = new Reading<>(Ports::scanPortRange, Ports::toPortRange);
  static final Reading<InetSocketAddress> SOCKET =
      new Reading<>(Ports::scanSocketAddress, Ports::toSocketAddress);

  @Test
  void namesTheCause() {
    PORT.fails(Faults.OUT_OF_RANGE, "00", "70000", "9".repeat(50));
    PORT.fails(Faults.TOO_MANY_DIGITS, "0".repeat(1001));
    PORT.fails(Faults.NO_MATCH, "", "-1", "+1");
    RANGE.fails(Faults.BACKWARD_RANGE, "22-21");
    RANGE.fails(Faults.NO_MATCH, "22", "22-");
    SOCKET.fails(Faults.NEEDS_PORT, "db", "db:", "[::2]");
    SOCKET.fails(Faults.NO_MATCH, "::2:22", "[::2:22", "12:30", "192.2:22", "192.0.2.1.5:22");
    SOCKET.fails(Faults.LEADING_ZERO, "192.0.02.1:22");
  }

  @Property(seed = "61", tries = 300)
  void readsBack(
      @ForAll @IntRange(min = 1, max = 65535) int a,
      @ForAll @IntRange(min = 1, max = 65535) int b) {
    assertEquals(a, PORT.value(Integer.toString(a)));
    PortRange range = new PortRange(Math.min(a, b), Math.max(a, b));
    assertEquals(range, RANGE.value(range.toString()));
    for (String host : List.of("db.example", "192.0.2.1", "2001:db8::1")) {
      InetSocketAddress address = InetSocketAddress.createUnresolved(host, a);
      assertEquals(address, SOCKET.value(Ports.writeSocketAddress(address)));
    }
  }
}
