package dev.metasyntax.processor.common.bind;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns a Markdown doc comment into the HTML that says the same, as far as plain text shows it. */
final class MarkdownText {
  private static final Pattern FENCE = Pattern.compile("\\s*(```[^`]*|~~~.*)");
  private static final Pattern ITEM = Pattern.compile("\\s*(?:[-*+]|(\\d{1,9})[.)])\\s+(.*)");
  private static final Pattern HEADING = Pattern.compile(" {0,3}#{1,6}\\s+(.*?)[\\s#]*");
  private static final Pattern RULE = Pattern.compile(" {0,3}[-=*_]{3,}\\s*");

  /** A bracketed word is a link only if it reads as a Java name, so that [files] stays. */
  private static final Pattern INLINE =
      Pattern.compile(
          "(?s)(?<tag>\\{@[^{}]*})"
              + "|(?<ticks>`+)(?<code>.+?)\\k<ticks>"
              + "|\\\\(?<escaped>\\p{Punct})"
              + "|<(?<bare>https?://[^\\s<>]+)>"
              + "|\\[(?<label>[^\\[\\]]+)](?:\\((?<address>[^\\s()]+)[^()]*\\)|\\[[\\w.]*[A-Z#][^\\]]*])"
              + "|\\[(?<name>(?:[a-z]\\w*\\.){0,20}(?:[A-Z][a-z]|#)[\\w.#]*(?:\\([^)]*\\))?)]"
              + "|(?<![\\w*])(?<mark>\\*{1,3}|_{1,3})(?<stressed>[^\\s*_](?:.*?\\S)??)\\k<mark>(?![\\w*])");

  private final StringBuilder html = new StringBuilder();
  private final StringBuilder paragraph = new StringBuilder();
  private boolean inList;
  private boolean inCode;

  private MarkdownText() {}

  static boolean isFence(String line) {
    return FENCE.matcher(line).matches();
  }

  static String toHtml(String markdown) {
    MarkdownText reader = new MarkdownText();
    boolean fenced = false;
    for (String line : markdown.lines().toList()) {
      if (isFence(line)) {
        fenced = !fenced;
        reader.setCode(fenced);
      } else if (fenced || reader.isCode(line)) {
        reader.setCode(true);
        reader.html.append(escape(line)).append('\n');
      } else {
        reader.setCode(false);
        reader.prose(line);
      }
    }
    reader.setCode(false);
    reader.endParagraph();
    return reader.html.toString();
  }

  /** A table is kept as it was written, which is how it reads best. */
  private boolean isCode(String line) {
    return line.startsWith("|")
        || (line.isBlank() ? inCode : line.startsWith("    ") && paragraph.isEmpty() && !inList);
  }

  private void setCode(boolean code) {
    if (code != inCode) {
      endParagraph();
      html.append(code ? "<pre>\n" : "</pre>");
      inCode = code;
    }
  }

  private void prose(String line) {
    Matcher item = ITEM.matcher(line);
    Matcher heading = HEADING.matcher(line);
    if (line.isBlank() || RULE.matcher(line).matches()) {
      endParagraph();
    } else if (heading.matches()) {
      endParagraph();
      paragraph.append(heading.group(1));
      endParagraph();
    } else if (item.matches()) {
      endParagraph();
      inList = true;
      paragraph.append(item.group(1) == null ? "- " : item.group(1) + ". ").append(item.group(2));
    } else {
      inList &= !paragraph.isEmpty() || line.startsWith(" ");
      paragraph.append('\n').append(line.replaceFirst("^> ?", ""));
    }
  }

  private void endParagraph() {
    html.append(inline(paragraph.toString())).append("\n\n");
    paragraph.setLength(0);
  }

  private static String inline(String text) {
    Matcher markup = INLINE.matcher(text);
    return markup.replaceAll((MatchResult unused) -> Matcher.quoteReplacement(meaning(markup)));
  }

  private static String meaning(Matcher markup) {
    for (String literal : new String[] {"code", "escaped", "bare"}) {
      if (markup.group(literal) != null) {
        return escape(markup.group(literal));
      }
    }
    if (markup.group("label") != null) {
      String address = markup.group("address");
      boolean shown = address != null && address.startsWith("http");
      return inline(markup.group("label")) + (shown ? " (" + escape(address) + ")" : "");
    } else if (markup.group("name") != null) {
      return HtmlText.reference(markup.group("name"));
    }
    return markup.group("tag") != null ? markup.group("tag") : inline(markup.group("stressed"));
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace("{", "&#123;");
  }
}
