package dev.metasyntax.scan.suggest;

import dev.metasyntax.scan.matching.ArgumentList;
import dev.metasyntax.scan.matching.Cursor;
import org.jspecify.annotations.Nullable;

/** A generated parser, as far as suggestions need it. */
public interface Explorer {
  /** Returns the annotation's {@code maxLength}. */
  int maxLength();

  /** Returns a cursor that knows the parser's whitespace, and keeps nothing. */
  Cursor quiet();

  /** Tries every way through the input and builds nothing. */
  void explore(String s, @Nullable ArgumentList args, SuggestionTrace trace);
}
