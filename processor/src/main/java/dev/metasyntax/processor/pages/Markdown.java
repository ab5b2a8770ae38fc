package dev.metasyntax.processor.pages;

import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Markdown page, built from blocks in which users' text stays text. */
final class Markdown {
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*_\\[\\]|~#$!]|^[-+=:]|(?<=^\\d{1,9})[.)]|(?<=www)\\.|:(?=\\S)|@",
          Pattern.CASE_INSENSITIVE);

  private final StringJoiner blocks = new StringJoiner("\n\n", "", "\n");

  /** Returns text on one line, with the characters that cannot be seen spelled out. */
  static String visible(String text) {
    return Echo.head(text, 0, text.length(), text.length());
  }

  /** Returns plain text as Markdown, for a paragraph, a heading or a cell. */
  static String text(String text) {
    String escaped = MARKUP.matcher(visible(text.strip())).replaceAll("\\\\$0");
    return escaped.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** Returns a code span for a cell. */
  static String code(String text) {
    String line = visible(text);
    if (line.contains("`") || line.contains("\\|") || !line.equals(line.strip())) {
      // Renderers disagree on these inside a span, and agree on entities.
      return line.codePoints()
          .mapToObj(c -> Character.isLetterOrDigit(c) ? Character.toString(c) : "&#" + c + ";")
          .collect(Collectors.joining("", "<code>", "</code>"));
    }
    return line.isEmpty() ? "" : "`" + line.replace("|", "\\|") + "`";
  }

  /** Returns a page with each heading one level down. No other line starts with {@code #}. */
  static String demote(String page) {
    return page.replaceAll("(?md)^#", "##").strip();
  }

  void add(String markdown) {
    blocks.add(markdown);
  }

  void heading(int level, String text) {
    add("#".repeat(level) + " " + text(text));
  }

  void paragraphs(String text) {
    List<String> code = new ArrayList<>();
    for (String line : (text + "\n").split("\n", -1)) {
      if (line.startsWith(" ")) {
        code.add(line.substring(1));
        continue;
      }
      if (!code.isEmpty()) {
        lines(code);
        code.clear();
      }
      if (!line.isEmpty()) {
        add(text(line));
      }
    }
  }

  /** Adds lines of code. They are indented, since no text can close such a block. */
  void lines(List<String> lines) {
    add(lines.stream().map(line -> "    " + visible(line)).collect(Collectors.joining("\n")));
  }

  void diagram(String mermaid) {
    add("```mermaid\n" + mermaid + "```");
  }

  /** Adds a table of cells that are Markdown already, less the columns that are empty. */
  void table(List<String> titles, List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    List<Integer> columns =
        IntStream.range(0, titles.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    add(
        Stream.concat(Stream.of(titles, Collections.nCopies(titles.size(), "---")), rows.stream())
            .map(
                row ->
                    columns.stream().map(row::get).collect(Collectors.joining(" | ", "| ", " |")))
            .collect(Collectors.joining("\n")));
  }

  @Override
  public String toString() {
    return blocks.toString();
  }
}
