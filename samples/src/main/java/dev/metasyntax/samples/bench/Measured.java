package dev.metasyntax.samples.bench;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What all benchmarks share: their settings, a turn through the inputs and a busy JVM. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 150, timeUnit = TimeUnit.MILLISECONDS)
public abstract class Measured {
  private int turn;

  /** Makes other parsers hot, then checks the contenders. */
  @Setup
  public void setUp() {
    Neighbours.heat();
    check();
  }

  /** Throws unless every contender gives the expected value for every input. */
  abstract void check();

  /** Returns the index of the next input. */
  final int next() {
    return turn++ & (Inputs.COUNT - 1);
  }

  /** Calls each contender once per input, so that all of them see the inputs in the same order. */
  static void agree(List<?> expected, Supplier<?>... contenders) {
    for (int c = 0; c < contenders.length; c++) {
      for (Object value : expected) {
        Object actual = contenders[c].get();
        if (!value.equals(actual)) {
          throw new IllegalStateException("contender " + c + " gave " + actual + ", not " + value);
        }
      }
    }
  }

  /** Returns one value as the expectation for every input. */
  static List<Object> always(Object value) {
    return Collections.nCopies(Inputs.COUNT, value);
  }
}
