package dev.metasyntax.samples.bench;

import java.io.IOException;
import java.util.regex.Pattern;
import org.openjdk.jmh.runner.RunnerException;

/** Runs the benchmarks and prints their medians. */
public final class Benchmarks {
  private static final boolean SMOKE = Boolean.getBoolean("smoke");
  private static final int ROUNDS = SMOKE ? 1 : Integer.getInteger("rounds", 3);

  private Benchmarks() {}

  /**
   * Runs everything, or what a regex finds among names such as {@code PriceBenchmark.hand}, {@code
   * Growth.array}, {@code LogFile.access}, {@code Startup} and {@code Javac.commands}.
   *
   * <p>{@code -Drounds=1} is quicker and less sure, and {@code -Dsmoke=true} only shows that they
   * work. {@code -Dother=a.jar:b.jar} names the processor and runtime of another version, whose
   * compile time is then measured too.
   */
  public static void main(String[] args) throws IOException, RunnerException {
    Pattern chosen = Pattern.compile(args.length == 0 ? "." : args[0]);
    Table table = new Table();
    Calls.measure(chosen, ROUNDS, SMOKE, table);
    // Both run in this JVM. The hostile lines of Growth would change how the readers are compiled.
    LogFiles.measure(chosen, SMOKE ? 1 : 200, SMOKE ? 1 : 2 + ROUNDS, table);
    Growth.measure(chosen, SMOKE ? 1 : 5 * ROUNDS, table);
    if (chosen.matcher("Startup").find()) {
      Startup.measure(SMOKE ? 1 : 10 * ROUNDS + 1, table);
    }
    JavacCost.measure(chosen, SMOKE ? 4 : 200, ROUNDS, System.getProperty("other"), table);
    if (table.isEmpty()) {
      System.err.println("no benchmark matches " + chosen);
      System.exit(2);
    }
    System.out.println(table.render());
  }
}
