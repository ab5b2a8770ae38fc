package dev.metasyntax.processor.common.syntax;

import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SyntaxFault;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.List;

/** A position in a spec, and the faults found so far. Both spec languages are read through it. */
public final class SpecText {
  /** How deep brackets may nest. */
  public static final int DEEPEST = 32;

  /** The whole spec. */
  public final String text;

  /** The faults so far. */
  public final List<Problem> problems = new ArrayList<>();

  /** The position of the next char. */
  public int at;

  /** Unwinds to the nearest point from which reading can go on; the fault is already noted. */
  public static final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abort() {
      super(null, null, false, false);
    }
  }

  /** Starts at the first char. */
  public SpecText(String text) {
    this.text = text;
  }

  /** Returns whether all is read. */
  public boolean atEnd() {
    return at >= text.length();
  }

  /** Returns the next char, or a space at the end. */
  public char peek() {
    return atEnd() ? ' ' : text.charAt(at);
  }

  /** Takes a word if it comes next, and returns whether it did. */
  public boolean take(String word) {
    boolean found = text.startsWith(word, at);
    at += found ? word.length() : 0;
    return found;
  }

  /** Returns whether a char separates the words of a spec. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u0085';
  }

  /** Returns whether there was whitespace to skip. */
  public boolean skipSpaces() {
    int start = at;
    while (!atEnd() && isSpace(peek())) {
      at++;
    }
    return at > start;
  }

  /** Takes letters, digits, underscores and any of some other chars. */
  public String word(String others) {
    int start = at;
    while (!atEnd()) {
      int c = text.codePointAt(at);
      if (!Character.isLetterOrDigit(c) && c != '_' && others.indexOf(c) < 0) {
        break;
      }
      at += Character.charCount(c);
    }
    return text.substring(start, at);
  }

  /** Returns whether a quote comes next. */
  public boolean atQuote() {
    return peek() == '\'' || peek() == '"';
  }

  /** Takes quoted text, in which a backslash escapes the closing quote and itself. */
  public String quoted() {
    int start = at;
    char quote = text.charAt(at++);
    StringBuilder value = new StringBuilder();
    while (!atEnd()) {
      char c = text.charAt(at++);
      if (c == quote) {
        return value.toString();
      }
      boolean escapes = c == '\\' && (peek() == quote || peek() == '\\');
      value.append(escapes ? text.charAt(at++) : c);
    }
    throw abort(from(start), SyntaxFault.UNCLOSED_QUOTE.message(quote));
  }

  /** Returns the span from a position up to here. */
  public Span from(int start) {
    return new Span(start, at);
  }

  /** Returns the span of the next char. */
  public Span here() {
    return new Span(at, Math.min(at + 1, text.length()));
  }

  /** Names the next char for a message. */
  public String found() {
    return atEnd() ? "the end" : Echo.quote(Character.toString(text.codePointAt(at)));
  }

  /** Notes a fault after which reading can go on. */
  public void report(Span span, Diagnosis message) {
    problems.add(new Problem(span, message));
  }

  /** Notes a fault, and returns what the caller must throw. */
  public Abort abort(Span span, Diagnosis message) {
    report(span, message);
    return new Abort();
  }
}
