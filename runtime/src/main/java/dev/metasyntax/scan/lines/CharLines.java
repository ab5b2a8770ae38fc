package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.io.Reader;

/** Cuts chars into lines. It serves every charset, and lines of any length. */
final class CharLines extends LineSource {
  static final int BUFFER = 1 << 14;

  private final Reader in;
  private final char[] chars;
  private final StringBuilder kept = new StringBuilder();
  private int position;
  private int limit;
  private boolean mayHaveMark;
  private boolean ended;

  /** A CR ends its line at once, since looking for an LF could block; the LF is dropped later. */
  private boolean afterCr;

  /** A byte-order mark is dropped only if the reader stands at the start of the input. */
  CharLines(Reader in, boolean atStart, int capacity, int maxLength) {
    super(maxLength);
    this.in = in;
    this.mayHaveMark = atStart;
    this.chars = new char[capacity];
  }

  @Override
  boolean next() throws IOException {
    if (ended) {
      return false;
    }
    text = readLine();
    number++;
    return true;
  }

  private String readLine() throws IOException {
    kept.setLength(0);
    length = 0;
    blank = true;
    fault = null;
    while (position < limit || fill()) {
      if (afterCr) {
        afterCr = false;
        position += chars[position] == '\n' ? 1 : 0;
      }
      int start = position;
      int end = endOfLine(start);
      for (int i = start; blank && i < end; i++) {
        blank = isBlank(chars[i]);
      }
      boolean complete = end < limit;
      afterCr = complete && chars[end] == '\r';
      position = complete ? end + 1 : end;
      length += end - start;
      if (complete && length == end - start && length <= maxLength) {
        return new String(chars, start, end - start);
      }
      kept.append(chars, start, Math.min(end - start, maxLength - kept.length()));
      if (complete) {
        break;
      }
    }
    return textOf(kept);
  }

  private int endOfLine(int from) {
    for (int i = from; i < limit; i++) {
      char c = chars[i];
      if (c <= '\r' && (c == '\n' || c == '\r')) {
        return i;
      }
    }
    return limit;
  }

  private boolean fill() throws IOException {
    do {
      limit = in.read(chars, 0, chars.length);
      position = mayHaveMark && limit > 0 && chars[0] == '\uFEFF' ? 1 : 0;
      mayHaveMark &= limit == 0;
    } while (position == limit);
    if (fault == null
        && length <= maxLength
        && in instanceof LineDecoder decoder
        && decoder.failed()) {
      fault = decoder.fault(kept.length());
      blank = false;
    }
    ended = limit < 0;
    return !ended;
  }
}
