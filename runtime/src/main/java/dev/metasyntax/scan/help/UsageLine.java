package dev.metasyntax.scan.help;

import dev.metasyntax.Syntax;
import dev.metasyntax.Syntax.Kind;
import dev.metasyntax.scan.help.Entry.Trait;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;

/** Writes a tree as a person reads it: names in place of types, and no quotes. */
final class UsageLine {
  /** More optional options than this, with all letters as one, are shown as {@code [options]}. */
  private static final int MOST_SHOWN = 3;

  private static final int MOST_LETTERS = 6;

  private UsageLine() {}

  /** Returns the text of a node; if {@code brief}, with one spelling of each option. */
  static String of(SyntaxNode node, boolean brief) {
    boolean optional = node.isOptional();
    if (node.kind() == Kind.SLOT && !node.is(Trait.LISTED) && !node.is(Trait.IN_PLACE)) {
      return (optional ? "[" : "<") + node.name() + node.times() + (optional ? "]" : ">");
    }
    String body = body(node, brief);
    int ways =
        node.is(Trait.LISTED) ? node.choices().size() : isChoice(node) ? node.parts().size() : 1;
    boolean flag = node.kind() == Kind.OPTION && node.parts().isEmpty();
    boolean enclosed = ways > 1 || (node.isRepeated() && !flag && !node.is(Trait.PAIR));
    return (optional ? "[" + body + "]" : enclosed ? "(" + body + ")" : body) + node.times();
  }

  private static boolean isChoice(SyntaxNode node) {
    return node.kind() == Kind.CHOICE || node.kind() == Kind.SLOT;
  }

  private static String body(SyntaxNode node, boolean brief) {
    if (node.kind() == Kind.WORD) {
      return escaped(node.name());
    } else if (node.kind() == Kind.OPTION) {
      List<String> names = Entry.shownNames(node.names(), node.is(Trait.NEGATABLE));
      String name = brief ? names.get(0) : String.join("/", names);
      return Entry.label(name, valueOf(node), node.is(Trait.ATTACHED), node.is(Trait.GLUED));
    } else if (node.kind() != Kind.GROUP && !isChoice(node)) {
      return line(node.parts(), brief);
    }
    List<String> ways = new ArrayList<>();
    boolean words = true;
    for (Syntax way : node.is(Trait.LISTED) ? node.choices() : node.children()) {
      ways.add(of((SyntaxNode) way, brief));
      words &= way.kind() == Kind.WORD;
    }
    return String.join(node.kind() == Kind.GROUP ? "\n" : words ? "|" : " | ", ways);
  }

  /** Returns the value of an option. One that is optional has brackets already. */
  static String valueOf(SyntaxNode option) {
    List<SyntaxNode> value = option.parts();
    return option.is(Trait.ATTACHED) && value.size() == 1 && value.get(0).is(Trait.LISTED)
        ? body(value.get(0), false)
        : line(value, false);
  }

  private static String line(List<SyntaxNode> parts, boolean brief) {
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (SyntaxNode part : parts) {
      gap |= line.isEmpty() ? part.is(Trait.SPACED) : !part.is(Trait.JOINED);
      // An empty placeholder, or a mix-in whose options are all hidden, takes no room.
      String text = part.is(Trait.SHARED) ? "" : of(part, brief);
      if (!text.isEmpty()) {
        line.append(gap ? " " : "").append(text);
        gap = false;
      }
    }
    return line.toString();
  }

  /** Returns text with its control characters as escapes, which no terminal obeys. */
  static String escaped(String text) {
    return Echo.head(text, 0, text.length(), text.length());
  }

  /** See {@link SyntaxNode#pieces}. */
  static List<SyntaxNode> pieces(SyntaxNode node) {
    List<SyntaxNode> pieces = new ArrayList<>();
    for (SyntaxNode part : node.parts()) {
      boolean plain = part.kind() == Kind.SEQUENCE && !part.isOptional() && !part.isRepeated();
      if (part.is(Trait.JOINED) && !pieces.isEmpty()) {
        int last = pieces.size() - 1;
        pieces.set(last, SyntaxNode.sequence(pieces.get(last), part));
      } else if (!part.is(Trait.SHARED)) {
        pieces.addAll(plain ? pieces(part) : List.of(part));
      }
    }
    return pieces;
  }

  /**
   * Returns the pieces of the line that opens a help page. It has {@code [-ab]} for {@code [-a]
   * [-b]}, and {@code [options]} for many. Options that are required or depend on others stay,
   * since no row says so.
   */
  static List<String> synopsis(SyntaxNode command) {
    List<SyntaxNode> pieces = new ArrayList<>();
    for (SyntaxNode piece : pieces(command.visible())) {
      if (!(isFree(piece) && piece.is(Trait.INHERITED))) {
        pieces.add(piece);
      }
    }
    StringBuilder letters = new StringBuilder();
    int others = 0;
    for (SyntaxNode piece : pieces) {
      if (isLetter(piece)) {
        letters.append(piece.names().get(0).charAt(1));
      } else if (isFree(piece)) {
        others++;
      }
    }
    boolean many =
        letters.length() > MOST_LETTERS || others + Math.min(1, letters.length()) > MOST_SHOWN;
    List<String> synopsis = new ArrayList<>();
    int words = 0;
    for (SyntaxNode piece : pieces) {
      if (!(many ? isFree(piece) : isLetter(piece))) {
        words += words == synopsis.size() && isWords(piece) ? 1 : 0;
        synopsis.add(of(piece, true));
      }
    }
    if (many || !letters.isEmpty()) {
      // After the command's words, where options can always stand.
      synopsis.add(words, many ? "[options]" : "[-" + letters + "]");
    }
    return synopsis;
  }

  private static boolean isFree(SyntaxNode piece) {
    return piece.kind() == Kind.OPTION && piece.isOptional();
  }

  private static boolean isLetter(SyntaxNode piece) {
    return isFree(piece)
        && piece.parts().isEmpty()
        && !piece.is(Trait.NEGATABLE)
        && piece.names().get(0).length() == 2;
  }

  /** Returns whether a piece is nothing but keywords that must be typed. */
  static boolean isWords(SyntaxNode piece) {
    for (SyntaxNode node : piece.all()) {
      if (node.isOptional()
          || node.kind() == Kind.SLOT
          || node.kind() == Kind.OPTION
          || node.name().startsWith("-")) {
        return false;
      }
    }
    return true;
  }
}
