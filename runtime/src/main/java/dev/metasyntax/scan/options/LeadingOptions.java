package dev.metasyntax.scan.options;

import dev.metasyntax.ParseError;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.ErrorTrace.Miss;
import dev.metasyntax.scan.errors.ErrorTrace.Word;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.help.CommandName;
import dev.metasyntax.scan.matching.Cursor;
import dev.metasyntax.scan.text.Faults;
import java.util.Arrays;
import java.util.List;

/**
 * Options may stand before a command's name, so every command tries them before it learns that it
 * is not meant. On {@code --force log}, the try of {@code push [--force]} gets farthest, but
 * "expected 'push'" would be a poor error. This class tells such tries from those that explain the
 * input.
 */
public final class LeadingOptions {
  private LeadingOptions() {}

  /**
   * Returns whether a line such as "-ish, I think" only looks as if it opened with an option.
   *
   * @param error what its best try came to
   */
  public static boolean isProse(
      ParseError error, String s, int start, Cursor scan, List<CommandName> names) {
    if (scan.args != null || !opens(s, start, scan) || error.code().equals("input.mistyped")) {
      return false;
    }
    List<String> words = Arrays.asList(s.split("(?U)\\s+", -1));
    for (CommandName name : names) {
      if (name.length() == 0
          || name.occursIn(words) > 0
          || opens(name.words().get(0).get(0), 0, scan)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether the word at a position may be an option. */
  public static boolean opens(String s, int at, Cursor scan) {
    return at < s.length() && OptionWords.isDash(s.charAt(at), scan);
  }

  /**
   * Returns where the first word of a command stands after the options, if the try that got
   * farthest wanted another command there, as {@code push} does in {@code --force log}; or fails.
   */
  public static int otherCommand(ErrorTrace trace, String s, Cursor scan, List<String> firstWords) {
    int word = wordWantingCommand(trace, s, scan, firstWords);
    return word >= 0 && firstWords.contains(Explanation.wordAt(s, word, scan))
        ? word
        : Faults.NO_MATCH;
  }

  /** Returns the start of the word after the options that should have named a command, or fails. */
  public static int wordWantingCommand(
      ErrorTrace trace, String s, Cursor scan, List<String> firstWords) {
    int word = trace.offset();
    if (trace.ownMessage() != null || word >= s.length() || !opens(s, trace.start(), scan)) {
      return Faults.NO_MATCH;
    }
    while (word > trace.start() && !scan.endsWord(s, word - 1)) {
      word--;
    }
    String prefix = s.substring(word, trace.offset());
    for (Miss miss : trace.misses()) {
      if (!(miss instanceof Word wanted && firstWords.contains(prefix + wanted.word()))) {
        return Faults.NO_MATCH;
      }
    }
    return word > trace.start() ? word : Faults.NO_MATCH;
  }

  /** Returns whether a try has failed for nothing but a keyword. */
  public static boolean wantsKeyword(ErrorTrace trace) {
    for (Miss miss : trace.misses()) {
      if (!(miss instanceof Word)) {
        return false;
      }
    }
    return !trace.misses().isEmpty();
  }
}
