package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.io.Shown;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.io.Threads;
import dev.metasyntax.playground.io.UserError;
import dev.metasyntax.playground.values.ValueJson;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;

/**
 * Writes one JSON object a line to the output, and all else to standard error. Writing takes as
 * long as parsing, so a second thread writes one batch while the next is parsed.
 */
final class JsonReport implements TrialReport {
  /** The size of a batch in chars of input, in which a line counts for some more. */
  private static final int BATCH = 1 << 18;

  private static final int PER_LINE = 64;

  private final ValueJson json;
  private final Terminal terminal;
  private final Progress progress;
  private final ExecutorService writer = Threads.single("writer");
  private CompletableFuture<Void> writing = CompletableFuture.completedFuture(null);
  private List<Object> batch = new ArrayList<>();
  private int size;

  JsonReport(ValueJson json, Terminal terminal, Progress progress) {
    this.json = json;
    this.terminal = terminal;
    this.progress = progress;
  }

  @Override
  public void value(Misreads.Place label, String line, Object value) {
    batch.add(value);
    size += line.length() + PER_LINE;
    if (size >= BATCH) {
      List<Object> full = take();
      writing = CompletableFuture.runAsync(() -> write(full), writer);
    }
  }

  @Override
  public void remark(String text) {
    flush();
    progress.clear();
    terminal.note(text.strip());
  }

  @Override
  public void flush() {
    write(take());
  }

  /** Returns the batch, once the one before it has been written. */
  private List<Object> take() {
    try {
      writing.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    List<Object> taken = batch;
    batch = new ArrayList<>(taken.size());
    size = 0;
    return taken;
  }

  private void write(List<Object> values) {
    try {
      values.forEach(json::line);
    } catch (RuntimeException e) {
      // Only an accessor of the user's own can throw.
      throw new UserError("a record has thrown " + Shown.text(e.toString()));
    } finally {
      json.drainTo(terminal);
    }
  }
}
