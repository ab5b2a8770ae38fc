package dev.metasyntax.scan.value;

/** Input that may have several lines, of which an error shows only one, with its number. */
public record NumberedText(String text) implements CharSequence {
  /** Returns the number of the line that holds a position, or zero if there is only one line. */
  public int lineNumber(int at) {
    int firstBreak = text.indexOf('\n');
    if (firstBreak < 0) {
      return 0;
    }
    int line = 1;
    for (int i = firstBreak; i >= 0 && i < at; i = text.indexOf('\n', i + 1)) {
      line++;
    }
    return line;
  }

  /** Returns where that line starts. */
  public int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  /** Returns where it ends, without its line break. */
  public int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end > at && text.charAt(end - 1) == '\r' ? end - 1 : end;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text;
  }
}
