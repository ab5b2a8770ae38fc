package dev.metasyntax.scan.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Spliterator;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Delivers lines in order on one thread, while the pool parses a few batches ahead of it. A slow
 * consumer stops the reading, so memory is bounded.
 */
final class ParseAhead<R> implements Spliterator<R> {
  private static final int BATCH_CHARS = 1 << 16;
  private static final int BATCH_LINES = 512;
  private static final int MOST_BATCHES = 32;

  /** Binds only where lines are far longer than a batch. */
  private static final int MOST_CHARS = 2 * MOST_BATCHES * BATCH_CHARS;

  private final LineStream<R> input;
  private final Deque<Batch<R>> ahead = new ArrayDeque<>();
  private final Queue<Batch<R>> unclaimed = new ConcurrentLinkedQueue<>();

  /** How many more of the pool's threads may help. */
  private final AtomicInteger idle;

  private final int window;
  private long charsAhead;
  private boolean ended;
  private Iterator<R> ready = Collections.emptyIterator();

  /** What is to be thrown after the lines that are ready. */
  private @Nullable Throwable failure;

  ParseAhead(LineStream<R> input) {
    this.input = input;
    ForkJoinPool pool = ForkJoinTask.getPool();
    int helpers = pool == null ? ForkJoinPool.getCommonPoolParallelism() : pool.getParallelism();
    this.idle = new AtomicInteger(helpers);
    this.window = Math.min(MOST_BATCHES, 4 * (helpers + 1));
  }

  @Override
  public boolean tryAdvance(Consumer<? super R> action) {
    while (!ready.hasNext()) {
      if (failure instanceof Error error) {
        throw error;
      } else if (failure instanceof RuntimeException exception) {
        throw exception;
      } else if (failure != null) {
        throw new IllegalStateException(failure);
      } else if (!takeBatch()) {
        return false;
      }
    }
    action.accept(ready.next());
    return true;
  }

  private boolean takeBatch() {
    while (!ended && ahead.size() < window && charsAhead < MOST_CHARS) {
      Batch<R> batch = read();
      charsAhead += batch.chars;
      ahead.add(batch);
      unclaimed.add(batch);
    }
    Batch<R> first = ahead.poll();
    if (first == null) {
      return false;
    }
    await(first);
    ready = first.parsed.iterator();
    failure = first.failure;
    charsAhead -= first.chars;
    return true;
  }

  /**
   * Calls helpers, and parses with them until a batch is done. A call that no thread has answered
   * is taken back. In a pool with no free thread, it would lie on top of the tasks of an outer
   * parallel stream, which would then wait for ever.
   */
  private void await(Batch<R> first) {
    Deque<ForkJoinTask<?>> calls = new ArrayDeque<>();
    for (int i = Math.min(idle.get(), unclaimed.size()); i > 0; i--) {
      idle.decrementAndGet();
      calls.push(ForkJoinTask.adapt(this::help).fork());
    }
    for (Batch<R> next; !first.done && (next = unclaimed.poll()) != null; ) {
      next.parse();
    }
    first.parse();
    while (!calls.isEmpty() && calls.pop().tryUnfork()) {
      idle.incrementAndGet();
    }
  }

  private void help() {
    for (Batch<R> next; (next = unclaimed.poll()) != null; ) {
      next.parse();
    }
    idle.incrementAndGet();
  }

  private Batch<R> read() {
    Batch<R> batch = new Batch<>(input.reader);
    try {
      while (!ended && batch.chars < BATCH_CHARS && batch.lines.size() < BATCH_LINES) {
        LineSource line = input.nextLine();
        ended = line == null;
        if (line != null) {
          batch.lines.add(new Unparsed(line.text, line.flaw(), line.number));
          batch.chars += line.text.length();
        }
      }
    } catch (RuntimeException e) {
      batch.failure = e;
      ended = true;
    }
    return batch;
  }

  @Override
  public @Nullable Spliterator<R> trySplit() {
    return null;
  }

  @Override
  public long estimateSize() {
    return Long.MAX_VALUE;
  }

  @Override
  public int characteristics() {
    return input.characteristics();
  }

  private record Unparsed(CharSequence text, @Nullable Flaw flaw, long number) {}

  private static final class Batch<R> {
    final List<Unparsed> lines = new ArrayList<>();
    final List<R> parsed = new ArrayList<>();
    long chars;
    volatile boolean done;

    /** What stopped the reading or the parsing; the lines before it are still delivered. */
    @Nullable Throwable failure;

    private final LineReader<R> reader;

    Batch(LineReader<R> reader) {
      this.reader = reader;
    }

    /** Parses the lines, or waits for the thread that has begun to. */
    synchronized void parse() {
      if (done) {
        return;
      }
      try {
        for (Unparsed line : lines) {
          parsed.add(reader.make(line.text, line.flaw, line.number, null));
        }
      } catch (Throwable e) {
        failure = e;
      }
      done = true;
    }
  }
}
