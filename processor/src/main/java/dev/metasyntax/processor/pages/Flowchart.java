package dev.metasyntax.processor.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A Mermaid flowchart. Users' text appears only in labels, where it stays text. */
final class Flowchart {
  /** What may stand unescaped: other characters mean something to Mermaid, Markdown or HTML. */
  private static final Pattern UNSAFE =
      Pattern.compile("[^\\p{L}\\p{Nd} ,/-]|(?<=^|direction| ) | $|-(?!-?\\p{L})");

  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder edges = new StringBuilder();
  private final Map<Shape, List<String>> shaped = new EnumMap<>(Shape.class);
  private int count;

  /** How a node is drawn. Colours are fixed, so that they suit light and dark pages. */
  enum Shape {
    WORD("([", "])", "fill:#dcf2dc,stroke:#3c7a3c,color:#111"),
    SLOT("[", "]", "fill:#e0eafc,stroke:#3c5fa0,color:#111"),
    POINT("((", "))", "fill:#777,stroke:#777"),
    BOX("[", "]", "fill:none,stroke:#999,stroke-dasharray:4");

    private final String open;
    private final String close;
    private final String style;

    Shape(String open, String close, String style) {
      this.open = open;
      this.close = close;
      this.style = style;
    }
  }

  /** Adds a node with some lines of text, and returns its id. */
  String node(Shape shape, String... lines) {
    String id = "n" + count++;
    String label = Arrays.stream(lines).map(Flowchart::label).collect(Collectors.joining("<br>"));
    nodes.append(shape == Shape.BOX ? "  subgraph " : "  ").append(id).append(shape.open);
    nodes.append('"').append(label.isEmpty() ? " " : label).append('"');
    nodes.append(shape.close).append('\n');
    shaped.computeIfAbsent(shape, unused -> new ArrayList<>()).add(id);
    return id;
  }

  /** Draws a box round the nodes that some code adds. */
  void box(String title, Runnable content) {
    node(Shape.BOX, title);
    content.run();
    nodes.append("  end\n");
  }

  /** Adds an edge, such as {@code -->}, with a label if that is not empty. */
  void edge(String from, String arrow, String text, String to) {
    String label = text.isEmpty() ? "" : "|\"" + label(text) + "\"|";
    edges.append("  ").append(from).append(' ').append(arrow).append(label);
    edges.append(' ').append(to).append('\n');
  }

  private static String label(String text) {
    return UNSAFE
        .matcher(Markdown.visible(text))
        .replaceAll(unsafe -> "#" + unsafe.group().codePointAt(0) + ";");
  }

  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    out.append("%%{init: {\"flowchart\": {\"nodeSpacing\": 18, \"rankSpacing\": 22, ");
    out.append("\"padding\": 8, \"subGraphTitleMargin\": {\"bottom\": 8}}}}%%\n");
    out.append("flowchart LR\n").append(nodes).append(edges);
    shaped.forEach(
        (shape, ids) -> {
          String name = shape.name().toLowerCase(Locale.ROOT);
          out.append("  classDef ").append(name).append(' ').append(shape.style).append('\n');
          out.append("  class ").append(String.join(",", ids)).append(' ').append(name);
          out.append('\n');
        });
    return out.toString();
  }
}
