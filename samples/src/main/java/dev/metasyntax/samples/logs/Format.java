package dev.metasyntax.samples.logs;

import dev.metasyntax.Lines;
import dev.metasyntax.Result;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A kind of log. */
enum Format {
  /** Debian's dpkg.log. */
  DPKG,
  /** Apache's combined access log. */
  ACCESS,
  /** A Unix system log. */
  SYSLOG,
  /** A log of Logback or Log4j, with stack traces. */
  JAVA;

  Summary<?> newSummary() {
    return switch (this) {
      case DPKG -> new DpkgSummary();
      case ACCESS -> new AccessSummary(line -> true);
      case SYSLOG -> new SyslogSummary();
      case JAVA -> new JavaLogSummary();
    };
  }

  /**
   * Returns the format that reads the most lines at the start of a log. If none reads any, it is
   * the one that gets farthest, whose errors say the most.
   */
  static Format detect(byte[] start, Charset charset) {
    return Collections.max(
        List.of(values()), Comparator.comparingLong(format -> format.fit(start, charset)));
  }

  private long fit(byte[] start, Charset charset) {
    try (var lines = Lines.parse(newSummary().parser(), new ByteArrayInputStream(start), charset)) {
      return lines
          .mapToLong(
              line ->
                  line.result() instanceof Result.Failure<?> failure
                      ? failure.error().offset()
                      : start.length)
          .sum();
    }
  }
}
