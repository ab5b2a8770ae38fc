package dev.metasyntax.playground.serve;

import dev.metasyntax.playground.io.Threads;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Does one job at a time with a tool that is not thread-safe, and gives up on a job that takes too
 * long. Java cannot stop a thread, so that job keeps its thread and its tool, and we take new ones.
 */
final class Worker<T> implements AutoCloseable {
  private final Supplier<T> tools;
  private final Duration patience;

  /** Fair, so that the warm-up lets a request go first. */
  private final Lock turn = new ReentrantLock(true);

  private volatile ExecutorService thread = Threads.single("worker");
  private T tool;

  Worker(Supplier<T> tools, Duration patience) {
    this.tools = tools;
    this.patience = patience;
    this.tool = tools.get();
  }

  <R> R call(Function<T, R> job) {
    turn.lock();
    try {
      T current = tool;
      return thread
          .submit(() -> job.apply(current))
          .get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      thread.shutdownNow();
      thread = Threads.single("worker");
      tool = tools.get();
      throw new HttpRefusal(503, "That took too long. Try a shorter spec, or fewer lines.");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof HttpRefusal refusal
          ? refusal
          : new HttpRefusal(500, "The playground has failed on this: " + e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new HttpRefusal(503, "The playground is ending.");
    } finally {
      turn.unlock();
    }
  }

  @Override
  public void close() {
    thread.shutdownNow();
  }
}
