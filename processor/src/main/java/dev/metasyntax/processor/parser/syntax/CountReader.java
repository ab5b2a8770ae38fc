package dev.metasyntax.processor.parser.syntax;

import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.common.syntax.SpecText;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import org.jspecify.annotations.Nullable;

/**
 * Reads how often a slot or a named group comes: {@code ...}, {@code {3}}, {@code {1,3}} or {@code
 * {n}}.
 */
final class CountReader {
  private static final int MOST = 1_000_000;

  private CountReader() {}

  /** Returns the count that comes next, or null if none does. */
  static Node.@Nullable Count read(SpecText in) {
    Node.Count count = times(in);
    int after = in.at;
    in.skipSpaces();
    int start = in.at;
    if (!in.word("").equals("by")) {
      in.at = after;
      return count;
    }
    in.skipSpaces();
    if (count == null || !in.atQuote()) {
      throw in.abort(new Span(start, start + "by".length()), SyntaxFault.BAD_SEPARATOR.message());
    }
    return count.by(in.quoted());
  }

  private static Node.@Nullable Count times(SpecText in) {
    int start = in.at;
    if (in.take("...")) {
      return Node.Count.many(in.from(start), false);
    }
    if (!in.take("{")) {
      return null;
    }
    String least = bound(in);
    String most = in.take(",") ? bound(in) : null;
    boolean closed = in.take("}");
    Span span = in.from(start);
    if (closed
        && most == null
        && !least.isEmpty()
        && !Character.isDigit(least.charAt(0))
        && least.charAt(0) != '-') {
      return new Node.Count(span, 0, Integer.MAX_VALUE, least, false, null);
    }
    if (!closed || !least.matches("[0-9]+") || (most != null && !most.matches("[0-9]*"))) {
      throw in.abort(span, SyntaxFault.BAD_COUNT.message());
    }
    int from = number(in, span, least);
    int to = most == null ? from : most.isEmpty() ? Integer.MAX_VALUE : number(in, span, most);
    if (to == 0 || to < from) {
      throw in.abort(
          span,
          to < from ? SyntaxFault.COUNT_REVERSED.message() : SyntaxFault.COUNT_OF_ZERO.message());
    }
    return new Node.Count(span, from, to, null, false, null);
  }

  private static String bound(SpecText in) {
    in.skipSpaces();
    String word = in.word("-");
    in.skipSpaces();
    return word;
  }

  private static int number(SpecText in, Span span, String digits) {
    if (digits.length() > 7 || Integer.parseInt(digits) > MOST) {
      throw in.abort(span, SyntaxFault.COUNT_TOO_LARGE.message(MOST));
    }
    return Integer.parseInt(digits);
  }
}
