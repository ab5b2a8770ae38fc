package dev.metasyntax.playground.io;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes threads on which any parsed value can be written. */
public final class Threads {
  /** Writing the tree of {@code 1+1+1+…} recurses once for each term. Unused stack is free. */
  private static final long STACK_BYTES = 1L << 29;

  private Threads() {}

  /** Returns a thread that does not keep the process alive. */
  public static Thread of(String name, Runnable job) {
    Thread thread = new Thread(null, job, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Returns an executor of one such thread, which ends when it has long been idle. */
  public static ExecutorService single(String name) {
    return new ThreadPoolExecutor(
        0, 1, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), job -> of(name, job));
  }
}
