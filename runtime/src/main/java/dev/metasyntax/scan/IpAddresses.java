package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.decimal;
import static dev.metasyntax.scan.text.Ascii.hex;
import static dev.metasyntax.scan.text.Ascii.peek;
import static dev.metasyntax.scan.text.Ascii.skipDigits;

import dev.metasyntax.Cidr;
import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Faults;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads and writes IP addresses and blocks. Addresses are built from bytes, never looked up. */
public final class IpAddresses {
  private IpAddresses() {}

  /** Scans an address of either version. */
  public static int scanIp(String s, int at) {
    int end = scanIpv4(s, at);
    return end == Faults.NO_MATCH ? scanIpv6(s, at) : end;
  }

  /** Converts a token of {@link #scanIp}. As in the JDK, {@code ::ffff:1.2.3.4} gives IPv4. */
  public static InetAddress toIp(String s, int start, int end) {
    return address(bytes(s, start, end), false);
  }

  /** Scans four numbers from 0 to 255. A leading zero is a fault: some programs read octal. */
  public static int scanIpv4(String s, int at) {
    int i = at;
    for (int part = 0; part < 4; part++) {
      if (part > 0 && peek(s, i++) != '.') {
        return Faults.NO_MATCH;
      }
      i = scanNumber(s, i, 255);
      if (i < 0) {
        return hasFourParts(s, at) ? i : Faults.NO_MATCH;
      }
    }
    return i;
  }

  /** Converts a token of {@link #scanIpv4}. */
  public static Inet4Address toIpv4(String s, int start, int end) {
    return (Inet4Address) toIp(s, start, end);
  }

  /** Scans an IPv6 address, without brackets or a zone. */
  public static int scanIpv6(String s, int at) {
    return readIpv6(s, at, s.length(), null);
  }

  /** Converts a token of {@link #scanIpv6}. */
  public static Inet6Address toIpv6(String s, int start, int end) {
    return (Inet6Address) address(bytes(s, start, end), true);
  }

  /** Scans an address, a slash and a prefix length. */
  public static int scanCidr(String s, int at) {
    int slash = scanIp(s, at);
    if (slash < 0) {
      return slash;
    }
    return peek(s, slash) == '/'
        ? scanNumber(s, slash + 1, isIpv4(s, at) ? 32 : 128)
        : Faults.NO_MATCH;
  }

  /** Converts a token of {@link #scanCidr}. */
  public static Cidr toCidr(String s, int start, int end) {
    int slash = s.indexOf('/', start);
    return new Cidr(address(bytes(s, start, slash), !isIpv4(s, start)), decimal(s, slash + 1, end));
  }

  /**
   * Writes an address in its short form.
   *
   * @throws IllegalArgumentException if it has a zone
   */
  public static String write(InetAddress value) {
    // The short form lives in Cidr, which cannot call this package.
    String block = new Cidr(value, 0).toString();
    return block.substring(0, block.indexOf('/'));
  }

  private static int scanNumber(String s, int at, int max) {
    int value = peek(s, at) - '0';
    if (value < 0 || value > 9) {
      return Faults.NO_MATCH;
    }
    char next = peek(s, at + 1);
    if (!Ascii.isDigit(next)) {
      return at + 1;
    } else if (value == 0) {
      return Faults.LEADING_ZERO;
    }
    value = value * 10 + next - '0';
    next = peek(s, at + 2);
    if (!Ascii.isDigit(next)) {
      return value > max ? Faults.OUT_OF_RANGE : at + 2;
    }
    value = value * 10 + next - '0';
    return value > max || Ascii.isDigit(peek(s, at + 3)) ? Faults.OUT_OF_RANGE : at + 3;
  }

  /** Tells a faulty address from text that only starts with a number. */
  private static boolean hasFourParts(String s, int at) {
    int i = at;
    for (int part = 0; part < 4; part++) {
      int end = skipDigits(s, i, 10);
      if (end == i || (part < 3 && peek(s, end) != '.')) {
        return false;
      }
      i = end + 1;
    }
    return true;
  }

  /** Scans an IPv6 address and, if given an array, fills it. */
  private static int readIpv6(String s, int at, int limit, byte @Nullable [] out) {
    int size = 0;
    int gap = -1;
    int end = at;
    while (size < (gap < 0 ? 16 : 14)) {
      int i = end;
      if (peek(s, i, limit) == ':' && peek(s, i + 1, limit) == ':') {
        if (gap >= 0 || peek(s, i + 2, limit) == ':') {
          return Faults.NO_MATCH;
        }
        gap = size;
        end = i + 2;
        continue;
      }
      if (size > 0 && size != gap && peek(s, i++, limit) != ':') {
        break;
      }
      int start = i;
      int group = 0;
      while (i - start <= 4 && hex(peek(s, i, limit)) >= 0) {
        group = group << 4 | hex(s.charAt(i++));
      }
      if (i == start) {
        break;
      }
      if (peek(s, i, limit) == '.' && hasFourParts(s, start)) {
        size += 4;
        if (gap < 0 ? size != 16 : size > 14) {
          return Faults.NO_MATCH;
        }
        end = scanIpv4(s, start);
        if (out != null) {
          fillIpv4(s, start, limit, out, size - 4);
        }
        break;
      }
      if (i - start > 4) {
        return Faults.NO_MATCH;
      }
      if (out != null) {
        out[size] = (byte) (group >> 8);
        out[size + 1] = (byte) group;
      }
      size += 2;
      end = i;
    }
    if (out != null && gap >= 0) {
      System.arraycopy(out, gap, out, 16 - (size - gap), size - gap);
      Arrays.fill(out, gap, 16 - (size - gap), (byte) 0);
    }
    return gap < 0 && size < 16 ? Faults.NO_MATCH : end;
  }

  private static void fillIpv4(String s, int start, int end, byte[] out, int offset) {
    int part = offset;
    for (int i = start; i < end; i++) {
      char c = s.charAt(i);
      if (c == '.') {
        part++;
      } else {
        out[part] = (byte) (out[part] * 10 + c - '0');
      }
    }
  }

  private static boolean isIpv4(String s, int start) {
    return peek(s, skipDigits(s, start, 3)) == '.';
  }

  private static byte[] bytes(String s, int start, int end) {
    byte[] bytes = new byte[isIpv4(s, start) ? 4 : 16];
    if (bytes.length == 4) {
      fillIpv4(s, start, end, bytes, 0);
    } else {
      readIpv6(s, start, end, bytes);
    }
    return bytes;
  }

  private static InetAddress address(byte[] bytes, boolean keepIpv6) {
    try {
      return keepIpv6
          ? Inet6Address.getByAddress(null, bytes, -1)
          : InetAddress.getByAddress(bytes);
    } catch (UnknownHostException e) {
      throw new AssertionError("an address has 4 or 16 bytes", e);
    }
  }
}
