package dev.metasyntax.samples.bench;

import dev.metasyntax.samples.logs.AccessRecord;
import dev.metasyntax.samples.logs.JavaLog;
import dev.metasyntax.samples.logs.JavaLogRecord;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Log lines as most programs read them: with a regex and a {@code DateTimeFormatter}. */
final class LogByRegex {
  static final Pattern ACCESS =
      Pattern.compile(
          "(\\S+) (\\S+) (\\S+) \\[([^\\]]+)\\] \"([^\"]*)\" (\\d+) (?:(\\d+)|-) \"([^\"]*)\" \"([^\"]*)\"");
  static final DateTimeFormatter ACCESS_TIME =
      DateTimeFormatter.ofPattern("dd/MMM/yyyy:HH:mm:ss Z", Locale.ENGLISH);

  private static final Pattern JAVA =
      Pattern.compile("(\\S+ \\S+) \\[([^\\]]+)\\] (\\w+) +(\\S+) - (.+)?");
  static final DateTimeFormatter JAVA_TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss,SSS");

  private LogByRegex() {}

  static AccessRecord access(String line) {
    Matcher m = matched(ACCESS, line);
    return new AccessRecord(
        m.group(1),
        m.group(2),
        m.group(3),
        OffsetDateTime.parse(m.group(4), ACCESS_TIME),
        m.group(5),
        Integer.parseInt(m.group(6)),
        bytes(m.group(7)),
        m.group(8),
        m.group(9));
  }

  static OptionalLong bytes(@Nullable String digits) {
    return digits == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(digits));
  }

  static JavaLogRecord java(String line) {
    Matcher m = matched(JAVA, line);
    return new JavaLogRecord(
        LocalDateTime.parse(m.group(1), JAVA_TIME),
        m.group(2),
        JavaLog.Level.valueOf(m.group(3)),
        m.group(4),
        Optional.ofNullable(m.group(5)));
  }

  private static Matcher matched(Pattern pattern, String line) {
    Matcher m = pattern.matcher(line);
    if (!m.matches()) {
      throw new IllegalArgumentException(line);
    }
    return m;
  }
}
