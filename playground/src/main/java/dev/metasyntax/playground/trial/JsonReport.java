package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.values.Json;

/** Writes one JSON object a line to the output, and all else to standard error. */
record JsonReport(Json json, Terminal terminal, Progress progress) implements Report {
  private static final int BLOCK = 1 << 16;

  @Override
  public void value(Misreads.Place label, Object value) {
    json.line(value);
    if (json.size() >= BLOCK) {
      flush();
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
    json.drainTo(terminal);
  }
}
