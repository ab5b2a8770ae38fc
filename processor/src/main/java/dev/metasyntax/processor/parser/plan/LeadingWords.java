package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Settings;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the whole keywords that a command starts with, by which a line is routed to it. */
public final class LeadingWords {
  private static final int MOST_RUNS = 32;
  private static final int MOST_STEPS = 12;

  private final boolean ignoreCase;

  private LeadingWords(Settings settings) {
    this.ignoreCase = settings.ignoreCase();
  }

  /** Returns the runs in the form that the runtime's {@code CommandParser} documents. */
  public static String of(FlatGrammar grammar, Settings settings) {
    return String.join("|", runs(grammar, settings));
  }

  /** Returns the first word of each run; it is empty where a command starts with a slot. */
  public static Set<String> first(FlatGrammar grammar, Settings settings) {
    return runs(grammar, settings).stream()
        .map(run -> run.split(" ", 2)[0])
        .collect(Collectors.toSet());
  }

  private static Set<String> runs(FlatGrammar grammar, Settings settings) {
    return new LeadingWords(settings).runs(Lowering.of(grammar.allParts(), settings).start());
  }

  private Set<String> runs(Instruction start) {
    // Fewer words give fewer runs; with none, the command is tried on every line.
    for (int steps = MOST_STEPS; ; steps--) {
      Set<String> runs = new LinkedHashSet<>();
      int[] budget = {8 * MOST_RUNS};
      walk(start, "", "", steps, runs, budget);
      if (steps == 0 || (runs.size() <= MOST_RUNS && budget[0] >= 0)) {
        return runs;
      }
    }
  }

  private void walk(
      Instruction step, String words, String open, int steps, Set<String> runs, int[] budget) {
    if (--budget[0] < 0) {
      return;
    }
    List<String> texts = steps == 0 ? List.of() : texts(step);
    if (step instanceof Instruction.Take take && !texts.isEmpty() && !take.loose) {
      for (String text : texts) {
        String word = open + text;
        walk(
            take.next,
            take.spaced ? join(words, word) : words,
            take.spaced ? "" : word,
            steps - 1,
            runs,
            budget);
      }
    } else if (step instanceof Instruction.Gap gap) {
      if (gap.loose) {
        runs.add(words);
      } else {
        walk(gap.next, join(words, open), "", steps, runs, budget);
      }
    } else if (steps > 0
        && (step instanceof Instruction.Choice || step instanceof Instruction.Between)) {
      step.successors().forEach(next -> walk(next, words, open, steps, runs, budget));
    } else {
      runs.add(words);
    }
  }

  private static String join(String words, String word) {
    return (words + " " + word).strip();
  }

  private List<String> texts(Instruction step) {

    // A nested spec may ignore case where the routes do not.
    return Follower.anyCase(step) && !ignoreCase
        ? List.of()
        : Follower.words(step).stream()
            .map(text -> text == null ? "$" : text.replaceAll("[$|\\\\]", "\\\\$0"))
            .toList();
  }
}
