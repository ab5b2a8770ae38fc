package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.hex;
import static dev.metasyntax.scan.text.Ascii.isLetter;
import static dev.metasyntax.scan.text.Ascii.isLetterOrDigit;
import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Faults;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.UUID;

/** Reads UUIDs, language tags and URLs. */
public final class Identifiers {
  private static final int UUID_LENGTH = 36;
  private static final int MAX_TAG = 255;
  private static final int MAX_URL = 8192;

  private Identifiers() {}

  /** Scans hexadecimal digits in groups of 8, 4, 4, 4 and 12. */
  public static int scanUuid(String s, int at) {
    if (s.length() - at < UUID_LENGTH) {
      return Faults.NO_MATCH;
    }
    for (int i = 0; i < UUID_LENGTH; i++) {
      char c = s.charAt(at + i);
      if ((i == 8 || i == 13 || i == 18 || i == 23) ? c != '-' : hex(c) < 0) {
        return Faults.NO_MATCH;
      }
    }
    return at + UUID_LENGTH;
  }

  /** Converts a token of {@link #scanUuid}. */
  public static UUID toUuid(String s, int start, int end) {
    return new UUID(bits(s, start, start + 18), bits(s, start + 19, end));
  }

  /** Scans a well-formed BCP 47 tag of which a {@link Locale} keeps every part. */
  public static int scanLocale(String s, int at) {
    if (!isLetter(peek(s, at))) {
      return Faults.NO_MATCH;
    }
    int end = at;
    while (isLetterOrDigit(peek(s, end))
        || (peek(s, end) == '-' && isLetterOrDigit(peek(s, end + 1)))) {
      if (++end - at > MAX_TAG) {
        return Faults.TOO_LONG;
      }
    }
    String kept;
    try {
      kept = toLocale(s, at, end).toLanguageTag();
    } catch (IllformedLocaleException e) {
      return Faults.NO_MATCH;
    }
    // A Locale drops a repeated extension, and reads en-USA as the language "usa". It loses nothing
    // when it renames an i- tag, or leaves out "und" before a private part.
    int spare = s.regionMatches(true, at, "und-x-", 0, 6) ? 4 : 0;
    return kept.length() + spare >= end - at || s.regionMatches(true, at, "i-", 0, 2)
        ? end
        : Faults.LOSSY_LOCALE;
  }

  /** Converts a token of {@link #scanLocale}. */
  public static Locale toLocale(String s, int start, int end) {
    return new Locale.Builder().setLanguageTag(s.substring(start, end)).build();
  }

  /** Writes a locale as a BCP 47 tag. */
  public static String writeLocale(Locale value) {
    return value.toLanguageTag();
  }

  /** Returns {@code end} if the text up to it is an absolute URI, or else a fault. */
  public static int checkUrl(String s, int start, int end) {
    if (end == start) {
      return Faults.NO_MATCH;
    }
    if (end - start > MAX_URL) {
      return Faults.LONG_URL;
    }
    int i = start;
    while (i < end && (isLetterOrDigit(s.charAt(i)) || "+-.".indexOf(s.charAt(i)) >= 0)) {
      i++;
    }
    if (!isLetter(s.charAt(start)) || peek(s, i, end) != ':') {
      return Faults.NEEDS_SCHEME;
    }
    try {
      URI uri = new URI(s.substring(start, end));
      String authority = uri.getRawAuthority();
      if (authority != null && uri.getHost() == null && !isAuthority(authority)) {
        return Faults.BAD_AUTHORITY;
      }
      return uri.isAbsolute() ? end : Faults.NEEDS_SCHEME;
    } catch (URISyntaxException | NumberFormatException e) {
      // The second comes from a number in an address in brackets that overflows an int.
      return Faults.BAD_URL;
    }
  }

  /**
   * Tests for {@code user@host:port} as in RFC 3986. {@link URI} follows RFC 2396, in which what is
   * no server's address may still be a name with any number of colons and at signs.
   */
  private static boolean isAuthority(String authority) {
    int host = authority.indexOf('@') + 1;
    int colon = authority.indexOf(':', host);
    return authority.indexOf('@', host) < 0
        && (colon < 0 || Ascii.skipDigits(authority, colon + 1, MAX_URL) == authority.length());
  }

  /** Converts text that {@link #checkUrl} accepted. */
  public static URI toUrl(String s, int start, int end) {
    return URI.create(s.substring(start, end));
  }

  private static long bits(String s, int start, int end) {
    long bits = 0;
    for (int i = start; i < end; i++) {
      char c = s.charAt(i);
      if (c != '-') {
        bits = bits << 4 | hex(c);
      }
    }
    return bits;
  }
}
