package dev.metasyntax.samples.logs;

import dev.metasyntax.Parser;
import dev.metasyntax.samples.text.Text;
import java.io.PrintStream;
import java.time.chrono.ChronoLocalDateTime;

/** Which hosts and programs said the most, and what. */
final class SyslogSummary implements Summary<SyslogRecord> {
  private final Span<ChronoLocalDateTime<?>> span = new Span<>();
  private final Ranking hosts = new Ranking("Hosts");
  private final Ranking programs = new Ranking("Programs");
  private final Ranking messages = new Ranking("Most frequent, with # for a number");
  private long count;

  @Override
  public Parser<SyslogRecord> parser() {
    return new SyslogParser();
  }

  @Override
  public void add(SyslogRecord entry) {
    count++;
    span.add(entry.time());
    hosts.add(entry.host());
    entry.program().ifPresent(programs::add);
    String program = entry.program().map(name -> name + ": ").orElse("");
    entry.message().ifPresent(message -> messages.add(program + withoutNumbers(message)));
  }

  private static String withoutNumbers(String message) {
    StringBuilder shape = new StringBuilder(message.length());
    boolean inNumber = false;
    for (int i = 0; i < message.length(); i++) {
      char c = message.charAt(i);
      boolean digit = c >= '0' && c <= '9';
      if (!digit || !inNumber) {
        shape.append(digit ? '#' : c);
      }
      inNumber = digit;
    }
    return shape.toString();
  }

  @Override
  public void print(PrintStream out, int top) {
    out.println(Text.count(count, "message") + " " + span);
    hosts.print(out, top);
    programs.print(out, top);
    messages.print(out, top);
  }
}
