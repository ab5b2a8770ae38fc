package dev.metasyntax.scan.lines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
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
      batch.offer();
    }
    Batch<R> first = ahead.poll();
    if (first == null) {
      return false;
    }
    // Rather than wait, this thread parses what no other has begun.
    first.parse();
    for (Iterator<Batch<R>> later = ahead.descendingIterator();
        later.hasNext() && !first.parsed.isDone(); ) {
      later.next().parse();
    }
    ready = first.parsed.join().iterator();
    failure = first.failure;
    charsAhead -= first.chars;
    return true;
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

  private record Unparsed(String text, @Nullable Flaw flaw, long number) {}

  private static final class Batch<R> {
    final List<Unparsed> lines = new ArrayList<>();
    final CompletableFuture<List<R>> parsed = new CompletableFuture<>();
    long chars;

    /** What stopped the reading or the parsing; the lines before it are still delivered. */
    @Nullable Throwable failure;

    private final LineReader<R> reader;

    /** The pool holds the batch only through this, so a busy pool keeps no lines alive. */
    private final AtomicReference<@Nullable Batch<R>> unclaimed = new AtomicReference<>(this);

    Batch(LineReader<R> reader) {
      this.reader = reader;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome goes to the batch.
    void offer() {
      AtomicReference<@Nullable Batch<R>> claim = unclaimed;
      ForkJoinTask.adapt(() -> parse(claim)).fork();
    }

    /** Parses the lines, unless another thread has begun to. */
    void parse() {
      parse(unclaimed);
    }

    private static <R> void parse(AtomicReference<@Nullable Batch<R>> claim) {
      Batch<R> batch = claim.getAndSet(null);
      if (batch != null) {
        batch.parseAll();
      }
    }

    private void parseAll() {
      List<R> done = new ArrayList<>(lines.size());
      try {
        for (Unparsed line : lines) {
          done.add(reader.make(line.text, line.flaw, line.number, null));
        }
      } catch (Throwable e) {
        failure = e;
      }
      parsed.complete(done);
    }
  }
}
