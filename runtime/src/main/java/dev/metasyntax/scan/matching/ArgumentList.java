package dev.metasyntax.scan.matching;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument list seen as one line, in which only the space after each argument ends a word. */
public final class ArgumentList {
  /** The arguments, each followed by one space, so that an empty last one can be told from none. */
  public final String text;

  /** The options that a program answers itself; there are none unless a {@code Cli} parses. */
  public final List<String> builtIns;

  /** Set if a {@link Trial} is running. */
  public @Nullable SuppliedOptions supplied;

  private final String[] words;

  /** Where each argument ends, and last where the text does. */
  private final int[] ends;

  /** The argument last asked about; a match mostly asks about the same one or the next. */
  private int current;

  /** For a text of under 64 chars, the ends as bits, which answer without a search. */
  private long edges;

  public ArgumentList(String[] words, int length, List<String> builtIns) {
    this.builtIns = builtIns;
    this.words = words;
    this.ends = new int[words.length + 1];
    char[] chars = new char[length];
    int at = 0;
    for (int i = 0; i < words.length; i++) {
      words[i].getChars(0, words[i].length(), chars, at);
      at += words[i].length();
      ends[i] = at;
      edges |= 1L << at;
      chars[at++] = ' ';
    }
    ends[words.length] = length;
    edges = length < Long.SIZE ? edges | 1L << length : 0;
    text = new String(chars);
  }

  /** Returns the end of the argument that holds a position. */
  public int limit(int at) {
    return edges != 0 ? at + Long.numberOfTrailingZeros(edges >>> at) : ends[indexOf(at)];
  }

  private int indexOf(int at) {
    if (edges != 0) {
      return Long.bitCount(edges & ~(-1L << at));
    }
    while (ends[current] < at) {
      current++;
    }
    while (current > 0 && ends[current - 1] >= at) {
      current--;
    }
    return current;
  }

  /** Returns where the first {@code --} starts, or the end of the text. */
  public int dashes() {
    int index = Arrays.asList(words).indexOf("--");
    return index < 0 ? text.length() : ends[index] - 2;
  }

  /** Returns whether an argument starts at a position. */
  public boolean startsAt(int at) {
    return at == 0 || limit(at - 1) == at - 1;
  }

  /** Returns a span, without copying if it is a whole argument. */
  public String slice(int from, int to) {
    int index = indexOf(from);
    return ends[index] == to && words[index].length() == to - from
        ? words[index]
        : text.substring(from, to);
  }
}
