package dev.metasyntax.processor.common.bind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the HTML and inline tags of a doc comment into plain lines. */
final class HtmlText {
  private static final Pattern TAG = Pattern.compile("<(/?)([a-zA-Z]+[1-6]?)(\\s[^<>]*)?/?>");
  private static final Pattern ADDRESS = Pattern.compile("href=[\"']?(https?://[^\"'\\s]+)");
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,6})|#[xX](\\p{XDigit}{1,5})|(\\w+));");
  private static final Set<String> NEVER_CLOSED = words("p br hr li dt dd tr td th");
  private static final Set<String> BREAKS =
      words("p br hr dl dt dd div blockquote table caption tr h1 h2 h3 h4 h5 h6");
  private static final Set<String> STYLES =
      words("b i u em strong code tt var kbd samp span small sub sup cite thead tbody");
  private static final Map<String, String> ENTITIES =
      Map.ofEntries(
          Map.entry("lt", "<"),
          Map.entry("gt", ">"),
          Map.entry("amp", "&"),
          Map.entry("quot", "\""),
          Map.entry("apos", "'"),
          Map.entry("nbsp", " "),
          Map.entry("commat", "@"),
          Map.entry("ndash", "–"),
          Map.entry("mdash", "—"),
          Map.entry("hellip", "…"),
          Map.entry("copy", "©"),
          Map.entry("times", "×"),
          Map.entry("le", "≤"),
          Map.entry("ge", "≥"),
          Map.entry("rarr", "→"));

  private final UnaryOperator<String> constants;
  private final List<String> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();

  /** For each open list, the number of its next item; zero if it has bullets. */
  private final Deque<Integer> lists = new ArrayDeque<>();

  private String bullet = "";
  private String address = "";
  private boolean preformatted;

  private HtmlText(UnaryOperator<String> constants) {
    this.constants = constants;
  }

  static String of(String html, UnaryOperator<String> constants) {
    HtmlText reader = new HtmlText(constants);
    reader.read(html);
    reader.endBlock();
    return String.join("\n", reader.lines);
  }

  private static Set<String> words(String words) {
    return Set.of(words.split(" "));
  }

  /** Returns where the brace at a position is closed, or -1. */
  static int closingBrace(String text, int open) {
    int depth = 0;
    for (int i = open; i < text.length(); i++) {
      depth += text.charAt(i) == '{' ? 1 : text.charAt(i) == '}' ? -1 : 0;
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }

  private void read(String html) {
    Matcher tag = TAG.matcher(html);
    Matcher entity = ENTITY.matcher(html);
    for (int i = 0; i < html.length(); ) {
      char c = html.charAt(i);
      int close = html.startsWith("{@", i) ? closingBrace(html, i) : -1;
      if (close >= 0) {
        inlineTag(html.substring(i + 2, close));
        i = close + 1;
      } else if (html.startsWith("<!--", i) && html.indexOf("-->", i) > 0) {
        i = html.indexOf("-->", i) + 3;
      } else if (c == '<' && tag.region(i, html.length()).lookingAt() && element(tag, html)) {
        i = tag.end();
      } else if (c == '&' && entity.region(i, html.length()).lookingAt()) {
        text.append(character(entity));
        i = entity.end();
      } else {
        int lineStart = c == '\n' && !preformatted ? text.lastIndexOf("\n") : -1;
        if (lineStart >= 0 && text.substring(lineStart).isBlank()) {
          endBlock();
        }
        text.append(c);
        i++;
      }
    }
  }

  private static String character(Matcher entity) {
    if (entity.group(3) != null) {
      return ENTITIES.getOrDefault(entity.group(3), entity.group());
    }
    boolean decimal = entity.group(1) != null;
    return Character.toString(Integer.parseInt(entity.group(decimal ? 1 : 2), decimal ? 10 : 16));
  }

  /** Returns false for what only looks like HTML, such as the {@code <file>} of a usage line. */
  private boolean element(Matcher tag, String html) {
    String name = tag.group(2).toLowerCase(Locale.ROOT);
    boolean opens = tag.group(1).isEmpty();
    if (opens && !NEVER_CLOSED.contains(name) && !html.contains("</" + tag.group(2) + ">")) {
      return false;
    }
    switch (name) {
      case "pre" -> {
        endBlock();
        preformatted = opens;
      }
      case "ul", "ol" -> {
        endBlock();
        if (opens) {
          lists.push(name.equals("ol") ? 1 : 0);
        } else {
          lists.poll();
        }
      }
      case "li" -> {
        endBlock();
        int number = lists.isEmpty() ? 0 : lists.element();
        bullet = !opens ? "" : number == 0 ? "- " : number + ". ";
        if (opens && number > 0) {
          lists.push(lists.pop() + 1);
        }
      }
      case "a" -> {
        Matcher target = ADDRESS.matcher(tag.group());
        if (!opens && text.indexOf(address) < 0) {
          text.append(" (").append(address).append(')');
        }
        address = target.find() ? target.group(1).replace("&amp;", "&") : "";
      }
      case "td", "th" -> text.append(' ');
      default -> {
        if (BREAKS.contains(name) && !preformatted) {
          endBlock();
        }
        return BREAKS.contains(name) || STYLES.contains(name);
      }
    }
    return true;
  }

  private void inlineTag(String tag) {
    String name = tag.split("[\\s:]", 2)[0];
    String body = tag.substring(name.length());
    switch (name) {
      case "code", "literal" -> text.append(body.startsWith(" ") ? body.substring(1) : body);
      case "link", "linkplain" -> {
        String label = body.strip().replaceFirst("^[^\\s(]*(\\([^)]*\\))?\\s*", "");
        read(label.isEmpty() ? reference(body.strip()) : label);
      }
      case "value" -> text.append(constants.apply(body.strip()));
      case "snippet" -> {
        endBlock();
        preformatted = true;
        text.append(body.substring(Math.max(0, body.indexOf('\n'))));
        endBlock();
        preformatted = false;
      }
      case "index" -> text.append(body.strip().replaceFirst("(?s)^(?:\"(.*?)\"|(\\S*)).*", "$1$2"));
      default -> read(body.strip());
    }
  }

  /** Shows {@code java.util.List#size()} as {@code List.size()}. */
  static String reference(String target) {
    return target.replaceFirst("^([a-z]\\w*\\.)+(?=[A-Z])|^#", "").replace('#', '.');
  }

  private void endBlock() {
    String block = text.toString();
    text.setLength(0);
    if (block.isBlank()) {
      return;
    }
    if (preformatted) {
      String code = block.replace("\t", "    ").stripTrailing().replaceFirst("^\\s*\n", "");
      code.stripIndent().lines().forEach(line -> lines.add(" " + line.replaceAll("\\p{Cc}", " ")));
    } else {
      lines.add(bullet + block.replaceAll("[\\s\\p{Cc}]+", " ").strip());
      bullet = "";
    }
  }
}
