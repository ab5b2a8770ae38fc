package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.SpecPiece.Blank;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Maybe;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Lines whose cells are separated by tabs, bars, semicolons or commas. */
final class Table {
  private static final int MOST_CELLS = 200;
  private static final Pattern HEADING = Pattern.compile("\"?[\\p{L}_#][^\"=:]{0,39}\"?");
  private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]++|\"\")*+\"");

  /** Not with three digits after the comma, which may be thousands. */
  private static final Pattern DECIMAL_COMMA = Pattern.compile("-?\\d+(?:,\\d\\d?)?");

  private final char delimiter;
  private final List<String> headings;
  private final List<List<String>> rows;

  private Table(char delimiter, List<String> headings, List<List<String>> rows) {
    this.delimiter = delimiter;
    this.headings = headings;
    this.rows = rows;
  }

  /** Returns the table that some lines are, if they are one. */
  static Optional<Table> of(List<String> lines) {
    for (char delimiter : "\t|;,".toCharArray()) {
      List<List<String>> rows = lines.stream().map(line -> split(line, delimiter)).toList();
      if (isTable(rows, delimiter)) {
        Table body = new Table(delimiter, rows.get(0), rows.subList(1, rows.size()));
        return Optional.of(body.fitsHeadings() ? body : new Table(delimiter, List.of(), rows));
      }
    }
    return Optional.empty();
  }

  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at <= line.length(); ) {
      String rest = line.substring(at);
      int time = delimiter == ',' ? Times.anyLength(rest) : 0;
      // Neither a quoted delimiter nor the comma in 09:00:01,250 ends a cell.
      int inside = Math.max(Evidence.length(QUOTED, rest), time < rest.length() ? time : 0);
      int end = cells.size() == MOST_CELLS ? -1 : rest.indexOf(delimiter, Math.max(0, inside));
      cells.add(end < 0 ? rest : rest.substring(0, end));
      at += (end < 0 ? rest.length() : end) + 1;
    }
    return cells;
  }

  private static boolean isTable(List<List<String>> rows, char delimiter) {
    IntSummaryStatistics cells = rows.stream().mapToInt(List::size).summaryStatistics();
    if (cells.getMin() < 2 || Evidence.all(rows, row -> row.get(0).startsWith("{"))) {
      return false;
    }
    boolean even = cells.getMin() == cells.getMax();
    // A log whose messages all have a comma is no table.
    boolean opensLikeLog =
        Evidence.share(rows, row -> Sample.isHeadAndMore(row.get(0).strip())) >= Evidence.MOST;
    boolean spaced = Evidence.all(rows, row -> row.get(1).startsWith(" "));
    return switch (delimiter) {
      case '\t' -> true;
      case '|' -> !opensLikeLog && (even || cells.getMin() > 2);
      default ->
          !opensLikeLog
              && (cells.getMin() > 2
                  ? even || (!spaced && cells.getMin() > 3)
                  : even && !spaced && Evidence.all(rows, row -> isOneValue(row.get(0))));
    };
  }

  private static boolean isOneValue(String cell) {
    return !cell.contains(" ") || cell.startsWith("\"") || Times.anyLength(cell) == cell.length();
  }

  /** The first line holds headings if it has a word where the others have numbers or times. */
  private boolean fitsHeadings() {
    List<String> words = headings.stream().map(String::strip).toList();
    return Evidence.all(words, HEADING)
        && words.stream().distinct().count() == words.size()
        && IntStream.range(0, words.size())
            .anyMatch(
                i ->
                    ColumnTyping.typed(given(i)).isPresent()
                        && ColumnTyping.typed(List.of(words.get(i), given(i).get(0))).isEmpty());
  }

  boolean hasHeadings() {
    return !headings.isEmpty();
  }

  private List<String> cells(int column) {
    return rows.stream().filter(row -> column < row.size()).map(row -> row.get(column)).toList();
  }

  private List<String> given(int column) {
    return cells(column).stream().map(String::strip).filter(cell -> !cell.isEmpty()).toList();
  }

  List<SpecPiece> pieces() {
    IntSummaryStatistics counts = rows.stream().mapToInt(List::size).summaryStatistics();
    // A rest takes any further delimiters, unless they are tabs.
    int width = delimiter == '\t' ? counts.getMax() : counts.getMin();
    List<SpecPiece> pieces = new ArrayList<>();
    for (int i = width - 1; i >= 0; i--) {
      boolean holdsMore = i == width - 1 && width < counts.getMax();
      pieces.addAll(0, holdsMore ? List.of(SpecPiece.message()) : cell(i));
      if (i > 0) {
        pieces.addAll(0, blank(cells(i), true));
        pieces.add(0, new Keyword(String.valueOf(delimiter)));
        pieces.addAll(0, blank(cells(i - 1), false));
      }
      if (i >= counts.getMin()) {
        pieces = new ArrayList<>(List.of(new Maybe(pieces)));
      }
    }
    return pieces;
  }

  private static List<SpecPiece> blank(List<String> cells, boolean leading) {
    double padded =
        Evidence.share(cells, cell -> leading ? cell.startsWith(" ") : cell.endsWith(" "));
    return padded == 0 ? List.of() : List.of(padded == 1 ? Blank.ALWAYS : Blank.SOMETIMES);
  }

  private List<SpecPiece> cell(int column) {
    List<String> values = cells(column).stream().map(String::strip).toList();
    String textType = textType(values);
    Optional<Column> pair = Pairs.sameKey(values, textType);
    if (pair.isPresent()) {
      return pair.get().pieces();
    }
    if (Evidence.all(values, DECIMAL_COMMA) && values.stream().anyMatch(v -> v.contains(","))) {
      return List.of(headed(new Slot(Kind.NUMBER, "number(decimal=',')", values), column));
    }
    Slot slot =
        Times.epoch(values)
            .filter(time -> column == 0 && !hasHeadings())
            .orElseGet(() -> ColumnTyping.delimited(values, Kind.WORD, textType));
    return List.of(headed(slot, column));
  }

  private Slot headed(Slot slot, int column) {
    return column < headings.size() ? slot.named(headings.get(column)) : slot;
  }

  private static String textType(List<String> values) {
    return values.stream().anyMatch(QUOTED.asMatchPredicate())
        ? "string(quote='\"', escapes='doubled')|rest"
        : "rest";
  }
}
