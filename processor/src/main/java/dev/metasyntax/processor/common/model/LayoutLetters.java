package dev.metasyntax.processor.common.model;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a layout into its runs of letters, its literal text and its brackets. */
final class LayoutLetters {
  private static final int LONGEST = 200;
  private static final Pattern ANY_FRACTION = Pattern.compile("S\\+(?![0-9])");

  /** What a piece of a layout is. */
  enum Kind {
    FIELD,
    TEXT,
    SPACES,
    OPEN,
    CLOSE
  }

  /** A piece of a layout, and whether it lies in square brackets. */
  record Piece(Kind kind, String text, Span span, boolean optional) {
    /** Returns the letter of a field, or NUL. */
    char letter() {
      return kind == Kind.FIELD ? text.charAt(0) : 0;
    }

    int count() {
      return text.length();
    }

    /** Returns whether this is {@code S+}, a fraction of one to nine digits. */
    boolean isAnyFraction() {
      return kind == Kind.FIELD && text.equals("S+");
    }

    boolean isOneOf(String letters) {
      return letters.indexOf(letter()) >= 0;
    }
  }

  private final TypeArgument argument;
  private final String layout;
  private final List<Piece> pieces = new ArrayList<>();
  private int depth;

  private LayoutLetters(TypeArgument argument) {
    this.argument = argument;
    this.layout = argument.text();
  }

  static List<Piece> of(TypeArgument argument) throws BadArgument {
    return new LayoutLetters(argument).split();
  }

  private List<Piece> split() throws BadArgument {
    if (layout.length() > LONGEST) {
      throw new BadArgument(argument.span(), TypeFault.LAYOUT_TOO_LONG.message(LONGEST));
    } else if (layout.matches("(?s)(.*[^'])?%[a-zA-Z].*") && !layout.contains("'")) {
      throw new BadArgument(argument.span(), TypeFault.LAYOUT_OF_STRFTIME.message());
    } else if (!layout.equals(layout.strip())) {
      throw new BadArgument(argument.span(), TypeFault.LAYOUT_OUTER_SPACE.message());
    }
    for (int at = 0; at < layout.length(); ) {
      at = piece(at);
    }
    if (depth > 0) {
      throw new BadArgument(argument.span(), TypeFault.LAYOUT_UNCLOSED_BRACKET.message());
    }
    return pieces;
  }

  private int piece(int at) throws BadArgument {
    char c = layout.charAt(at);
    int end = at + 1;
    if (c == '\'') {
      return quoted(at);
    } else if (c < 0x80 && Character.isLetter(c)) {
      while (end < layout.length() && layout.charAt(end) == c) {
        end++;
      }
      // In S+0000, the sign is text.
      end +=
          end == at + 1 && ANY_FRACTION.matcher(layout).region(at, layout.length()).lookingAt()
              ? 1
              : 0;
      add(Kind.FIELD, at, end);
    } else if (c == '[') {
      depth++;
      add(Kind.OPEN, at, end);
    } else if ("{}#".indexOf(c) >= 0 || (c == ']' && depth == 0)) {
      throw new BadArgument(argument.spanOf(at, end), TypeFault.LAYOUT_RESERVED_CHAR.message(c));
    } else if (c == ']') {
      add(Kind.CLOSE, at, end);
      depth--;
    } else {
      literal(at);
    }
    return end;
  }

  /** Two apostrophes are one, inside quotes and outside. */
  private int quoted(int open) throws BadArgument {
    if (layout.startsWith("''", open) && !layout.startsWith("'''", open)) {
      literal(open);
      return open + 2;
    }
    for (int at = open + 1; at < layout.length(); at++) {
      if (layout.charAt(at) == '\'' && !layout.startsWith("'", ++at)) {
        return at;
      }
      literal(at);
    }
    throw new BadArgument(
        argument.spanOf(open, layout.length()), TypeFault.LAYOUT_UNCLOSED_QUOTE.message());
  }

  private void literal(int at) {
    Kind kind = layout.charAt(at) == ' ' ? Kind.SPACES : Kind.TEXT;
    add(kind, at, at + 1);
    int last = pieces.size() - 1;
    if (last > 0 && pieces.get(last - 1).kind() == kind) {
      Piece more = pieces.remove(last);
      Piece run = pieces.get(last - 1);
      pieces.set(
          last - 1,
          new Piece(kind, run.text() + more.text(), run.span().to(more.span()), depth > 0));
    }
  }

  private void add(Kind kind, int from, int to) {
    pieces.add(new Piece(kind, layout.substring(from, to), argument.spanOf(from, to), depth > 0));
  }
}
