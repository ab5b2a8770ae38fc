package dev.metasyntax.scan.help;

import dev.metasyntax.Message;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.help.Entry.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Recovers a tree for code that 1.0.0 or 1.1.0 generated, which hands over a line of usage and its
 * entries. Nothing else reads usage text. A keyword with a bracket or a space in it cannot be told
 * from the notation, and then gives a tree that prints right but has the wrong parts.
 */
final class ReleasedUsage {
  private final List<Entry> entries;

  private ReleasedUsage(List<Entry> entries) {
    this.entries = entries;
  }

  static SyntaxNode tree(String usage, String doc, List<Entry> entries) {
    ReleasedUsage reader = new ReleasedUsage(entries);
    List<SyntaxNode> parts = reader.nodes(elements(usage, entries));
    for (Entry entry : entries) {
      if (entry.is(Trait.SHARED)) {
        SyntaxNode option = reader.option(entry, entry.value()).with(Trait.SHARED);
        parts.add(entry.is(Trait.REQUIRED) ? option : option.with(Trait.OPTIONAL));
      }
    }
    return SyntaxNode.of(Kind.COMMAND, List.of(), doc, parts);
  }

  /** Returns the entries with the traits that only their labels show. */
  static List<Entry> completed(List<Entry> entries) {
    List<Entry> completed = new ArrayList<>();
    for (Entry entry : entries) {
      String value = entry.value();
      String words = String.join("|", entry.words().keySet());
      mark(entry, Trait.SPREAD, value.contains(" "));
      mark(entry, Trait.ARRAY, value.endsWith(",...>"));
      mark(entry, Trait.PAIR, value.contains("="));
      mark(entry, Trait.LISTED, value.contains(words + ")") || value.equals("[" + words + "]"));
      completed.add(
          new Entry(
              entry.names(),
              entry.is(Trait.ATTACHED) && entry.is(Trait.LISTED) ? words : value,
              entry.doc(),
              value.matches("<[^<>]*>") ? nameOf(value) : entry.valueName(),
              entry.types(),
              entry.words(),
              entry.defaults(),
              entry.traits()));
    }
    return completed;
  }

  private static void mark(Entry entry, Trait trait, boolean holds) {
    if (holds) {
      entry.traits().add(trait);
    }
  }

  /** Cuts a line at the spaces outside brackets, but keeps an option with its value. */
  static List<String> elements(String line, List<Entry> entries) {
    List<String> elements = new ArrayList<>();
    for (int i = 0, start = 0, depth = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : ' ';
      depth =
          c == '[' || c == '(' ? depth + 1 : c == ']' || c == ')' ? Math.max(0, depth - 1) : depth;
      if (i == line.length() || (c == ' ' && depth == 0)) {
        String element = line.substring(start, i);
        boolean valueFollows = false;
        for (Entry entry : entries) {
          valueFollows |= !entry.value().isEmpty() && element.equals(spellings(entry));
        }
        if (!element.isEmpty() && (!valueFollows || i == line.length())) {
          elements.add(element);
        }
        start = valueFollows && !element.isEmpty() ? start : i + 1;
      }
    }
    return elements;
  }

  private static String spellings(Entry entry) {
    return String.join("/", Entry.shownNames(entry.names(), entry.is(Trait.NEGATABLE)));
  }

  private List<SyntaxNode> nodes(List<String> elements) {
    List<SyntaxNode> nodes = new ArrayList<>();
    for (String element : elements) {
      SyntaxNode node = node(element);
      nodes.add(node.usage().equals(element) ? node : SyntaxNode.word(element));
    }
    return nodes;
  }

