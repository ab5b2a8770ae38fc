package dev.metasyntax.processor.parser.model;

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
  public static String of(Step start, Settings settings) {
    return String.join("|", new LeadingWords(settings).runs(start));
  }

  /** Returns the first word of each run; it is empty where a command starts with a slot. */
  public static Set<String> first(Step start, Settings settings) {
    return new LeadingWords(settings)
        .runs(start).stream().map(run -> run.split(" ", 2)[0]).collect(Collectors.toSet());
  }

  private Set<String> runs(Step start) {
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
      Step step, String words, String open, int steps, Set<String> runs, int[] budget) {
    if (--budget[0] < 0) {
      return;
    }
    List<String> texts = steps == 0 ? List.of() : texts(step);
    if (step instanceof Step.Take take && !texts.isEmpty()) {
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
    } else if (step instanceof Step.Gap gap) {
      walk(gap.next, join(words, open), "", steps, runs, budget);
    } else if (steps > 0 && (step instanceof Step.Choice || step instanceof Step.Between)) {
      step.successors().forEach(next -> walk(next, words, open, steps, runs, budget));
    } else {
      runs.add(words);
    }
  }

  private static String join(String words, String word) {
    return (words + " " + word).strip();
  }

  private List<String> texts(Step step) {
    Follower follower = new Follower(step, false);
    // A nested spec may ignore case where the routes do not.
    return follower.anyCase() && !ignoreCase
        ? List.of()
        : follower.words().stream()
            .map(text -> text == null ? "$" : text.replaceAll("[$|\\\\]", "\\\\$0"))
            .toList();
  }
}
