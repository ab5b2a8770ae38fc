package dev.metasyntax.scan.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One candidate line, with the choices that were made in writing it and the values it holds. */
public final class Draft {
  /** The answers to the first picks; the others get zero. Without any, all get the second way. */
  final int @Nullable [] answers;

  /** How many ways each pick had. */
  final List<Integer> picks = new ArrayList<>();

  public final StringBuilder line = new StringBuilder();

  final List<String> slots = new ArrayList<>();

  final List<Object> values = new ArrayList<>();

  /** How many starts and ends of nodes are among the values. */
  public int nodes;

  Draft(int @Nullable [] answers) {
    this.answers = answers;
  }

  /** Returns which of two or more ways to take; the plainest is zero. */
  public int pick(int ways) {
    int at = picks.size();
    picks.add(ways);
    return answers == null ? 1 : at < answers.length ? Math.min(answers[at], ways - 1) : 0;
  }

  /** Notes the value that was written for a slot. */
  public void note(String slot, Object value) {
    slots.add(slot);
    values.add(value);
  }
}
