package dev.metasyntax.samples.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.metasyntax.samples.logs.Access;
import dev.metasyntax.samples.logs.AccessRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;

/**
 * Reads an access log as one would by hand for speed: on bytes, in one pass, and trusting that each
 * line has the layout. It makes no string of a line, and knows no escapes.
 */
final class LogByBytes {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private final byte[] bytes = new byte[1 << 16];
  private int at;
  private ZoneOffset offset = ZoneOffset.UTC;

  private LogByBytes() {}

  /** Adds up a checksum of each line's record. */
  static long sum(Path file, ToLongFunction<Access> checksum) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new LogByBytes().sum(in, checksum);
    }
  }

  private long sum(InputStream in, ToLongFunction<Access> checksum) throws IOException {
    long sum = 0;
    int kept = 0;
    for (int count; (count = in.read(bytes, kept, bytes.length - kept)) > 0; ) {
      int filled = kept + count;
      int whole = filled;
      while (whole > 0 && bytes[whole - 1] != '\n') {
        whole--;
      }
      for (at = 0; at < whole; ) {
        sum += checksum.applyAsLong(line());
      }
      kept = filled - whole;
      System.arraycopy(bytes, whole, bytes, 0, kept);
    }
    return sum;
  }

  private Access line() {
    String client = upTo(' ');
    String identity = upTo(' ');
    String user = upTo(' ');
    OffsetDateTime time = time();
    String request = quoted();
    int status = (int) number();
    OptionalLong size = OptionalLong.empty();
    if (bytes[at] == '-') {
      at += 2;
    } else {
      size = OptionalLong.of(number());
    }
    return new AccessRecord(
        client, identity, user, time, request, status, size, quoted(), quoted());
  }

  private String upTo(char delimiter) {
    int start = at;
    int end = start;
    while (bytes[end] != delimiter) {
      end++;
    }
    at = end + 1;
    return end == start + 1 && bytes[start] == '-'
        ? "-"
        : new String(bytes, start, end - start, UTF_8);
  }

  private String quoted() {
    at++;
    String text = upTo('"');
    at++;
    return text;
  }

  private long number() {
    long value = 0;
    for (; bytes[at] != ' '; at++) {
      value = value * 10 + bytes[at] - '0';
    }
    at++;
    return value;
  }

  /** Reads {@code [02/Mar/2026:09:00:01 +0100]} and a space. */
  private OffsetDateTime time() {
    int i = at;
    at += 29;
    int month = 0;
    while (MONTHS.charAt(month) != bytes[i + 4]
        || MONTHS.charAt(month + 1) != bytes[i + 5]
        || MONTHS.charAt(month + 2) != bytes[i + 6]) {
      month += 3;
    }
    int seconds = (pair(i + 23) * 3600 + pair(i + 25) * 60) * (bytes[i + 22] == '-' ? -1 : 1);
    if (offset.getTotalSeconds() != seconds) {
      offset = ZoneOffset.ofTotalSeconds(seconds);
    }
    int year = pair(i + 8) * 100 + pair(i + 10);
    return OffsetDateTime.of(
        year, month / 3 + 1, pair(i + 1), pair(i + 13), pair(i + 16), pair(i + 19), 0, offset);
  }

  private int pair(int i) {
    return (bytes[i] - '0') * 10 + bytes[i + 1] - '0';
  }
}
