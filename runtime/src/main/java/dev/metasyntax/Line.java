package dev.metasyntax;

import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A line that {@link Lines} has read, or an entry of several lines, and what the parser made of it.
 *
 * @param <T> the type of a parsed value
 */
public final class Line<T> {
  /** Counts the lines before a section of a file, in which the number then counts. */
  private final @Nullable LongSupplier before;

  private final long number;
  private final CharSequence text;
  private final Result<T> result;

  Line(@Nullable LongSupplier before, long number, CharSequence text, Result<T> result) {
    this.before = before;
    this.number = number;
    this.text = text;
    this.result = result;
  }

  /**
   * Returns the line's number, from 1. Blank lines count, so it is the one an editor shows. An
   * entry has the number of its first line.
   */
  public long number() {
    return before == null ? number : before.getAsLong() + number;
  }

  /**
   * Returns the line without its terminator, or the lines of an entry joined by LF. Two kinds of
   * failure have an inexact text: an overlong line keeps at most its first {@link Parser#maxLength}
   * chars, and undecodable bytes stand as U+FFFD.
   */
  public String text() {
    return text.toString();
  }

  /** Returns the value, or why the line could not be read or parsed. */
  public Result<T> result() {
    return result;
  }

  @Override
  public String toString() {
    return "line " + number() + ": " + result;
  }
}
