package dev.metasyntax.scan;

import dev.metasyntax.scan.text.Ascii;
import dev.metasyntax.scan.text.Chars;
import dev.metasyntax.scan.text.Faults;
import dev.metasyntax.scan.text.WordEdges;
import org.jspecify.annotations.Nullable;

/** A fixed set of words, of which a token is the longest that fits: literals or enum constants. */
public final class Choices {
  final String[] words;
  final boolean anyCase;
  private final boolean constants;

  /** The first char of each word, folded, which rules out most of them. */
  private final char[] initials;

  /** If each word is one sign, as operators mostly are: for each char, its index plus one. */
  private final byte @Nullable [] bySign;

  private Choices(String[] words, boolean anyCase, boolean constants) {
    this.words = words;
    this.anyCase = anyCase;
    this.constants = constants;
    this.initials = new char[words.length];
    for (int i = 0; i < words.length; i++) {
      initials[i] = Chars.fold(words[i].charAt(0));
    }
    this.bySign = constants ? null : bySign(words);
  }

  private static byte @Nullable [] bySign(String[] words) {
    byte[] places = new byte[0x80];
    for (int i = words.length - 1; i >= 0; i--) {
      if (words[i].length() > 1 || !WordEdges.isSign(words[i].charAt(0)) || i >= Byte.MAX_VALUE) {
        return null;
      }
      places[words[i].charAt(0)] = (byte) (i + 1);
    }
    return places;
  }

  private static int signAt(String s, int at, byte[] places) {
    char c = Ascii.peek(s, at);
    return c < places.length ? places[c] - 1 : -1;
  }

  /** Returns literals that match as written. */
  public static Choices exact(String... words) {
    return new Choices(words, false, false);
  }

  /** Returns literals that match in any case. */
  public static Choices anyCase(String... words) {
    return new Choices(words, true, false);
  }

  /** Returns enum constants, which match in any case and with {@code -} for {@code _}. */
  public static Choices constants(String... words) {
    return new Choices(words, true, true);
  }

  /** Reads the longest word. */
  public int scan(String s, int at) {
    if (bySign != null) {
      return signAt(s, at, bySign) < 0 ? Faults.NO_MATCH : at + 1;
    }
    int end = Faults.NO_MATCH;
    char initial = Chars.fold(Ascii.peek(s, at));
    for (int i = 0; i < words.length; i++) {
      if (initials[i] == initial && at + words[i].length() > end && matches(s, at, words[i])) {
        end = at + words[i].length();
      }
    }
    return end;
  }

  /** Returns which word a token is. Of words that differ only in case, the exact one wins. */
  public int index(String s, int start, int end) {
    if (bySign != null) {
      return end == start + 1 ? signAt(s, start, bySign) : -1;
    }
    int found = -1;
    char initial = Chars.fold(Ascii.peek(s, start));
    for (int i = 0; i < words.length; i++) {
      if (initials[i] == initial
          && words[i].length() == end - start
          && matches(s, start, words[i])) {
        if (!anyCase || s.startsWith(words[i], start)) {
          return i;
        }
        found = found < 0 ? i : found;
      }
    }
    return found;
  }

  /** Returns a token in the spelling of the spec. */
  public String spelling(String s, int start, int end) {
    return words[index(s, start, end)];
  }

  /** Returns the word that stands for a constant, given the constant of each word. */
  public String wordFor(Enum<?>[] meanings, Enum<?> constant) {
    for (int i = 0; i < words.length; i++) {
      if (meanings[i] == constant) {
        return words[i];
      }
    }
    throw new IllegalArgumentException(
        "cannot format the value: the spec has no literal for " + constant.name());
  }

  private boolean matches(String s, int at, String word) {
    if (!constants) {
      return (anyCase ? Words.anyCase(s, at, word) : Words.exact(s, at, word)) >= 0;
    }
    if (word.length() > s.length() - at) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (Chars.fold(s.charAt(at + i)) != Chars.fold(word.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
