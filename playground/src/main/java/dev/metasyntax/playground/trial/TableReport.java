package dev.metasyntax.playground.trial;

import dev.metasyntax.playground.io.AlignedTable;
import dev.metasyntax.playground.io.Terminal;
import dev.metasyntax.playground.values.Cells;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a table, a batch of rows at a time, with the failures in their places between them. */
final class TableReport implements TrialReport {
  /** Columns are as wide as the batches so far need, so memory is bounded by this many chars. */
  private static final int BATCH = 1 << 18;

  /** A row's cells, or else a remark. */
  private record Entry(List<String> cells, String remark) {}

  private final Cells cells;
  private final Terminal terminal;
  private final AlignedTable columns = new AlignedTable();
  private final List<Entry> batch = new ArrayList<>();
  private boolean headed;
  private int size;

  TableReport(Cells cells, Terminal terminal) {
    this.cells = cells;
    this.terminal = terminal;
  }

  @Override
  public void value(Misreads.Place label, String line, Object value) {
    Map<String, String> row = cells.row(value);
    if (!headed) {
      headed = true;
      add(Stream.concat(Stream.of("#"), row.keySet().stream()).toList(), "");
    }
    add(Stream.concat(Stream.of(label.name()), row.values().stream()).toList(), "");
  }

  @Override
  public void remark(String text) {
    add(List.of(), text);
  }

  private void add(List<String> row, String remark) {
    columns.fit(row);
    batch.add(new Entry(row, remark));
    size += remark.length() + row.stream().mapToInt(cell -> cell.length() + 16).sum();
    if (size >= BATCH) {
      flush();
    }
  }

  @Override
  public void flush() {
    List<String> lines =
        batch.stream()
            .map(one -> one.cells.isEmpty() ? one.remark : columns.line(one.cells))
            .toList();
    batch.clear();
    size = 0;
    if (!lines.isEmpty()) {
      terminal.println(String.join("\n", lines));
    }
  }
}
