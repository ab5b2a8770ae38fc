package dev.metasyntax.scan.lines;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Cuts input into lines. The fields describe the line that {@link #next} read last. */
abstract class LineSource {
  /** No more of a line is kept than this, which is what the parser would accept. */
  final int maxLength;

  /** Counts from 1 at the start of this source, blank lines included. */
  long number;

  CharSequence text = "";

  /** The length of the whole line in chars, which is more than that of a text that was cut. */
  long length;

  boolean blank;

  /** Why the line could not be read, if it could not. */
  @Nullable Flaw fault;

  LineSource(int maxLength) {
    this.maxLength = maxLength;
  }

  /** Reads a line, and nothing that could block after its end. Returns false if none is left. */
  abstract boolean next() throws IOException;

  /** Moves to the next line that is not blank, and returns whether there is one. */
  final boolean advance() throws IOException {
    while (next()) {
      if (!blank) {
        return true;
      }
    }
    return false;
  }

  /** Returns why the line must not reach the parser, or null if it may. */
  final @Nullable Flaw flaw() {
    return fault != null || length <= maxLength
        ? fault
        : Flaw.at(text.length(), tooLong(), length, maxLength);
  }

  /** Returns the code for a line that is too long. */
  String tooLong() {
    return "line.too-long";
  }

  /** Takes over the line of another source, but not its number. */
  final void copy(LineSource other) {
    text = other.text;
    length = other.length;
    blank = other.blank;
    fault = other.fault;
  }

  /** Returns what was kept of a line, less the first half of a pair that the limit has cut. */
  final String textOf(StringBuilder kept) {
    int last = kept.length() - 1;
    boolean cutPair =
        length > maxLength && last >= 0 && Character.isHighSurrogate(kept.charAt(last));
    return kept.substring(0, cutPair ? last : last + 1);
  }

  static boolean isBlank(char c) {
    return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
  }
}
