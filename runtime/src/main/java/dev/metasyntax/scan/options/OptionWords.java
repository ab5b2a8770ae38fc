package dev.metasyntax.scan.options;

import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.text.Ascii;

/** Tells an option from any other word by its form alone. */
public final class OptionWords {
  static final char EM_DASH = '—';

  private OptionWords() {}

  public static boolean isDash(char c, Cursor scan) {
    return c == '-' || (c == EM_DASH && !scan.strict);
  }

  /** Returns whether a word is an option or {@code --}; {@code -5} and {@code -} are values. */
  public static boolean isOption(String s, int at, Cursor scan) {
    if (at + 1 >= s.length() || !isDash(s.charAt(at), scan)) {
      return false;
    }
    int name = at + (s.charAt(at) == '-' && s.charAt(at + 1) == '-' ? 2 : 1);
    if (name == at + 2 && (scan.endsWord(s, name) || Character.isDigit(s.charAt(name)))) {
      return true;
    }
    // One dash too many is a typo, which must not pass for a value.
    return Character.isLetter(Ascii.peek(s, s.charAt(name) == '-' ? name + 1 : name));
  }

  /**
   * Reads for a spec without options: skips the first {@code --}, and notes any option before it.
   */
  public static int readNone(String s, int at, Cursor scan) {
    if (at == scan.dashes && at < s.length()) {
      return at + "-- ".length();
    }
    if (scan.trace != null && isStray(s, at, scan)) {
      UnknownOption.note(s, at, scan.limit(s, at), -1, new String[0], scan);
    }
    return at;
  }

  /** Returns whether an argument is an option that a spec without any must not take for text. */
  public static boolean isStray(String s, int at, Cursor scan) {
    return at < scan.dashes
        && !scan.optionsEnded()
        && (at == 0 || scan.endsWord(s, at - 1))
        && isOption(s, at, scan);
  }
}
