package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.decimal;
import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.PortRange;
import dev.metasyntax.scan.text.Faults;
import java.net.InetSocketAddress;

/** Reads ports, ranges of ports, and hosts with a port. No host is ever looked up. */
public final class Ports {
  private static final int MAX_PORT = 65535;
  private static final int MAX_DIGITS = 1000;

  private Ports() {}

  /** Scans a number from 1 to 65535. */
  public static int scanPort(String s, int at) {
    int port = 0;
    int i = at;
    while (isDigit(peek(s, i))) {
      port = port * 10 + s.charAt(i++) - '0';
      if (port > MAX_PORT) {
        return Faults.OUT_OF_RANGE;
      }
      if (i - at > MAX_DIGITS) {
        return Faults.TOO_MANY_DIGITS;
      }
    }
    if (i == at) {
      return Faults.NO_MATCH;
    }
    return port == 0 ? Faults.OUT_OF_RANGE : i;
  }

  /** Converts a token of {@link #scanPort}. */
  public static int toPort(String s, int start, int end) {
    return decimal(s, start, end);
  }

  /** Scans two ports with a hyphen between them, the first not above the second. */
  public static int scanPortRange(String s, int at) {
    int hyphen = scanPort(s, at);
    if (hyphen < 0) {
      return hyphen;
    }
    int end = peek(s, hyphen) == '-' ? scanPort(s, hyphen + 1) : Faults.NO_MATCH;
    return end >= 0 && toPort(s, at, hyphen) > toPort(s, hyphen + 1, end)
        ? Faults.BACKWARD_RANGE
        : end;
  }

  /** Converts a token of {@link #scanPortRange}. */
  public static PortRange toPortRange(String s, int start, int end) {
    int hyphen = s.indexOf('-', start);
    return new PortRange(toPort(s, start, hyphen), toPort(s, hyphen + 1, end));
  }

  /** Scans a host name, an IPv4 address or an IPv6 address in brackets, a colon and a port. */
  public static int scanSocketAddress(String s, int at) {
    int colon = scanHost(s, at);
    if (colon < 0) {
      return colon;
    }
    char next = peek(s, colon);
    if (next == '_' || next == '.' || Character.isLetter(next)) {
      return Faults.BAD_HOST;
    }
    int end = next == ':' ? scanPort(s, colon + 1) : Faults.NO_MATCH;
    return end == Faults.NO_MATCH ? Faults.NEEDS_PORT : end;
  }

  /** Converts a token of {@link #scanSocketAddress} to an unresolved address. */
  public static InetSocketAddress toSocketAddress(String s, int start, int end) {
    int colon = s.lastIndexOf(':', end - 1);
    int bracket = s.charAt(start) == '[' ? 1 : 0;
    return InetSocketAddress.createUnresolved(
        s.substring(start + bracket, colon - bracket), toPort(s, colon + 1, end));
  }

  /** Writes a host and its port. */
  public static String writeSocketAddress(InetSocketAddress value) {
    String host = value.getHostString();
    return (host.indexOf(':') < 0 ? host : "[" + host + "]") + ":" + value.getPort();
  }

  private static int scanHost(String s, int at) {
    if (peek(s, at) == '[') {
      int close = IpAddresses.scanIpv6(s, at + 1);
      if (close < 0) {
        return close;
      }
      return peek(s, close) == ']' ? close + 1 : Faults.NO_MATCH;
    }
    int end = Hosts.scanLabels(s, at);
    if (end < 0 || !Hosts.endsInNumber(s, at, end)) {
      return end;
    }
    // A resolver would take 127.1 or 010.0.0.1 for an address, and not always for the same one.
    int address = IpAddresses.scanIpv4(s, at);
    return address < 0 || address == end ? address : Faults.NO_MATCH;
  }
}
