package dev.metasyntax.processor.cli;

import dev.metasyntax.Cli;
import dev.metasyntax.Suggestion;
import java.util.List;
import java.util.regex.Pattern;

/** Runs a command line as a person types it. */
final class Tool {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  private Tool() {}

  /** Splits a line at its spaces; single quotes keep a whole word together. */
  static String[] args(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(word.group(1) == null ? 0 : 1))
        .toArray(String[]::new);
  }

  /** Returns the value, or else what was printed, without the program's name and the pointer. */
  static String run(Cli<?> cli, String line) {
    return run(cli, args(line));
  }

  static String run(Cli<?> cli, String[] args) {
    StringBuilder out = new StringBuilder();
    Cli.Outcome<?> outcome = cli.parse(args, out, out);
    if (outcome.status() == 2) {
      return out.toString().replaceFirst("^\\S+: ", "").replaceFirst("\nRun '.*\n$", "");
    }
    return outcome
        .value()
        .map(value -> value.toString().replaceFirst("^\\w+Record\\[", "["))
        .orElse(out.toString());
  }

  static List<String> texts(List<Suggestion> suggestions) {
    return suggestions.stream().map(Suggestion::text).toList();
  }
}
