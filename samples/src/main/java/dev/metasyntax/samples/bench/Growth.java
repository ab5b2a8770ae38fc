package dev.metasyntax.samples.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/**
 * Times each kind of spec, and of data, on an input and on one ten times as long. A call takes long
 * enough to be timed without JMH, so all kinds share this JVM, and the two sizes take turns.
 */
final class Growth {
  static final int WORDS = 2_000;

  private static final long WARM_UP_NANOS = 200_000_000;
  private static final long SAMPLE_NANOS = 10_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Growth() {}

  static void measure(Pattern chosen, int samples, Table table) {
    for (GrowthCase kind : GrowthCase.all()) {
      IntFunction<Runnable> calls =
          size -> {
            String input = kind.input().apply(size);
            return () -> kind.parse(input);
          };
      measure("Growth." + kind.name(), calls, chosen, samples, table);
    }
    for (DataGrowthCase kind : DataGrowthCase.all()) {
      measure("Growth." + kind.name(), kind::on, chosen, samples, table);
    }
  }

  private static void measure(
      String name, IntFunction<Runnable> calls, Pattern chosen, int samples, Table table) {
    if (!chosen.matcher(name).find()) {
      return;
    }
    Runnable small = calls.apply(WORDS);
    Runnable large = calls.apply(10 * WORDS);
    Table unused = new Table();
    sample(small, WARM_UP_NANOS, unused.row(name, "us"));
    sample(large, WARM_UP_NANOS, unused.row(name, "us"));
    for (int i = 0; i < samples; i++) {
      sample(small, SAMPLE_NANOS, table.row(name, "us"));
      sample(large, SAMPLE_NANOS, table.row(name + ".tenfold", "us").comparedWith(name));
    }
  }

  private static void sample(Runnable call, long nanos, Table.Row row) {
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    int calls = 0;
    long elapsed;
    do {
      call.run();
      calls++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    row.bytes((double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / calls);
    row.time((double) elapsed / calls / 1000);
  }
}
