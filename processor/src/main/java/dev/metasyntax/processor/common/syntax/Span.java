package dev.metasyntax.processor.common.syntax;

/** A range of chars in a spec. */
public record Span(int start, int end) {
  /** Returns the range from this one's start to another's end. */
  public Span to(Span last) {
    return new Span(start, last.end);
  }

  /** Returns the chars of a spec in this range. */
  public String in(String spec) {
    return spec.substring(start, end);
  }
}
