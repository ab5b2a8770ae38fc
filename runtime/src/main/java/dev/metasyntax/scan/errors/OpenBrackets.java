package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.WordEdges;
import dev.metasyntax.scan.value.NumberedText;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Follows the brackets and quotes in the text of a tree, without its grammar. */
public final class OpenBrackets {
  /** Each opening bracket with its closing one. */
  public static final String USUAL = "()[]{}";

  private OpenBrackets() {}

  /**
   * Returns the place of the last bracket that is still open at the end of a span, or -1.
   *
   * @param pairs each opening bracket with its closing one
   */
  static int last(String s, int from, int to, String pairs, Cursor scan) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = from; i < to; i++) {
      int kind = pairs.indexOf(s.charAt(i));
      Quotes quotes = quotesAt(s, i);
      if (quotes != null) {
        i = Math.max(i, quotes.next(s, i + 1, to, scan));
      } else if (kind >= 0 && kind % 2 == 0) {
        open.push(i);
      } else if (kind >= 0) {
        open.poll();
      }
    }
    return open.isEmpty() ? -1 : open.peek();
  }

  /** Returns the quotes that open at a position. The apostrophe of a word opens nothing. */
  public static @Nullable Quotes quotesAt(String s, int at) {
    return at > 0 && WordEdges.isLetterOrDigit(s, at - 1) ? null : Quotes.at(s, at, true);
  }

  /** Returns such as "column 3" or, in text of several lines, "line 2, column 3". */
  static Message place(String s, int at) {
    NumberedText text = new NumberedText(s);
    int column = s.codePointCount(text.lineStart(at), at) + 1;
    int line = text.lineNumber(at);
    return line == 0 ? Message.of("place.column", column) : Message.of("place.line", line, column);
  }
}
