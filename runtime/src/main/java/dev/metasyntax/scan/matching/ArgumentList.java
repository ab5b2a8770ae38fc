package dev.metasyntax.scan.matching;

import dev.metasyntax.scan.text.Chars;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument list seen as one line, in which only the space after each argument ends a word. */
public final class ArgumentList {
  /**
   * Built-in options of which none can be typed. Like any others, they make a spec that has no
   * options refuse an argument that looks like one.
   */
  public static final List<String> AMONG_OPTIONS = List.of("\0");

  /** The arguments, each followed by one space, so that an empty last one can be told from none. */
  public final String text;

  /** The options that a program answers itself; there are none unless a {@code Cli} parses. */
  public final List<String> builtIns;

  /** Set if a {@link Trial} is running. */
  public @Nullable SuppliedOptions supplied;

  /** The tag of the option whose value is being read. */
  public int valueTag;

  /** The size of the log where its value starts. */
  public int valueMark;

  private final String[] words;

  /** Where each argument ends, and last where the text does. */
  private final int[] ends;

  /** The argument last asked about; a match mostly asks about the same one or the next. */
  private int current;

  /** For a text of under 64 chars, the ends as bits, which answer without a search. */
  private long edges;

  /** While an argument is {@linkplain #split split}, the end of the word at each of its chars. */
  private int @Nullable [] wordEnds;

  private int splitStart;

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
    return edges != 0 ? at + Long.numberOfTrailingZeros(edges >>> at) : slowLimit(at);
  }

  private int slowLimit(int at) {
    return wordEnds != null && isSplitAt(at) ? wordEnds[at - splitStart] : ends[indexOf(at)];
  }

  /**
   * Lets whitespace end words from a position to the end of its argument, so that {@code "3 4"} can
   * fill two slots. Returns false, and changes nothing, unless it holds several words.
   */
  public boolean split(int at) {
    int end = limit(at);
    int[] found = new int[end - at];
    int wordEnd = end;
    for (int i = end - 1; i >= at; i--) {
      wordEnd = Chars.isSpace(text.charAt(i), true) ? i : wordEnd;
      found[i - at] = wordEnd;
    }
    if (wordEnd == at || text.substring(wordEnd, end).isBlank()) {
      return false;
    }
    wordEnds = found;
    splitStart = at;
    edges = 0;
    return true;
  }

  /** Returns whether a position lies in the argument that is split. */
  public boolean isSplitAt(int at) {
    return wordEnds != null && at >= splitStart && at - splitStart < wordEnds.length;
  }

  /** Returns the end of the argument that is split. */
  public int splitEnd() {
    return ends[indexOf(splitStart)];
  }

  /** Undoes {@link #split}. */
  public void join() {
    wordEnds = null;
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

  /** Returns whether a position lies in an argument that was not typed. */
  public boolean isSupplied(int at) {
    return supplied != null && at < supplied.end;
  }

  /** Returns whether a supplied option, or the end of its value, starts at a position. */
  public boolean startsSupplied(int at) {
    return supplied != null && supplied.sharedAt.containsKey(at);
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

  /** Returns the start of a token, past the space that only joins it to the argument before. */
  public int trimStart(int start, int end) {
    return start < end && !startsAt(start) && limit(start) == start ? start + 1 : start;
  }

  /** Returns the end of a token, less the space that only joins it to the next argument. */
  public int trimEnd(int start, int end) {
    return start < end && end < text.length() && startsAt(end) && limit(end) > end ? end - 1 : end;
  }
}
