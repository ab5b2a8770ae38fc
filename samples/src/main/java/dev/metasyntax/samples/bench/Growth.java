package dev.metasyntax.samples.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.regex.Pattern;

/**
 * Times each kind of spec on an input and on one ten times as long. A call takes long enough to be
 * timed without JMH, so all kinds share this JVM, and the two sizes take turns.
 */
final class Growth {
  static final int WORDS = 2_000;

  private static final long WARM_UP_NANOS = 200_000_000;
  private static final long SAMPLE_NANOS = 10_000_000;
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Growth() {}

  static void measure(Pattern chosen, int samples, Table table) {
    for (GrowthCase kind : GrowthCase.all()) {
      String name = "Growth." + kind.name();
      if (!chosen.matcher(name).find()) {
        continue;
      }
      String small = kind.input().apply(WORDS);
      String large = kind.input().apply(10 * WORDS);
      Table unused = new Table();
      sample(kind, small, WARM_UP_NANOS, unused.row(name, "us"));
      sample(kind, large, WARM_UP_NANOS, unused.row(name, "us"));
      for (int i = 0; i < samples; i++) {
        sample(kind, small, SAMPLE_NANOS, table.row(name, "us"));
        sample(kind, large, SAMPLE_NANOS, table.row(name + ".tenfold", "us").comparedWith(name));
      }
    }
  }

  private static void sample(GrowthCase kind, String input, long nanos, Table.Row row) {
    long allocated = THREADS.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    int calls = 0;
    long elapsed;
    do {
      kind.parse(input);
      calls++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos);
    row.bytes((double) (THREADS.getCurrentThreadAllocatedBytes() - allocated) / calls);
    row.time((double) elapsed / calls / 1000);
  }
}
