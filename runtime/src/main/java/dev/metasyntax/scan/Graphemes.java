package dev.metasyntax.scan;

import static dev.metasyntax.scan.text.Ascii.peek;

import dev.metasyntax.scan.text.Faults;

/** Reads one character as a person sees it, after Unicode's rules for grapheme clusters. */
public final class Graphemes {
  private static final int MAX_LENGTH = 128;
  private static final int FIRST_MARK = 0x300;
  private static final int JOINER = 0x200D;

  // The parts of a Hangul syllable. A precomposed one starts as LEAD and ends as VOWEL or TAIL.
  private static final int LEAD = 1;
  private static final int VOWEL = 2;
  private static final int TAIL = 3;

  private Graphemes() {}

  /** Scans one character with all that combines with it; whitespace only inside an argument. */
  public static int scan(String s, int at, Scan scan) {
    if ((scan.args == null ? Scan.TOLERANT : scan).endsWord(s, at)) {
      return Faults.NO_MATCH;
    }
    return s.charAt(at) < FIRST_MARK && peek(s, at + 1) < FIRST_MARK ? at + 1 : scanCluster(s, at);
  }

  /** Scans as {@link #scan} does a character that is a single Java {@code char}. */
  public static int scanChar(String s, int at, Scan scan) {
    int end = scan(s, at, scan);
    return end > at + 1 ? Faults.WIDE_CHARACTER : end;
  }

  /** Converts a token of {@link #scanChar}. */
  public static char toChar(String s, int start, int end) {
    return s.charAt(start);
  }

  private static int scanCluster(String s, int at) {
    int first = s.codePointAt(at);
    if (Character.getType(first) == Character.SURROGATE) {
      return Faults.NO_MATCH;
    }
    int previous = first;
    boolean linked = false;
    int i = at + Character.charCount(first);
    while (i < s.length()) {
      int c = s.codePointAt(i);
      if (isExtension(c)) {
        linked |= isVirama(c) && c >> 7 == first >> 7;
      } else if (linked && c >> 7 == first >> 7 && (c & 0x7F) >= 0x15 && (c & 0x7F) <= 0x39) {
        // An Indic consonant after a virama: the two are drawn as one.
        linked = false;
      } else if (!(previous == JOINER && isPictograph(first) && isPictograph(c))
          && !(i == at + 2 && isFlagLetter(first) && isFlagLetter(c))
          && !continuesSyllable(previous, c)) {
        break;
      }
      previous = c;
      i += Character.charCount(c);
      if (i - at > MAX_LENGTH) {
        return Faults.TOO_LONG;
      }
    }
    return i;
  }

  private static boolean isExtension(int c) {
    int type = Character.getType(c);
    return type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || in(c, 0x200C, JOINER)
        || in(c, 0x1F3FB, 0x1F3FF) // skin tones
        || in(c, 0xE0020, 0xE007F) // the tags of regional flags
        || in(c, 0xFF9E, 0xFF9F) // half-width voicing marks
        || c == 0xE33 // the vowel am of Thai
        || c == 0xEB3; // and of Lao
  }

  /** Devanagari, Bengali, Gujarati, Oriya, Telugu and Malayalam join their consonants. */
  private static boolean isVirama(int c) {
    return c == 0x94D || c == 0x9CD || c == 0xACD || c == 0xB4D || c == 0xC4D || c == 0xD4D;
  }

  /** Goes by block, so that emoji newer than the running JDK join too. */
  private static boolean isPictograph(int c) {
    return (in(c, 0x1F000, 0x1FFFD) && !isFlagLetter(c))
        || in(c, 0x2190, 0x2BFF)
        || Character.getType(c) == Character.OTHER_SYMBOL;
  }

  private static boolean isFlagLetter(int c) {
    return in(c, 0x1F1E6, 0x1F1FF);
  }

  private static boolean continuesSyllable(int previous, int c) {
    int before =
        isSyllable(previous) ? ((previous - 0xAC00) % 28 == 0 ? VOWEL : TAIL) : jamo(previous);
    int after = isSyllable(c) ? LEAD : jamo(c);
    return before != 0 && (after == before || after == before + 1);
  }

  private static boolean isSyllable(int c) {
    return in(c, 0xAC00, 0xD7A3);
  }

  private static int jamo(int c) {
    if (in(c, 0x1100, 0x115F) || in(c, 0xA960, 0xA97C)) {
      return LEAD;
    }
    if (in(c, 0x1160, 0x11A7) || in(c, 0xD7B0, 0xD7C6)) {
      return VOWEL;
    }
    return in(c, 0x11A8, 0x11FF) || in(c, 0xD7CB, 0xD7FB) ? TAIL : 0;
  }

  private static boolean in(int c, int first, int last) {
    return c >= first && c <= last;
  }
}
