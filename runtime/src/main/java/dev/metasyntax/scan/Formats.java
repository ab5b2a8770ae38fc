package dev.metasyntax.scan;

import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import java.net.URI;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks of the rule language on what a string holds. They agree with the slot types. */
public final class Formats {
  private Formats() {}

  private static String text(@Nullable Object value) {
    return value instanceof String own
        ? own
        : value instanceof CharSequence text ? text.toString() : "";
  }

  /** The check {@code email}. */
  public static boolean isEmail(@Nullable Object value) {
    String s = text(value);
    return Hosts.scanEmail(s, 0) == s.length();
  }

  /** The check {@code hostname}. */
  public static boolean isHostname(@Nullable Object value) {
    String s = text(value);
    return Hosts.scanHostname(s, 0) == s.length();
  }

  /** The check {@code url}. */
  public static boolean isUrl(@Nullable Object value) {
    String s = text(value);
    return Words.scanUrl(s, 0, Scan.TOLERANT, Stop.SPACE) == s.length();
  }

  /** The check {@code uuid}. */
  public static boolean isUuid(@Nullable Object value) {
    String s = text(value);
    return Identifiers.scanUuid(s, 0) == s.length();
  }

  /** The check {@code ip}. */
  public static boolean isIp(@Nullable Object value) {
    return isIpv4(value) || isIpv6(value);
  }

  /** The check {@code ipv4}. */
  public static boolean isIpv4(@Nullable Object value) {
    String s = text(value);
    return IpAddresses.scanIpv4(s, 0) == s.length();
  }

  /** The check {@code ipv6}. */
  public static boolean isIpv6(@Nullable Object value) {
    String s = text(value);
    return IpAddresses.scanIpv6(s, 0) == s.length();
  }

  /** The check {@code blank}. */
  public static boolean isBlank(@Nullable Object value) {
    String s = text(value);
    return Scan.TOLERANT.skipSpaces(s, 0) == s.length() && value instanceof CharSequence;
  }

  /** The check {@code required}. */
  public static boolean hasValue(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return !isBlank(value);
    }
    return !Checks.isMissing(value)
        && (value instanceof Map<?, ?> map ? !map.isEmpty() : Data.size(value) != 0);
  }

  /** The check {@code size} on a string, which counts code points. */
  public static boolean hasSize(@Nullable String text, int min, int max) {
    int size = text == null ? -1 : text.codePointCount(0, text.length());
    return size >= min && size <= max;
  }

  /** The check {@code size} on a collection. */
  public static boolean hasSize(@Nullable Collection<?> elements, int min, int max) {
    return elements != null && elements.size() >= min && elements.size() <= max;
  }

  /** The check {@code size} on any value. */
  public static boolean hasSize(@Nullable Object value, int min, int max) {
    int size =
        value instanceof CharSequence text
            ? Character.codePointCount(text, 0, text.length())
            : value instanceof Map<?, ?> map ? map.size() : Data.size(value);
    return size >= min && size <= max;
  }

  /** The check {@code hex}. */
  public static boolean isHex(@Nullable Object value) {
    String s = text(value);
    return value instanceof CharSequence && run(s, 'f', "") == s.length();
  }

  /** The check {@code base64}. */
  public static boolean isBase64(@Nullable Object value) {
    String s = text(value);
    int padding = s.endsWith("==") ? 2 : s.endsWith("=") ? 1 : 0;
    return value instanceof CharSequence
        && s.length() % 4 == 0
        && run(s, 'z', "+/") == s.length() - padding;
  }

  /** Counts the leading digits, letters up to a last one, and other chars. */
  private static int run(String s, char lastLetter, String others) {
    for (int i = 0; i < s.length(); i++) {
      char c = s.charAt(i);
      int letter = c | 0x20;
      if (!(c >= '0' && c <= '9')
          && !(letter >= 'a' && letter <= lastLetter)
          && others.indexOf(c) < 0) {
        return i;
      }
    }
    return s.length();
  }

  /** The check {@code matches}. Long text can overflow the stack of the regex engine. */
  public static boolean matches(@Nullable Object value, Pattern pattern) {
    return value instanceof CharSequence text && pattern.matcher(text).matches();
  }

  /** The check {@code domain}. */
  public static boolean isDomain(@Nullable Object value) {
    String s = text(value);
    return Hosts.scanDomain(s, 0) == s.length();
  }

  /** The check {@code cidr}. */
  public static boolean isCidr(@Nullable Object value) {
    String s = text(value);
    return IpAddresses.scanCidr(s, 0) == s.length();
  }

  /** The check {@code locale}. */
  public static boolean isLocale(@Nullable Object value) {
    String s = text(value);
    return Identifiers.scanLocale(s, 0) == s.length();
  }

  /** The check {@code url} on a member that is declared {@code URI}. */
  public static boolean isUri(@Nullable Object value) {
    return value instanceof URI uri ? uri.isAbsolute() : isUrl(value);
  }

  /** The check {@code url} with a list of schemes, which also demands a host. */
  public static boolean isUrlOf(@Nullable Object value, @Nullable Object schemes) {
    URI uri = value instanceof URI own ? own : isUrl(value) ? URI.create(text(value)) : null;
    if (uri == null || !hasHost(uri) || !(schemes instanceof List<?> list)) {
      return false;
    }
    for (int i = 0; i < list.size(); i++) {
      if (String.valueOf(list.get(i)).equalsIgnoreCase(uri.getScheme())) {
        return true;
      }
    }
    return false;
  }

  /** {@code URI} finds no host in {@code http://my_host/}, since DNS has no underscores. */
  private static boolean hasHost(URI uri) {
    String authority = uri.getRawAuthority();
    return uri.getHost() != null
        || (authority != null && authority.matches("(?:[^@]*+@)?[^@:]++(?::[0-9]*+)?"));
  }
}
