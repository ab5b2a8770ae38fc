package dev.metasyntax.playground.guess;

import dev.metasyntax.playground.guess.SpecPiece.Blank;
import dev.metasyntax.playground.guess.SpecPiece.Keyword;
import dev.metasyntax.playground.guess.SpecPiece.Kind;
import dev.metasyntax.playground.guess.SpecPiece.Maybe;
import dev.metasyntax.playground.guess.SpecPiece.Slot;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;

/** Writes pieces in the language of specs. */
final class SpecWriter {
  /** A keyword that needs no quotes: not an option, an ellipsis, or a sign of the language. */
  private static final Pattern BARE =
      Pattern.compile("-|(?!-)(?!.*\\.\\.)[\\p{L}\\d:;,.=/#@%&*+_!?~^-]+");

  private final StringBuilder out = new StringBuilder();
  private final StringBuilder keyword = new StringBuilder();
  private final Iterator<String> names;

  private SpecWriter(List<SpecPiece> pieces) {
    this.names = GuessedNames.of(SpecPiece.slots(pieces)).iterator();
  }

  static String of(List<SpecPiece> pieces) {
    SpecWriter text = new SpecWriter(pieces);
    text.write(pieces);
    return text.out.toString();
  }

  static String quoted(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private void write(List<SpecPiece> pieces) {
    for (SpecPiece piece : pieces) {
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
