package dev.metasyntax.scan.text;

import static dev.metasyntax.scan.text.Ascii.isLetter;
import static dev.metasyntax.scan.text.Ascii.lower;

/** Finds the name of a unit after a number, for durations and sizes. */
public final class Units {
  private static final int LONGEST_NAME = 12;

  private Units() {}

  public static int skipSpaces(String s, int at, int limit) {
    int i = at;
    while (i < limit && Chars.isSpace(s.charAt(i), false)) {
      i++;
    }
    return i;
  }

  /** Takes letters of any script and their accents, so that a word's initial is not a unit. */
  public static int skipLetters(String s, int at, int limit) {
    int i = at;
    while (i < limit && i - at <= LONGEST_NAME) {
      char c = s.charAt(i);
      if (c < 0x80
          ? !isLetter(c)
          : !Character.isLetter(s.codePointAt(i))
              && Character.getType(c) != Character.NON_SPACING_MARK) {
        break;
      }
      i++;
    }
    return i;
  }

  /** Returns whether some letters are, in any case, a name that is given in lower case. */
  public static boolean spells(String s, int start, int end, String name) {
    if (end - start != name.length()) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      if (lower(s.charAt(start + i)) != name.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
