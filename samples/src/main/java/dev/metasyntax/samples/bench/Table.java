package dev.metasyntax.samples.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The samples of a run, by row. */
final class Table {
  /** One thing that is measured. */
  static final class Row {
    private final String unit;
    private final List<Double> times = new ArrayList<>();
    private final List<Double> bytes = new ArrayList<>();
    private @Nullable String base;

    private Row(String unit) {
      this.unit = unit;
    }

    Row time(double sample) {
      times.add(sample);
      return this;
    }

    Row bytes(double allocated) {
      bytes.add(allocated);
      return this;
    }

    /** Shows this row's time as a multiple of another's, if the run has that row. */
    Row comparedWith(String name) {
      base = name;
      return this;
    }
  }

  private final Map<String, Row> rows = new LinkedHashMap<>();

  Row row(String name, String unit) {
    return rows.computeIfAbsent(name, first -> new Row(unit));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  String render() {
    StringJoiner out = new StringJoiner("\n");
    out.add(line("", "median (middle half)", "allocated", ""));
    rows.forEach(
        (name, row) -> {
          Figure time = Figure.of(row.times);
          Row base = rows.get(row.base);
          out.add(
              line(
                  name,
                  time.show(row.unit),
                  row.bytes.isEmpty() ? "" : Math.round(Figure.of(row.bytes).median()) + " B",
                  base == null || name.equals(row.base)
                      ? ""
                      : time.over(Figure.of(base.times)) + " " + row.base));
        });
    return out.toString();
  }

  private static String line(String name, String time, String bytes, String ratio) {
    return String.format(Locale.ROOT, "%-36s %-30s %11s  %s", name, time, bytes, ratio)
        .stripTrailing();
  }
}
