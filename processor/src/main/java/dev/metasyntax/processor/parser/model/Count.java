package dev.metasyntax.processor.parser.model;

import org.jspecify.annotations.Nullable;

/**
 * How often a slot or a group comes.
 *
 * @param given the slot into which the number is typed, if there is one
 * @param commas whether commas separate the rounds, and not spaces
 * @param tally the number under which a match counts the rounds; zero if any number will do
 */
public record Count(int least, int most, Part.@Nullable Slot given, boolean commas, int tally) {
  /** Returns whether the rounds must be counted. */
  public boolean isCounted() {
    return tally != 0;
  }

  /** Returns whether the number of rounds is known before the first. */
  public boolean isExact() {
    return given != null || least == most;
  }

  /** Returns the count as a spec writes it. */
  public String written() {
    if (given != null) {
      return "{" + given.component().name() + "}";
    }
    if (!isCounted()) {
      return commas ? ",..." : "...";
    }
    return "{" + least + (least == most ? "" : most == Integer.MAX_VALUE ? "," : "," + most) + "}";
  }
}