  private SyntaxNode node(String text) {
    for (Entry entry : entries) {
      String names = spellings(entry);
      String rest =
          names.isEmpty() || !text.startsWith(names) ? "?" : text.substring(names.length());
      if (rest.matches("(\\.\\.\\.|[ \\[<(].*)?")) {
        boolean repeats = entry.is(Trait.REPEATS) && rest.endsWith("...");
        String value = rest.substring(0, rest.length() - (repeats ? 3 : 0)).strip();
        return option(entry, entry.is(Trait.ATTACHED) ? entry.value() : value)
            .times(repeats ? "..." : "");
      }
    }
    if (text.matches("<[^<>]+>|\\[\\w[\\w-]*(,?\\.\\.\\.|\\{[^}]*})?]")) {
      return slot(text);
    }
    int close = Math.max(text.lastIndexOf(']'), text.lastIndexOf(')'));
    if (text.matches("[\\[(].+[\\])](,?\\.\\.\\.|\\{[^}]*})?")
        && elements(text.substring(0, close) + " ?", List.of()).size() == 1
        && !text.matches("[\\[(][^\\[(]*[\\])].*[\\])].*")) {
      SyntaxNode group = group(text.substring(1, close));
      group = close + 1 < text.length() ? group.times(text.substring(close + 1)) : group;
      return text.startsWith("[") ? group.with(Trait.OPTIONAL) : group;
    }
    List<SyntaxNode> glued = new ArrayList<>();
    for (String piece : text.split("(?=<\\w)|(?<=[\\w.}]>)", 0)) {
      SyntaxNode node = piece.matches("<[^<>]+>") ? slot(piece) : SyntaxNode.word(piece);
      glued.add(glued.isEmpty() ? node : node.with(Trait.JOINED));
    }
    return oneOrMany(Kind.SEQUENCE, glued);
  }

  private SyntaxNode group(String inside) {
    boolean words = inside.matches("[^ <\\[(]+");
    List<SyntaxNode> branches = new ArrayList<>();
    List<String> elements = elements(words ? inside.replace("|", " | ") : inside, entries);
    for (int from = 0, to = 0; to <= elements.size(); to++) {
      if (to == elements.size() || elements.get(to).equals("|")) {
        branches.add(oneOrMany(Kind.SEQUENCE, nodes(elements.subList(from, to))));
        from = to + 1;
      }
    }
    return oneOrMany(Kind.CHOICE, branches);
  }

  private static SyntaxNode oneOrMany(Kind kind, List<SyntaxNode> nodes) {
    return nodes.size() == 1 ? nodes.get(0) : SyntaxNode.of(kind, List.of(), "", nodes);
  }

  private SyntaxNode option(Entry entry, String value) {
    List<SyntaxNode> parts = nodes(elements(value, List.of()));
    if (parts.size() == 1 && parts.get(0).kind() == Kind.SLOT) {
      parts.set(0, taking(parts.get(0), entry));
    }
    SyntaxNode option = SyntaxNode.of(Kind.OPTION, entry.names(), entry.doc(), parts);
    for (Trait trait : List.of(Trait.NEGATABLE, Trait.ATTACHED, Trait.GLUED)) {
      option = entry.is(trait) ? option.with(trait) : option;
    }
    return option;
  }

  private SyntaxNode slot(String label) {
    String name = nameOf(label);
    SyntaxNode slot =
        SyntaxNode.slot(name).times(label.substring(name.length() + 1, label.length() - 1));
    for (Entry entry : entries) {
      if (entry.names().isEmpty() && entry.value().equals(label)) {
        slot = taking(slot, entry).doc(entry.doc());
        break;
      }
    }
    return label.startsWith("[") ? slot.with(Trait.OPTIONAL) : slot;
  }

  private static String nameOf(String label) {
    return label.substring(1, label.length() - 1).replaceFirst("[,.{].*", "");
  }

  private static SyntaxNode taking(SyntaxNode slot, Entry entry) {
    SyntaxNode taking = slot.byDefault(entry.defaults().toArray(new String[0]));
    for (Message type : entry.types()) {
      taking = taking.type(type.code().substring(type.code().indexOf('.') + 1));
    }
    for (Map.Entry<String, String> word : entry.words().entrySet()) {
      taking = taking.oneOf(word.getKey()).explained(word.getKey(), word.getValue());
    }
    return taking;
  }
}
