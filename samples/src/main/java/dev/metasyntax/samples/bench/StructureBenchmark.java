package dev.metasyntax.samples.bench;

import dev.metasyntax.Metasyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** A line of pairs, and a line of clauses in any order, beside code that splits and switches. */
public class StructureBenchmark extends Measured {
  /** A member of a ranking. */
  public record Score(int points, String member) {}

  /** Pairs after a key. */
  @Metasyntax("rank <key> <scores:(<points> <member>)...>")
  public record Rank(String key, List<Score> scores) {}

  /** Clauses after a key and a value. */
  @Metasyntax(
      "put <key> <value> ([only:'NEW'|'KNOWN'] || ['SHOW'] || [FOR <seconds>] || [BY <owner>])")
  public record Put(
      String key,
      String value,
      Optional<String> only,
      boolean show,
      Optional<Integer> seconds,
      Optional<String> owner) {}

  private static final StructureBenchmark_RankParser RANK = new StructureBenchmark_RankParser();
  private static final StructureBenchmark_PutParser PUT = new StructureBenchmark_PutParser();

  private final String[] pairs = new String[Inputs.COUNT];
  private final String[] clauses = new String[Inputs.COUNT];

  /** Makes the lines, which are the same in every run. */
  public StructureBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < Inputs.COUNT; i++) {
      StringBuilder line = new StringBuilder("rank board:" + random.nextInt(100));
      for (int n = 2 + random.nextInt(5); n > 0; n--) {
        line.append(' ')
            .append(random.nextInt(10_000))
            .append(" player")
            .append(random.nextInt(1000));
      }
      pairs[i] = line.toString();
      List<String> parts =
          new ArrayList<>(
              List.of(
                  random.nextBoolean() ? "NEW" : "KNOWN",
                  "SHOW",
                  "FOR " + random.nextInt(3600),
                  "BY node" + random.nextInt(10)));
      Collections.shuffle(parts, random);
      clauses[i] =
          "put session:"
              + random.nextInt(100_000)
              + " token"
              + random.nextInt(1000)
              + " "
              + String.join(" ", parts.subList(0, 2 + random.nextInt(3)));
    }
  }

  @Override
  void check() {
    agree(Stream.of(pairs).map(RANK::parse).toList(), this::pairsMetasyntax, this::pairsSplit);
    agree(Stream.of(clauses).map(PUT::parse).toList(), this::clausesMetasyntax, this::clausesSplit);
  }

  @Benchmark
  public Object pairsMetasyntax() {
    return RANK.parse(pairs[next()]);
  }

  @Benchmark
  public @Nullable Object pairsSplit() {
    String[] words = pairs[next()].split(" ", -1);
    if (words.length < 4 || words.length % 2 != 0 || !words[0].equals("rank")) {
      return null;
    }
    List<Score> scores = new ArrayList<>();
    for (int i = 2; i < words.length; i += 2) {
      scores.add(new Score(Integer.parseInt(words[i]), words[i + 1]));
    }
    return new Rank(words[1], List.copyOf(scores));
  }

  @Benchmark
  public Object clausesMetasyntax() {
    return PUT.parse(clauses[next()]);
  }

  @Benchmark
  public @Nullable Object clausesSplit() {
    String[] words = clauses[next()].split(" ", -1);
    if (words.length < 3 || !words[0].equals("put")) {
      return null;
    }
    Optional<String> only = Optional.empty();
    boolean show = false;
    Optional<Integer> seconds = Optional.empty();
    Optional<String> owner = Optional.empty();
    for (int i = 3; i < words.length; i++) {
      boolean twice;
      switch (words[i]) {
        case "NEW", "KNOWN" -> {
          twice = only.isPresent();
          only = Optional.of(words[i]);
        }
        case "SHOW" -> {
          twice = show;
          show = true;
        }
        case "FOR" -> {
          twice = seconds.isPresent();
          seconds = Optional.of(Integer.parseInt(words[++i]));
        }
        case "BY" -> {
          twice = owner.isPresent();
          owner = Optional.of(words[++i]);
        }
        default -> {
          return null;
        }
      }
      if (twice) {
        return null;
      }
    }
    return new Put(words[1], words[2], only, show, seconds, owner);
  }
}
