package dev.metasyntax.samples.logs;

import dev.metasyntax.Line;
import dev.metasyntax.Lines;
import dev.metasyntax.Metasyntax;
import dev.metasyntax.Parser;
import dev.metasyntax.samples.text.Text;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.time.chrono.ChronoLocalDateTime;
import java.util.Optional;
import java.util.stream.Stream;

/** What a Java program complained of, and the exceptions at the root of it. */
final class JavaLogSummary implements Summary<JavaLogRecord> {
  private static final Parser<Thrown> THROWN = new JavaLogSummary_ThrownParser();

  private final Span<ChronoLocalDateTime<?>> span = new Span<>();
  private final Ranking levels = new Ranking("Levels");
  private final Ranking loggers = new Ranking("Most warnings and errors");
  private final Ranking causes = new Ranking("Root causes");
  private long count;

  /** The line that opens an exception in a stack trace. */
  @Metasyntax("[cause:'Caused by:'] <type:any>[: [text:rest]]")
  record Thrown(boolean cause, String type, Optional<String> text) {}

  @Override
  public Parser<JavaLogRecord> parser() {
    return new JavaLogParser();
  }

  @Override
  public Stream<Line<JavaLogRecord>> read(InputStream in, Charset charset) {
    return Lines.entries(parser(), in, charset, JavaLog::continues);
  }

  @Override
  public void add(JavaLogRecord entry) {
    count++;
    span.add(entry.time());
    levels.add(entry.level().name());
    if (entry.level().compareTo(JavaLog.Level.WARN) >= 0) {
      loggers.add(entry.logger());
    }
    entry.message().flatMap(JavaLogSummary::rootCause).ifPresent(causes::add);
  }

  /** That is the last exception that is not indented, as a suppressed one is. */
  private static Optional<String> rootCause(String message) {
    if (!message.contains("\n")) {
      return Optional.empty();
    }
    return message
        .lines()
        .filter(line -> !line.isEmpty() && !Character.isWhitespace(line.charAt(0)))
        .flatMap(line -> THROWN.exec(line).stream())
        .map(Thrown::type)
        .filter(type -> type.contains(".") && type.matches(".*(Exception|Error|Throwable)"))
        .reduce((outer, inner) -> inner);
  }

  @Override
  public void print(PrintStream out, int top) {
    out.println(Text.count(count, "message") + " " + span);
    levels.print(out, JavaLog.Level.values().length);
    loggers.print(out, top);
    causes.print(out, top);
  }
}
