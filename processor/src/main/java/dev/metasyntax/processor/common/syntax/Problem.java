package dev.metasyntax.processor.common.syntax;

import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.scan.value.Echo;

/** A fault at a place in a spec. */
public record Problem(Span span, Diagnosis message) {
  private static final int SHOWN = 70;

  /** Returns the message, the line of the spec that holds the fault, and carets under it. */
  public Diagnosis render(String spec) {
    int start = Math.min(span.start(), spec.length());
    int lineStart = spec.lastIndexOf('\n', start - 1) + 1;
    int lineEnd = spec.indexOf('\n', start) < 0 ? spec.length() : spec.indexOf('\n', start);
    int end = Math.max(start, Math.min(span.end(), lineEnd));
    String before = Echo.tail(spec.substring(lineStart, start), start - lineStart, SHOWN);
    String marked = Echo.head(spec, start, end, SHOWN);
    return message.followedBy(
        "\n  "
            + before
            + marked
            + Echo.head(spec, end, lineEnd, SHOWN)
            + "\n  "
            + " ".repeat(Echo.columns(before))
            + "^".repeat(Math.max(1, Echo.columns(marked))));
  }
}
