package dev.metasyntax.scan;

import dev.metasyntax.scan.matching.Quotes;
import dev.metasyntax.scan.options.TreeLimits;
import dev.metasyntax.scan.options.TreeText;
import org.jspecify.annotations.Nullable;

/**
 * Reads the trees of one match that must end before the text does: at the next option, at the end
 * of an argument, or at a closing quote.
 */
final class BoundedTrees {
  private final NodeReader reader;
  private final TreeLimits limits = new TreeLimits();
  private final TreeText text = new TreeText();

  BoundedTrees(NodeReader reader) {
    this.reader = reader;
  }

  /** An argument of several words is a tree by itself, if it is one; else the tree may go on. */
  int scan(String s, int at, Scan scan, @Nullable Choices closers) {
    if (scan.args == null) {
      return upTo(text, s, at, limits.inLine(s, at, scan), scan, closers);
    }
    int limit = scan.limit(s, at);
    return Scan.TOLERANT.wordEnd(s, at) < limit && whole(s, at, limit, scan) >= 0
        ? limit
        : upTo(text, s, at, limits.amongArguments(s, at, scan), scan, closers);
  }

  int scanValue(String s, int at, Scan scan) {
    if (scan.args != null) {
      return whole(s, at, scan.limit(s, at), scan);
    }
    Quotes quotes = Quotes.at(s, at, scan.strict);
    int close = quotes == null ? Scan.FAIL : quotes.scan(s, at, scan);
    return close >= 0 && whole(s, at + 1, close - 1, scan) >= 0 ? close : reader.scan(s, at, scan);
  }

  private int upTo(
      TreeText part, String s, int at, int limit, Scan scan, @Nullable Choices closers) {
    String cut = part.cut(s, at, limit, scan);
    int end = reader.scanUnbounded(cut, at - part.offset(), scan, closers);
    return end < 0 ? end : end + part.offset();
  }

  private int whole(String s, int at, int limit, Scan scan) {
    // No other tree shares this cut, so it must not replace the one that they do.
    int end =
        upTo(
            new TreeText(), s, Math.min(limit, Scan.TOLERANT.skipSpaces(s, at)), limit, scan, null);
    int next = end < 0 ? end : Math.min(limit, Scan.TOLERANT.skipSpaces(s, end));
    return next == limit || next < 0
        ? next
        : scan.missType(next, Scan.FAIL, "", "token.argument-end");
  }
}
