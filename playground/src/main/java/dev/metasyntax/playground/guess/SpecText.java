package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.Piece.Blank;
import dev.metasyntax.playground.guess.Piece.Keyword;
import dev.metasyntax.playground.guess.Piece.Kind;
import dev.metasyntax.playground.guess.Piece.Maybe;
import dev.metasyntax.playground.guess.Piece.Slot;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Writes pieces in the language of specs. */
final class SpecText {
  /** A keyword that needs no quotes: not an option, an ellipsis, or a sign of the language. */
  private static final Pattern BARE =
      Pattern.compile("-|(?!-)(?!.*\\.\\.)[\\p{L}\\d:;,.=/#@%&*+_!?~^-]+");

  private final StringBuilder out = new StringBuilder();
  private final StringBuilder keyword = new StringBuilder();
  private final Iterator<String> names;

  private SpecText(List<Piece> pieces) {
    this.names = SlotNames.of(Piece.slots(pieces)).iterator();
  }

  static String of(List<Piece> pieces) {
    SpecText text = new SpecText(pieces);
    text.write(pieces);
    return text.out.toString();
  }

  static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private void write(List<Piece> pieces) {
    for (Piece piece : pieces) {
      if (piece instanceof Keyword more) {
        keyword.append(more.text());
        continue;
      }
      endKeyword();
      if (piece instanceof Slot slot) {
        slot(slot);
      } else if (piece instanceof Maybe maybe) {
        out.append('[');
        write(maybe.pieces());
        out.append(']');
      } else {
        out.append(piece == Blank.ALWAYS ? " " : "<space>");
      }
    }
    endKeyword();
  }

  private void endKeyword() {
    if (!keyword.isEmpty()) {
      out.append(BARE.matcher(keyword).matches() ? keyword : quoted(keyword.toString()));
      keyword.setLength(0);
    }
  }

  private void slot(Slot slot) {
    String inside = names.next() + ":" + slot.type();
    // An optional group with a name keeps its own brackets.
    String optional = slot.kind() == Kind.PAIRS ? "[<" + inside + ">]" : "[" + inside + "]";
    out.append(slot.optional() ? optional : "<" + inside + ">");
  }
}
