package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ParseError;
import dev.metasyntax.scan.commands.CommandDirectory;
import dev.metasyntax.scan.commands.Router;
import dev.metasyntax.scan.errors.ErrorTrace;
import dev.metasyntax.scan.errors.Explanation;
import dev.metasyntax.scan.options.LeadingOptions;
import dev.metasyntax.scan.text.WordEdges;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Words the error of a set of commands: that none is named, or what is wrong for the one that is.
 */
final class CommandErrors {
  private final CommandParser<?> parser;
  private final Router routes;
  private final CommandDirectory directory;

  CommandErrors(CommandParser<?> parser, Router routes, CommandDirectory directory) {
    this.parser = parser;
    this.routes = routes;
    this.directory = directory;
  }

  ParseError explain(ErrorTrace trace, String s, Scan scan) {
    int start = trace.start();
    String word = start < s.length() ? Explanation.wordAt(s, start, scan) : "";
    List<String> names = directory.firstWords;
    if (trace.misses().isEmpty() && trace.ownMessage() == null && directory.isEmpty()) {
      return ParseError.of(s, start, List.of(), Message.of("command.unavailable"));
    }
    int named = LeadingOptions.otherCommand(trace, s, scan, names);
    if (named >= 0) {
      ErrorTrace own = errorsOf(routes.find(s, named), trace, s, scan);
      // If it wants its name sooner, it would blame the value of an option, which may be a
      // password.
      if (LeadingOptions.wordWantingCommand(own, s, scan, names) < 0) {
        return Explanation.of(own, s, scan);
      }
    }
    ParseError strayOption = strayOption(trace, s, scan);
    if (strayOption != null) {
      return strayOption;
    }
    ParseError plain = Explanation.of(trace, s, scan);
    boolean prose =
        !names.isEmpty() && LeadingOptions.isProse(plain, s, start, scan, directory.names);
    boolean inFirstWord = trace.offset() < start + word.length() || trace.offset() == start;
    if (!prose
        && (trace.ownMessage() != null
            || names.isEmpty()
            || !(inFirstWord || isPrefix(trace, word, start))
            || isNameAndPunctuation(word, names))) {
      return plain;
    }
    List<String> expected = new ArrayList<>();
    List<Message> choices = new ArrayList<>();
    for (String name : names) {
      expected.add(Echo.quote(name));
      choices.add(Explanation.quoted(name));
    }
    String meant = Nearest.of(word, names);
    Message reason;
    if (start >= s.length()) {
      reason = Message.of("command.missing", Explanation.shortened(choices));
    } else if (meant != null) {
      reason = Message.of("command.mistyped", Echo.word(word), Echo.word(meant));
    } else {
      boolean prefixed =
          !prose && trace.offset() > start && !WordEdges.isInsideWord(s, trace.offset());
      String code = prefixed ? "command.unknown-after-prefix" : "command.unknown";
      reason = Message.of(code, Echo.word(word), Explanation.shortened(choices));
    }
    return ParseError.of(scan.args == null ? s : s.stripTrailing(), start, expected, reason);
  }

  /**
   * Returns the error of the command that a line names, if an option of its sibling got farther. On
   * {@code volume -v ls}, the try of {@code volume create [-v]} would blame the {@code ls}.
   */
  private @Nullable ParseError strayOption(ErrorTrace trace, String s, Scan scan) {
    if (trace.ownMessage() != null
        || s.lastIndexOf(" -", trace.offset()) < 0
        || !LeadingOptions.wantsKeyword(trace)) {
      return null;
    }
    int[] named = directory.mostNamed(routes.words(s));
    int at = Math.min(trace.offset(), s.length());
    // In "volume -v creat", the word that is blamed names no command, and so is at fault.
    if (named.length == 0
        || (at < s.length()
            && Arrays.equals(named, directory.mostNamed(routes.words(s.substring(0, at)))))) {
      return null;
    }
    ParseError error = Explanation.of(errorsOf(named, trace, s, scan), s, scan);
    return error.code().startsWith("option.") ? error : null;
  }

  /** Returns whether the first word is no more than the start of a command, such as its prefix. */
  private boolean isPrefix(ErrorTrace trace, String word, int start) {
    return trace.offset() == start + word.length() && !routes.isFirstWord(word);
  }

  /** Returns whether a word such as {@code rooms;} does name a command, so the fault lies after. */
  private boolean isNameAndPunctuation(String word, List<String> names) {
    for (String name : names) {
      if (word.regionMatches(parser.has(ScanningParser.IGNORE_CASE), 0, name, 0, name.length())
          && Explanation.isPunctuation(word.substring(name.length()))) {
        return true;
      }
    }
    return false;
  }

  /** Tries the line again, with only some commands. */
  private ErrorTrace errorsOf(int[] commands, ErrorTrace trace, String s, Scan scan) {
    return Tracing.errors(CommandView.of(parser, commands), s, trace.start(), scan.args);
  }
}
