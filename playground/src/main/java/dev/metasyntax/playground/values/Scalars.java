package dev.metasyntax.playground.values;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The plain text of a value that has no parts. */
final class Scalars {
  private Scalars() {}

  static String text(Object value) {
    if (value instanceof Instant time) {
      return Math.abs(time.getEpochSecond()) > 1L << 40
          ? time.toString()
          : iso(LocalDateTime.ofEpochSecond(time.getEpochSecond(), time.getNano(), ZoneOffset.UTC))
              .append('Z')
              .toString();
    } else if (value instanceof LocalDateTime time) {
      return iso(time).toString();
    } else if (value instanceof OffsetDateTime time) {
      return iso(time.toLocalDateTime()).append(time.getOffset()).toString();
    } else if (value instanceof ZonedDateTime time) {
      return text(time.toOffsetDateTime())
          + (time.getZone() instanceof ZoneOffset ? "" : "[" + time.getZone() + "]");
    } else if (value instanceof LocalTime time) {
      return clock(new StringBuilder(), time).toString();
    } else if (value instanceof InetAddress address) {
      return address instanceof Inet6Address ? shortened(address) : address.getHostAddress();
    } else if (value instanceof InetSocketAddress socket) {
      String host = socket.getHostString();
      return (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
          + ":"
          + socket.getPort();
    } else if (value instanceof Enum<?> constant) {
      return constant.name();
    } else if (value instanceof Locale locale) {
      return locale.toLanguageTag();
    }
    return value instanceof char[] chars ? new String(chars) : value.toString();
  }

  /**
   * Writes the seconds even if they are zero, so that all times of a column have one form. A {@link
   * DateTimeFormatter} would take as long as the parsing of the whole line.
   */
  private static StringBuilder iso(LocalDateTime time) {
    StringBuilder out = new StringBuilder(32);
    if (time.getYear() >= 1000 && time.getYear() <= 9999) {
      pair(pair(out, time.getYear() / 100), time.getYear() % 100).append('-');
      pair(pair(out, time.getMonthValue()).append('-'), time.getDayOfMonth());
    } else {
      out.append(time.toLocalDate());
    }
    return clock(out.append('T'), time.toLocalTime());
  }

  private static StringBuilder clock(StringBuilder out, LocalTime time) {
    pair(pair(out, time.getHour()).append(':'), time.getMinute()).append(':');
    pair(out, time.getSecond());
    int nanos = time.getNano();
    if (nanos != 0) {
      int digits = nanos % 1_000_000 == 0 ? 3 : nanos % 1000 == 0 ? 6 : 9;
      out.append('.').append(Integer.toString(1_000_000_000 + nanos), 1, 1 + digits);
    }
    return out;
  }

  private static StringBuilder pair(StringBuilder out, int number) {
    return out.append((char) ('0' + number / 10)).append((char) ('0' + number % 10));
  }

  /** Puts {@code ::} for the longest run of zeros, as logs do: {@code 2001:db8::1}. */
  private static String shortened(InetAddress address) {
    String full = ":" + address.getHostAddress() + ":";
    for (int zeros = 8; zeros > 1; zeros--) {
      int at = full.indexOf(":" + "0:".repeat(zeros));
      if (at >= 0) {
        int after = at + 2 * zeros + 1;
        return full.substring(Math.min(1, at), at)
            + "::"
            + full.substring(after, Math.max(after, full.length() - 1));
      }
    }
    return address.getHostAddress();
  }
}
