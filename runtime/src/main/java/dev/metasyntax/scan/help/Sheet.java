package dev.metasyntax.scan.help;

import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;

/** Lays out paragraphs and two-column rows within a width. */
sealed class Sheet permits ManPage {
  private static final int BOLD = 1;
  private static final int CYAN = 36;

  /** Columns below this leave too little room for text beside the labels. */
  private static final int NARROWEST_TEXT = 30;

  /**
   * A label and its text.
   *
   * @param notes phrases that follow the first paragraph, each kept on one line if it fits
   * @param inner rows below the text
   */
  record Row(String label, String text, List<String> notes, List<Row> inner) {
    Row(String label, String text) {
      this(label, text, List.of(), List.of());
    }

    boolean isBare() {
      return text.isEmpty() && notes.isEmpty() && inner.isEmpty();
    }
  }

  private final Style style;
  private final StringBuilder out = new StringBuilder();

  /** The columns that the current line has taken. */
  private int used;

  Sheet(Style style) {
    this.style = style;
  }

  void blankLine() {
    out.append(out.isEmpty() ? "" : "\n");
  }

  void heading(String text) {
    blankLine();
    out.append(style.paint(BOLD, escaped(text))).append('\n');
  }

  /** Writes usage lines after a title. The first elements of each are its program and command. */
  void usage(String title, List<List<String>> lines, int start) {
    out.append(title.isEmpty() ? "" : style.paint(BOLD, title));
    used = Echo.columns(title);
    for (List<String> elements : lines) {
      int indent = start + (elements.isEmpty() ? 0 : Echo.columns(elements.get(0)) + 1);
      wrap(elements, start, indent > style.width() / 3 ? start + 2 : indent);
    }
  }

  /** Writes a doc; {@code airy} puts blank lines between its paragraphs. */
  void paragraphs(String doc, int indent, boolean airy) {
    String previous = "";
    for (String line : doc.lines().toList()) {
      boolean sameKind =
          (line.startsWith(" ") && previous.startsWith(" "))
              || (bullet(line) > 0 && bullet(previous) > 0);
      if (airy && !sameKind) {
        blankLine();
      }
      if (line.startsWith(" ")) {
        out.append(
            line.isBlank() ? "" : " ".repeat(Math.max(0, indent + 1 - used)) + escaped(line));
        endLine();
      } else {
        int start = indent + (bullet(line) > 0 ? 2 : 0);
        wrap(List.of(line.split(" +", -1)), start, start + bullet(line));
      }
      previous = line;
    }
  }

  /** Returns the length of the mark that starts an item of a list, or zero. */
  private static int bullet(String line) {
    return line.matches("(-|\\d+\\.) .*") ? line.indexOf(' ') + 1 : 0;
  }

  /** Returns the column where the texts of some rows start. A long label gets a line to itself. */
  int column(List<Row> rows, int indent) {
    int widest = Math.min(style.width() * 2 / 5, style.width() - NARROWEST_TEXT);
    int column = 0;
    for (Row row : rows) {
      int needed = indent + Echo.columns(escaped(row.label())) + 2;
      column = needed > widest ? column : Math.max(column, needed);
    }
    return column == 0 || widest < 20 ? indent + 6 : column;
  }

  void rows(List<Row> rows, int indent, int column) {
    for (Row row : rows) {
      out.append(" ".repeat(indent)).append(style.paint(CYAN, escaped(row.label())));
      used = indent + Echo.columns(escaped(row.label()));
      boolean bare = row.text().isEmpty() && row.notes().isEmpty();
      if (used + 2 > column || bare) {
        endLine();
      }
      String[] paragraphs = row.text().split("\n", 2);
      if (!bare) {
        List<String> words = new ArrayList<>(List.of(paragraphs[0].split(" +", -1)));
        words.addAll(row.notes());
        wrap(words, column, column);
      }
      paragraphs(paragraphs.length > 1 ? paragraphs[1] : "", column, false);
      int inner = 0;
      for (Row word : row.inner()) {
        inner = Math.max(inner, Echo.columns(word.label()));
      }
      rows(row.inner(), column + 2, Math.min(column + 4 + inner, style.width() - 12));
    }
  }

  /** Continues the current line at a column with some pieces, and ends the last line. */
  private void wrap(List<String> pieces, int start, int indent) {
    int next = start;
    for (String raw : pieces) {
      String piece = escaped(raw);
      boolean fits = indent + Echo.columns(piece) <= style.width();
      for (String word : fits ? new String[] {piece} : piece.split(" +", -1)) {
        if (word.isEmpty()) {
          continue;
        }
        if (next > start && next > indent && next + Echo.columns(word) > style.width()) {
          endLine();
          next = indent;
        }
        out.append(" ".repeat(Math.max(0, next - used))).append(word);
        used = next + Echo.columns(word);
        next = used + 1;
      }
    }
    endLine();
  }

  /** Leaves the joiners alone that scripts such as Persian, and emoji, are written with. */
  static String escaped(String text) {
    StringBuilder shown = new StringBuilder();
    for (String run : text.split("(?=[\u200C\u200D])|(?<=[\u200C\u200D])", -1)) {
      shown.append(run.equals("\u200C") || run.equals("\u200D") ? run : UsageLine.escaped(run));
    }
    return shown.toString();
  }

  private void endLine() {
    out.append('\n');
    used = 0;
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
