package dev.metasyntax.samples.logs;

import dev.metasyntax.Metasyntax;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * An entry in the usual layout of Logback and Log4j, {@code %d [%thread] %-5level %logger - %msg}.
 * The benchmarks read this spec too.
 */
@Metasyntax(
    "<time:date('yyyy-MM-dd HH:mm:ss,SSS')|date('yyyy-MM-dd HH:mm:ss.SSS')> '['<thread:rest>']'"
        + " <level> <logger:any> - [message:rest]")
public interface JavaLog {
  /** How much an entry matters. */
  enum Level {
    TRACE,
    DEBUG,
    INFO,
    WARN,
    ERROR,
    FATAL
  }

  LocalDateTime time();

  String thread();

  Level level();

  String logger();

  /** The message, and any stack trace on the lines below it. */
  Optional<String> message();

  /** Only the first line of an entry starts with a year, which a console may have coloured. */
  static boolean continues(String line) {
    String plain = line.startsWith("\u001b") ? line.replaceFirst("^(\\e\\[[\\d;]*m)+", "") : line;
    return plain.length() < 5 || !Character.isDigit(plain.charAt(0)) || plain.charAt(4) != '-';
  }
}
