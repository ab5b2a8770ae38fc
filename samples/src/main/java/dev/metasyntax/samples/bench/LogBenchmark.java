package dev.metasyntax.samples.bench;

import dev.metasyntax.samples.logs.AccessParser;
import dev.metasyntax.samples.logs.AccessRecord;
import io.krakens.grok.api.Grok;
import io.krakens.grok.api.GrokCompiler;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A line of an Apache access log. */
public class LogBenchmark extends Measured {
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
  private static final AccessParser PARSER = new AccessParser();
  private static final Grok GROK = compileGrok();

  private final String[] lines = Inputs.logLines();

  @Override
  void check() {
    agree(
        Stream.of(lines).map(PARSER::parse).toList(),
        this::metasyntax,
        this::hand,
        this::regex,
        this::grok);
  }

  @Benchmark
  public Object metasyntax() {
    return PARSER.parse(lines[next()]);
  }

  @Benchmark
  public @Nullable Object hand() {
    Cursor in = new Cursor(lines[next()]);
    return in.finish(
        new AccessRecord(
            in.word(),
            in.word(),
            in.word(),
            timeByHand(in.bracketed()),
            in.quoted(),
            in.integer(),
            in.keyword("-") ? OptionalLong.empty() : OptionalLong.of(in.integer()),
            in.quoted(),
            in.quoted()));
  }

  @Benchmark
  public Object regex() {
    return LogByRegex.access(lines[next()]);
  }

  @Benchmark
  @OneFork
  public Object grok() {
    Map<String, Object> fields = GROK.match(lines[next()]).capture();
    return new AccessRecord(
        text(fields, "host"),
        text(fields, "ident"),
        text(fields, "user"),
        OffsetDateTime.parse(text(fields, "time"), LogByRegex.ACCESS_TIME),
        text(fields, "request"),
        Integer.parseInt(text(fields, "status")),
        LogByRegex.bytes((String) fields.get("bytes")),
        text(fields, "referer"),
        text(fields, "agent"));
  }

  /** Converts {@code 10/Oct/2000:13:55:36 -0700} by position, and checks little. */
  private static OffsetDateTime timeByHand(String text) {
    int sign = text.charAt(21) == '-' ? -1 : 1;
    return OffsetDateTime.of(
        two(text, 7) * 100 + two(text, 9),
        MONTHS.indexOf(text.substring(3, 6)) / 3 + 1,
        two(text, 0),
        two(text, 12),
        two(text, 15),
        two(text, 18),
        0,
        ZoneOffset.ofHoursMinutes(sign * two(text, 22), sign * two(text, 24)));
  }

  private static int two(String text, int at) {
    return (text.charAt(at) - '0') * 10 + (text.charAt(at + 1) - '0');
  }

  private static String text(Map<String, Object> fields, String name) {
    return String.valueOf(fields.get(name));
  }

  /** Its stock patterns, capturing only the fields that the others capture. */
  private static Grok compileGrok() {
    GrokCompiler compiler = GrokCompiler.newInstance();
    compiler.registerDefaultPatterns();
    return compiler.compile(
        "%{IPORHOST:host} %{USER:ident} %{USER:user} \\[%{HTTPDATE:time}\\] %{QS:request}"
            + " %{NUMBER:status} (?:%{NUMBER:bytes}|-) %{QS:referer} %{QS:agent}",
        true);
  }
}
