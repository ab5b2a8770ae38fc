package dev.metasyntax.scan.lines;

import java.io.IOException;
import java.util.function.Predicate;

/** Joins each line with those that continue it. Its lines are the entries. */
final class Entries extends LineSource {
  private final LineSource lines;
  private final Predicate<? super String> continues;
  private final StringBuilder kept = new StringBuilder();
  private boolean started;

  /** Whether the lines stand at the first one of the next entry. */
  private boolean pending;

  private boolean joined;

  Entries(LineSource lines, Predicate<? super String> continues) {
    super(lines.maxLength);
    this.lines = lines;
    this.continues = continues;
  }

  @Override
  boolean next() throws IOException {
    if (!started) {
      started = true;
      pending = lines.advance();
    }
    if (!pending) {
      return false;
    }
    copy(lines);
    number = lines.number;
    joined = false;
    kept.setLength(0);
    // Blank lines belong to the entry only if it goes on after them.
    long reached = length;
    while (readOn()) {
      if (kept.length() == 0) {
        kept.append(text.toString());
      }
      append(reached);
      reached += 1 + lines.length;
      if (!lines.blank) {
        length = reached;
        joined = true;
      }
    }
    if (joined) {
      kept.setLength((int) Math.min(length, kept.length()));
      text = textOf(kept);
    }
    return true;
  }

  /** Reads a line, and returns whether it can belong to the current entry. */
  private boolean readOn() throws IOException {
    pending = lines.next();
    return pending && (lines.blank || continues.test(lines.text.toString()));
  }

  /** Adds the current line to an entry of some length, as far as there is room. */
  private void append(long reached) {
    if (reached >= maxLength || reached > kept.length()) {
      return;
    }
    kept.append('\n');
    int room = maxLength - kept.length();
    if (fault == null && lines.fault != null && lines.fault.offset() < room) {
      Flaw inLine = lines.fault;
      fault = new Flaw(kept.length() + inLine.offset(), inLine.code(), inLine.arguments());
    }
    kept.append(lines.text.toString(), 0, Math.min(room, lines.text.length()));
  }

  @Override
  String tooLong() {
    return joined ? "line.entry-too-long" : super.tooLong();
  }
}
