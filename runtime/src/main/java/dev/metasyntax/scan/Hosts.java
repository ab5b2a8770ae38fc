package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.hex;
import static dev.metasyntax.scan.text.Ascii.isDigit;
import static dev.metasyntax.scan.text.Ascii.isLetterOrDigit;
import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Faults;

/** Reads host names (RFC 1123), mail addresses (RFC 5321) and MAC addresses. */
public final class Hosts {
  private static final int MAX_LABEL = 63;
  private static final int MAX_NAME = 253;
  private static final int MAX_LOCAL_PART = 64;
  private static final int MAX_EMAIL = 254;

  private Hosts() {}

  /** Scans a host name, or an IPv4 address. The last of several labels is never a number. */
  public static int scanHostname(String s, int at) {
    int end = scanLabels(s, at);
    boolean numeric = end >= 0 && endsInNumber(s, at, end) && hasDot(s, at, end);
    return numeric && IpAddresses.scanIpv4(s, at) != end ? Faults.NUMERIC_HOST : end;
  }

  /** Scans labels of letters, digits and inner hyphens, with dots between them. */
  static int scanLabels(String s, int at) {
    int end = Faults.NO_MATCH;
    int label = at;
    while (isLetterOrDigit(peek(s, label))) {
      for (int i = label; i - label <= MAX_NAME; i++) {
        char c = peek(s, i);
        if (isLetterOrDigit(c)) {
          end = i + 1;
        } else if (c != '-') {
          break;
        }
      }
      if (end - label > MAX_LABEL || end - at > MAX_NAME) {
        return Faults.TOO_LONG;
      }
      if (peek(s, end) != '.') {
        break;
      }
      label = end + 1;
    }
    return end;
  }

  /** Scans a host name of two or more labels, of which the last is not a number. */
  public static int scanDomain(String s, int at) {
    int end = scanLabels(s, at);
    return end >= 0 && (!hasDot(s, at, end) || endsInNumber(s, at, end)) ? Faults.NO_MATCH : end;
  }

  private static boolean hasDot(String s, int start, int end) {
    int i = start;
    while (i < end && s.charAt(i) != '.') {
      i++;
    }
    return i < end;
  }

  /** Scans a plain or quoted local part, an {@code @}, and a host name or an address literal. */
  public static int scanEmail(String s, int at) {
    int sign = peek(s, at) == '"' ? scanQuoted(s, at) : scanAtoms(s, at);
    if (sign < 0 || peek(s, sign) != '@') {
      return Faults.NO_MATCH;
    }
    int host = sign + 1;
    int end = peek(s, host) == '[' ? scanLiteral(s, host + 1) : scanLabels(s, host);
    if (end < 0) {
      return end;
    }
    if (endsInNumber(s, host, end)) {
      return Faults.NO_MATCH;
    }
    return sign - at > MAX_LOCAL_PART || end - at > MAX_EMAIL ? Faults.TOO_LONG : end;
  }

  /** Scans six pairs of hexadecimal digits, with either colons or hyphens between them. */
  public static int scanMac(String s, int at) {
    char separator = peek(s, at + 2);
    if (separator != ':' && separator != '-') {
      return Faults.NO_MATCH;
    }
    for (int i = 0; i < 17; i++) {
      char c = peek(s, at + i);
      if (i % 3 == 2 ? c != separator : hex(c) < 0) {
        return Faults.NO_MATCH;
      }
    }
    return at + 17;
  }

  /** Tests whether the last label of a host name is all digits. */
  static boolean endsInNumber(String s, int start, int end) {
    int i = end;
    while (i > start && isDigit(s.charAt(i - 1))) {
      i--;
    }
    return i == start || s.charAt(i - 1) == '.';
  }

  private static int scanAtoms(String s, int at) {
    int end = Faults.NO_MATCH;
    for (int i = at; i - at < MAX_EMAIL; i++) {
      char c = peek(s, i);
      if (isLetterOrDigit(c) || "!#$%&'*+-/=?^_`{|}~".indexOf(c) >= 0) {
        end = i + 1;
      } else if (c != '.' || i != end) {
        break;
      }
    }
    return end;
  }

  private static int scanQuoted(String s, int at) {
    boolean escaped = false;
    for (int i = at + 1; i - at < MAX_EMAIL; i++) {
      char c = peek(s, i);
      if (c < ' ' || c > '~') {
        break;
      }
      if (c == '"' && !escaped) {
        return i + 1;
      }
      escaped = c == '\\' && !escaped;
    }
    return Faults.NO_MATCH;
  }

  private static int scanLiteral(String s, int at) {
    // The first letter is tested apart because the Turkish forms of I would match it too.
    boolean v6 = Ascii.lower(peek(s, at)) == 'i' && s.regionMatches(true, at + 1, "Pv6:", 0, 4);
    int end = v6 ? IpAddresses.scanIpv6(s, at + 5) : IpAddresses.scanIpv4(s, at);
    if (end < 0) {
      return end;
    }
    if (peek(s, end) != ']') {
      return Faults.NO_MATCH;
    }
    return v6 && groups(s, at + 5, end) == 7 ? Faults.SHORT_GAP : end + 1;
  }

  /** Counts the written groups of an IPv6 address; RFC 5321 allows at most six beside a gap. */
  private static int groups(String s, int start, int end) {
    int groups = 0;
    boolean hasIpv4 = false;
    for (int i = start; i < end; i++) {
      groups += s.charAt(i) != ':' && s.charAt(i - 1) == ':' ? 1 : 0;
      hasIpv4 |= s.charAt(i) == '.';
    }
    return hasIpv4 ? groups + 1 : groups;
  }
}
