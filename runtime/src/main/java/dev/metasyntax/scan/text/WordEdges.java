package dev.metasyntax.scan.text;

/** Where words start and end for a person, which is where a partial match may. */
public final class WordEdges {
  /** The signs below 64, and those from 64 to 127. */
  private static final long LOW_SIGNS = 0xFC00FFFE00000000L;

  private static final long HIGH_SIGNS = 0x7800000178000001L;

  private WordEdges() {}

  /** Returns whether a char is ASCII punctuation that no name holds, so any but {@code _}. */
  public static boolean isSign(char c) {
    return c < 0x80 && ((c < 64 ? LOW_SIGNS : HIGH_SIGNS) >>> c & 1) != 0;
  }

  /** Returns whether a position has letters or digits on both sides. */
  public static boolean isInsideWord(String s, int at) {
    return at > 0 && isLetterOrDigit(s, at) && isWordPart(s.codePointBefore(at));
  }

  /** Like {@link #isInsideWord}, where {@code _} is a letter too. */
  public static boolean isInsideName(String s, int at) {
    return at > 0
        && at < s.length()
        && isNamePart(s.codePointAt(at))
        && isNamePart(s.codePointBefore(at));
  }

  private static boolean isNamePart(int c) {
    return c < 0x80 ? c == '_' || Character.isLetterOrDigit(c) : isWordPart(c);
  }

  /** Returns whether a partial match may start at a position: not in a word, 1.5 or don't. */
  public static boolean startsWord(String s, int at) {
    if (at == 0) {
      return true;
    }
    int before = s.codePointBefore(at);
    if (isWordPart(before) || (at < s.length() && Character.isLowSurrogate(s.charAt(at)))) {
      return false;
    }
    if (at < 2 || !isLetterOrDigit(s, at)) {
      return true;
    }
    if (before == '+' || before == '-') {
      // What follows is the exponent of a number.
      return !(at > 2
          && Ascii.lower(s.charAt(at - 2)) == 'e'
          && Ascii.isDigit(s.charAt(at - 3))
          && Ascii.isDigit(s.charAt(at)));
    }
    return (before == '.' || before == ',')
        ? !(Character.isDigit(s.charAt(at - 2)) && Character.isDigit(s.charAt(at)))
        : ("'’_".indexOf(before) < 0 || !isWordPart(s.codePointBefore(at - 1)));
  }

  public static boolean isLetterOrDigit(String s, int at) {
    return at < s.length() && isWordPart(s.codePointAt(at));
  }

  private static boolean isWordPart(int c) {
    int type = Character.getType(c);
    return Character.isLetterOrDigit(c)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }
}
