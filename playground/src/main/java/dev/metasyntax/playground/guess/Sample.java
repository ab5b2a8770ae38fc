package dev.metasyntax.playground.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines that a guess rests on: the first of the input, and others from all over it. */
public final class Sample {
  private static final int FIRST = 300;
  private static final int MOST = 1000;
  private static final int LONGEST = 8000;

  /** How far into a line its time or level may stand. */
  private static final int HEAD = 60;

  private static final Pattern WORD_START = Pattern.compile("(?<![\\w.:/-])\\w");
  private static final Pattern LEVEL = Pattern.compile("[A-Z]{3,}");

  /** Seeded, so that one input always gives one spec. */
  private final Random random = new Random(0);

  private final List<String> lines = new ArrayList<>();
  private long offered;

  /** Offers the next line of the input. */
  public void offer(String line) {
    if (line.isBlank() || (line.length() > LONGEST && !lines.isEmpty())) {
      return;
    }
    long place = offered < MOST ? offered : FIRST + random.nextLong(offered - FIRST + 1);
    offered++;
    if (place == lines.size() && place < MOST) {
      insist(line);
    } else if (place < MOST) {
      lines.set((int) place, line);
    }
  }

  /** Adds a line for certain, since a guess has failed on it. */
  void insist(String line) {
    lines.add(line.substring(0, Math.min(line.length(), LONGEST)));
  }

  /** Returns whether no line was offered but blank ones. */
  public boolean isEmpty() {
    return lines.isEmpty();
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  /**
   * Returns the lines that open an entry of a log, without stack traces and banners: those with a
   * time, or else those with a level. If the others are more and not indented, it is no log.
   */
  List<String> heads() {
    for (boolean levels : List.of(false, true)) {
      List<String> heads = new ArrayList<>();
      List<String> others = new ArrayList<>();
      lines.forEach(line -> (isHead(line, levels) ? heads : others).add(line));
      double indented = Evidence.share(others, line -> Character.isWhitespace(line.charAt(0)));
      // Some programs write two lines for each entry, of which the first opens with the time.
      boolean paired =
          heads.size() == others.size() && Evidence.all(heads, head -> Times.anyLength(head) > 0);
      if (heads.size() > others.size() || paired || (!heads.isEmpty() && indented >= 0.5)) {
        return heads;
      }
    }
    return lines();
  }

  private static boolean isHead(String line, boolean levels) {
    return !line.startsWith("\t") && !line.startsWith("    ") && headEnd(line, levels) > 0;
  }

  /** Returns whether a text has a time or a level, and more words after that. */
  static boolean isHeadAndMore(String text) {
    int end = headEnd(text, true);
    return end > 0 && text.indexOf(' ', end) >= 0;
  }

  private static int headEnd(String line, boolean levels) {
    Matcher word = WORD_START.matcher(line).region(0, Math.min(line.length(), HEAD));
    while (word.find()) {
      String text = line.substring(word.start());
      int length = Character.isLowerCase(text.charAt(0)) ? -1 : Times.anyLength(text);
      int level = levels ? Evidence.length(LEVEL, text) : -1;
      if (length < 0 && level > 0 && ColumnTyping.areLevels(List.of(text.substring(0, level)))) {
        length = level;
      }
      if (length > 0) {
        return word.start() + length;
      }
    }
    return -1;
  }
}
