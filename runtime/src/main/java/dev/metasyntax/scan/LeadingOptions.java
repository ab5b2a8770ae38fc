package dev.metasyntax.scan;

import dev.metasyntax.ParseError;
import dev.metasyntax.scan.ErrorTrace.Miss;
import dev.metasyntax.scan.ErrorTrace.Word;
import dev.metasyntax.scan.help.CommandName;
import java.util.Arrays;
import java.util.List;

/**
 * Options may stand before a command's name, so every command tries them before it learns that it
 * is not meant. This tells when such a try says nothing about the input.
 */
final class LeadingOptions {
  private LeadingOptions() {}

  /**
   * Returns whether a line such as "-ish, I think" only looks as if it opened with an option.
   *
   * @param error what its best try came to
   */
  static boolean isTalk(ParseError error, String s, int start, Scan scan, List<CommandName> names) {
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
  static boolean opens(String s, int at, Scan scan) {
    return at < s.length() && Options.isDash(s.charAt(at), scan);
  }

  /**
   * Returns where the first word of a command stands after the options, if the try that got
   * farthest wanted another command there, as {@code push} does in {@code --force log}; or fails.
   */
  static int otherCommand(ErrorTrace trace, String s, Scan scan, List<String> firstWords) {
    int word = wordWantingCommand(trace, s, scan, firstWords);
    return word >= 0 && firstWords.contains(Explanation.wordAt(s, word, scan)) ? word : Scan.FAIL;
  }

  /** Returns the start of the word after the options that should have named a command, or fails. */
  static int wordWantingCommand(ErrorTrace trace, String s, Scan scan, List<String> firstWords) {
    int word = trace.offset();
    if (trace.ownMessage() != null || word >= s.length() || !opens(s, trace.start(), scan)) {
      return Scan.FAIL;
    }
    while (word > trace.start() && !scan.endsWord(s, word - 1)) {
      word--;
    }
    String prefix = s.substring(word, trace.offset());
    for (Miss miss : trace.misses()) {
      if (!(miss instanceof Word wanted && firstWords.contains(prefix + wanted.word()))) {
        return Scan.FAIL;
      }
    }
    return word > trace.start() ? word : Scan.FAIL;
  }
}
