package dev.metasyntax.samples.kv;

import dev.metasyntax.Parser;
import dev.metasyntax.Result;
import dev.metasyntax.samples.text.Text;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Carries out the commands. One that fails changes nothing. */
final class Session implements Keys {
  private final Values values;
  private final Parser<KeysCommand> parser;
  private final List<KeysCommand> history = new ArrayList<>();

  Session(InstantSource clock) {
    this.values = new Values(clock);
    Parser<KeysCommand> completing = new KeysParser();
    for (String slot : List.of("key", "left", "right", "sources")) {
      completing = completing.suggesting(slot, request -> values.keys());
    }
    this.parser = completing.suggesting("command", request -> new KeysParser().suggest(""));
  }

  Parser<KeysCommand> parser() {
    return parser;
  }

  /** Returns the answer to a line, which may be an error. */
  String answer(String line) {
    Result<KeysCommand> result = parser.tryParse(line);
    if (result instanceof Result.Failure<KeysCommand> failure) {
      return failure.error().render();
    }
    long before = values.changes();
    try {
      String answer = result.orElseThrow().dispatch(this);
      if (values.changes() != before) {
        history.add(result.orElseThrow());
      }
      return answer;
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      return "error: " + Text.printable(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public String put(
      String key, String value, Optional<Only> only, Optional<Duration> time, boolean show) {
    Optional<String> old = values.get(key);
    if (only.isPresent() && old.isPresent() != (only.get() == Only.KNOWN)) {
      return "not stored";
    }
    Optional<Instant> end = time.map(values::after);
    values.put(key, value);
    end.ifPresent(instant -> values.expire(key, instant));
    return show ? "stored; it was " + Text.printable(old.orElse("new")) : "stored";
  }

  @Override
  public String load(Map<String, String> entries) {
    entries.forEach(values::put);
    return "stored " + Text.count(entries.size(), "key");
  }

  @Override
  public String get(List<String> key, Optional<String> fallback) {
    return lines(
        key.stream()
            .map(one -> values.get(one).or(() -> fallback).orElseGet(() -> values.require(one))));
  }

  @Override
  public String swap(List<Swap> pairs) {
    pairs.stream().flatMap(pair -> Stream.of(pair.left(), pair.right())).forEach(values::require);
    for (Swap pair : pairs) {
      String left = values.require(pair.left());
      values.put(pair.left(), values.require(pair.right()));
      values.put(pair.right(), left);
    }
    return "swapped";
  }

  @Override
  public String calc(String key, List<Step> steps) {
    String old = values.get(key).orElse("0");
    if (!old.matches("-?[0-9]{1,18}")) {
      throw new IllegalArgumentException("'" + key + "' holds no whole number");
    }
    long number = Long.parseLong(old);
    for (Step step : steps) {
      number =
          switch (step.sign()) {
            case "+" -> Math.addExact(number, step.operand());
            case "-" -> Math.subtractExact(number, step.operand());
            default -> Math.multiplyExact(number, step.operand());
          };
    }
    return store(key, Long.toString(number));
  }

  @Override
  public String expire(String key, Expiry when) {
    values.require(key);
    if (when instanceof Expiry.In in) {
      values.expire(key, values.after(in.time()));
    } else if (when instanceof Expiry.At at) {
      values.expire(key, at.instant());
    } else {
      values.keep(key);
    }
    return "done";
  }

  @Override
  public String find(List<String> part, int limit, boolean reversed) {
    Set<String> keys = reversed ? values.keys().descendingSet() : values.keys();
    return lines(keys.stream().filter(key -> part.stream().allMatch(key::contains)).limit(limit));
  }

  @Override
  public String colour(String key, List<Integer> rgb) {
    return store(
        key, String.format(Locale.ROOT, "#%02x%02x%02x", rgb.get(0), rgb.get(1), rgb.get(2)));
  }

  @Override
  public String path(String key, Point from, List<Point> stops) {
    double length = 0;
    for (int i = 0; i < stops.size(); i++) {
      length += stops.get(i).distanceTo(i == 0 ? from : stops.get(i - 1));
    }
    return store(key, Double.toString(length));
  }

  @Override
  public String join(String key, int count, List<String> sources, List<String> words) {
    return store(
        key,
        Stream.concat(sources.stream().map(values::require), words.stream())
            .collect(Collectors.joining(" ")));
  }

  @Override
  public String drop(Set<String> key) {
    return "dropped " + Text.count(key.stream().filter(values::remove).count(), "key");
  }

  @Override
  public String history() {
    return lines(history.stream().map(parser::format));
  }

  @Override
  public String help(Optional<String> command) {
    return command.isEmpty()
        ? parser.usage()
        : parser.help("", new String[] {command.get()}).stripTrailing();
  }

  private String store(String key, String value) {
    values.put(key, value);
    return Text.printable(value);
  }

  private static String lines(Stream<String> lines) {
    List<String> all = lines.map(Text::printable).toList();
    return all.isEmpty() ? "nothing" : String.join("\n", all);
  }
}
