package dev.metasyntax.processor.common.syntax;

/**
 * An argument of a type, such as {@code 4} or {@code zone='UTC'}.
 *
 * @param span covers the name and the value
 * @param name is empty if it has none
 * @param text the value, without its quotes
 * @param written the value as it stands in the spec
 */
public record TypeArgument(Span span, String name, String text, String written) {
  /** Returns whether the value is text, and not a number. */
  public boolean isQuoted() {
    return !written.equals(text);
  }

  /** Returns where the value stands. */
  public Span valueSpan() {
    return new Span(span.end() - written.length(), span.end());
  }

  /** Returns where some chars of quoted text stand, with the backslashes that escape them. */
  public Span spanOf(int from, int to) {
    return new Span(place(from), place(to));
  }

  private int place(int index) {
    int at = 1;
    for (int i = 0; i < index; i++) {
      char next = written.charAt(at + 1);
      at += written.charAt(at) == '\\' && (next == '\\' || next == written.charAt(0)) ? 2 : 1;
    }
    return valueSpan().start() + at;
  }
}
