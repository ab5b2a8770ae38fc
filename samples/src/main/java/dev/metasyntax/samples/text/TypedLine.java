package dev.metasyntax.samples.text;

import java.util.ArrayList;
import java.util.List;
import org.jline.reader.CompletingParsedLine;

/**
 * The words up to the cursor, for JLine's completion. JLine's own parser quotes as a shell does,
 * which is not how a {@code text} slot reads.
 */
public final class TypedLine implements CompletingParsedLine {
  private final String line;
  private final int cursor;
  private final List<String> words = new ArrayList<>();
  private int start;

  /** Splits a line as far as the cursor. */
  public TypedLine(String line, int cursor) {
    this.line = line;
    this.cursor = Math.min(cursor, line.length());
    StringBuilder word = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < this.cursor; i++) {
      char c = line.charAt(i);
      if (quote != 0) {
        char next = i + 1 < this.cursor ? line.charAt(i + 1) : 0;
        if (c == '\\' && (next == quote || next == '\\')) {
          word.append(next);
          i++;
        } else if (c == quote) {
          quote = 0;
        } else {
          word.append(c);
        }
      } else if (Character.isWhitespace(c)) {
        if (i > start) {
          words.add(word.toString());
          word.setLength(0);
        }
        start = i + 1;
      } else if (i == start && (c == '"' || c == '\'')) {
        quote = c;
      } else {
        word.append(c);
      }
    }
    words.add(word.toString());
  }

  @Override
  public CharSequence escape(CharSequence candidate, boolean complete) {
    String text = candidate.toString();
    boolean opened = start < cursor && "\"'".indexOf(line.charAt(start)) >= 0;
    if (!opened && text.matches("[\\p{L}\\p{N}._/=-]*")) {
      return text;
    }
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + (complete ? "\"" : "");
  }

  @Override
  public int rawWordCursor() {
    return cursor - start;
  }

  @Override
  public int rawWordLength() {
    return cursor - start;
  }

  @Override
  public String word() {
    return words.get(wordIndex());
  }

  @Override
  public int wordCursor() {
    return word().length();
  }

  @Override
  public int wordIndex() {
    return words.size() - 1;
  }

  @Override
  public List<String> words() {
    return words;
  }

  @Override
  public String line() {
    return line;
  }

  @Override
  public int cursor() {
    return cursor;
  }
}
