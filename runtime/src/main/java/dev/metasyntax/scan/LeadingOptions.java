package dev.metasyntax.scan;

import dev.metasyntax.Message;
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

  /** Returns whether a line such as "-ish, I think" only looks as if it opened with an option. */
  static boolean isTalk(ErrorTrace trace, String s, Scan scan, List<CommandName> names) {
    Message own = trace.ownMessage();
    if (scan.args != null
        || own == null
        || trace.offset() != trace.start()
        || !(own.code().equals("option.unknown") || own.code().equals("option.mistyped"))) {
      return false;
    }
    List<String> words = Arrays.asList(s.split("(?U)\\s+", -1));
    for (CommandName name : names) {
      if (name.length() == 0 || name.occursIn(words) > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns whether only commands that are not named got past the options, as {@code push} does in
   * {@code --force log}. The fault is then the one that the named command found.
   */
  static boolean favourOthers(ErrorTrace trace, String s, Scan scan, List<String> firstWords) {
    int at = trace.offset();
    if (trace.ownMessage() != null
        || at == trace.start()
        || at >= s.length()
        || !Options.isDash(s.charAt(trace.start()), scan)) {
      return false;
    }
    String found = Explanation.wordAt(s, at, scan);
    for (Miss miss : trace.misses()) {
      if (!(miss instanceof Word word
          && firstWords.contains(word.word())
          && !word.word().equals(found))) {
        return false;
      }
    }
    return firstWords.contains(found);
  }
}
