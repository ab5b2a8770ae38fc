package dev.metasyntax.samples.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.Random;

/** Writes seeded logs of any size. */
final class LogText {
  private static final String[] ASCII = {
    "menu", "orders", "green-tea", "checkout", "images", "api", "v2", "search", "account", "receipt"
  };
  private static final String[] OTHER = {"crème-brûlée", "зелёный-чай", "緑茶", "🍵"};
  private static final String[] AGENTS = {
    "Mozilla/5.0 (X11; Linux x86_64; rv:128.0) Gecko/20100101 Firefox/128.0",
    "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko)"
        + " Chrome/126.0.0.0 Safari/537.36",
    "Mozilla/5.0 (iPhone; CPU iPhone OS 17_5 like Mac OS X) AppleWebKit/605.1.15 Mobile/15E148",
    "curl/8.5.0"
  };

  /** The logs that are measured. */
  enum Kind {
    ACCESS,
    /** An access log in which every line holds a word that is not ASCII. */
    UNICODE,
    JAVA
  }

  private final Random random = new Random(17);
  private OffsetDateTime time = OffsetDateTime.parse("2026-03-02T09:00:01+01:00");

  private LogText() {}

  /** Writes whole lines, of at least so many chars in all. */
  static Path write(Kind kind, Path file, long chars) throws IOException {
    LogText log = new LogText();
    try (Writer out = Files.newBufferedWriter(file)) {
      for (long written = 0; written < chars; ) {
        String line = log.line(kind);
        out.write(line);
        written += line.length();
      }
    }
    return file;
  }

  private String line(Kind kind) {
    time = time.plusNanos(random.nextInt(5000) * 1_000_000L);
    return switch (kind) {
      case ACCESS -> access(pick(ASCII));
      case UNICODE -> access(pick(OTHER));
      case JAVA -> java();
    };
  }

  private String access(String page) {
    return String.join(
        " ",
        below(223) + "." + below(256) + "." + below(256) + "." + below(256),
        "-",
        pick("-", "-", "-", "carol_92"),
        "[" + LogByRegex.ACCESS_TIME.format(time) + "]",
        "\"" + pick("GET", "GET", "GET", "POST"),
        "/" + pick(ASCII) + "/" + page + "?id=" + below(100_000),
        "HTTP/1.1\"",
        pick("200", "200", "200", "304", "404"),
        below(8) == 0 ? "-" : Integer.toString(below(100_000)),
        "\"" + pick("-", "https://shop.example/" + pick(ASCII)) + "\"",
        "\"" + pick(AGENTS) + "\"\n");
  }

  private String java() {
    return String.join(
        " ",
        LogByRegex.JAVA_TIME.format(time),
        "[" + pick("main", "http-nio-8080-exec-" + below(20), "scheduler-" + below(4)) + "]",
        pick("INFO ", "INFO ", "DEBUG", "WARN ", "ERROR"),
        "com.example.shop." + pick("Checkout", "MenuService", "OrderRepository"),
        "- Handled",
        pick(ASCII),
        "for customer",
        below(100_000) + " in " + below(900) + " ms\n");
  }

  private int below(int bound) {
    return random.nextInt(bound);
  }

  private String pick(String... choices) {
    return choices[below(choices.length)];
  }
}
