package dev.metasyntax.scan.errors;

import dev.metasyntax.Message;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.text.WordEdges;
import dev.metasyntax.scan.value.NumberedText;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Follows the brackets and quotes in the text of a tree, without its grammar. */
public final class OpenBrackets {
  /** Each opening bracket with its closing one. */
  static final String USUAL = "()[]{}";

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

  /**
   * Returns where the first option stands that would end a tree, or the end of the line. In {@code
   * (a -b) * -c -v} that is {@code -v}: the others are in brackets, or follow a sign.
   */
  public static int nextOption(String s, int from, Cursor scan, IntPredicate isOption) {
    int open = 0;
    boolean afterOperand = false;
    for (int i = from; i < s.length(); i++) {
      char c = s.charAt(i);
      Quotes quotes = quotesAt(s, i);
      if (quotes != null) {
        i = Math.max(i, quotes.next(s, i + 1, s.length(), scan));
      } else if (c == '-'
          && i > from
          && open <= 0
          && scan.isSpace(s.charAt(i - 1))
          && (afterOperand || s.startsWith("--", i))
          && isOption.test(i)) {
        return i;
      }
      int kind = USUAL.indexOf(c);
      open += kind < 0 ? 0 : kind % 2 == 0 ? 1 : -1;
      afterOperand = scan.isSpace(c) ? afterOperand : "+-*/%^<>=&|~,:(".indexOf(c) < 0;
    }
    return s.length();
  }

  /** The apostrophe of a word opens nothing. */
  private static @Nullable Quotes quotesAt(String s, int at) {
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
