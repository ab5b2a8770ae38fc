package dev.metasyntax.samples.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the JMH benchmarks, and keeps every iteration as a sample. A method is compared with the
 * {@code metasyntax} of its class, or, if its name is like {@code pairsSplit}, with {@code
 * pairsMetasyntax}.
 */
final class Calls {
  private Calls() {}

  /** A shared machine has slow spells of seconds, so a benchmark's forks run in separate rounds. */
  static void measure(Pattern chosen, int rounds, boolean smoke, Table table)
      throws IOException, RunnerException {
    Path log = Tools.jarOf(Calls.class).resolveSibling("benchmarks.log");
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(chosen.pattern())
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output(log.toString());
    if (smoke) {
      options
          .forks(0)
          .warmupIterations(0)
          .measurementIterations(1)
          .measurementTime(TimeValue.milliseconds(10));
    }
    for (int round = 0; round < rounds; round++) {
      try {
        for (RunResult run : new Runner(options.build()).run()) {
          add(run, table);
          String benchmark = run.getParams().getBenchmark();
          if (hasOneFork(benchmark)) {
            options.exclude(Pattern.quote(benchmark) + "$");
          }
        }
      } catch (NoBenchmarksException noneLeft) {
        return;
      }
    }
  }

  private static void add(RunResult run, Table table) {
    BenchmarkParams params = run.getParams();
    String benchmark = params.getBenchmark();
    String name = benchmark.replaceFirst(".*\\.(\\w+?)(?:Benchmark)?(\\.\\w+)$", "$1$2");
    String ours =
        name.matches(".*\\.[a-z0-9]+")
            ? name.replaceFirst("\\w+$", "metasyntax")
            : name.replaceFirst("[A-Z][a-z0-9]*$", "Metasyntax");
    StringBuilder values = new StringBuilder();
    params.getParamsKeys().forEach(key -> values.append('.').append(params.getParam(key)));
    String unit = run.getPrimaryResult().getScoreUnit().replace("/op", "");
    Table.Row row = table.row(name + values, unit).comparedWith(ours + values);
    for (BenchmarkResult fork : run.getBenchmarkResults()) {
      for (IterationResult iteration : fork.getIterationResults()) {
        row.time(iteration.getPrimaryResult().getScore());
        Result<?> bytes = iteration.getSecondaryResults().get("gc.alloc.rate.norm");
        if (bytes != null) {
          row.bytes(bytes.getScore());
        }
      }
    }
  }

  private static boolean hasOneFork(String benchmark) {
    int dot = benchmark.lastIndexOf('.');
    try {
      Class<?> type =
          Class.forName(benchmark.substring(0, dot), false, Calls.class.getClassLoader());
      return type.isAnnotationPresent(OneFork.class)
          || Stream.of(type.getMethods())
              .filter(method -> method.getName().equals(benchmark.substring(dot + 1)))
              .anyMatch(method -> method.isAnnotationPresent(OneFork.class));
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("a benchmark must be a top-level class: " + benchmark, e);
    }
  }
}
