package dev.metasyntax.processor.parser.model;

import dev.metasyntax.scan.value.Echo;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How often a slot or a group comes.
 *
 * @param given the slot into which the number is typed, if there is one
 * @param commas whether commas separate the rounds, and not spaces
 * @param separator what stands between the rounds as the spec spells it, if it says {@code by}
 * @param tally the number under which a match counts the rounds; zero if any number will do
 */
public record Count(
    int least,
    int most,
    Part.@Nullable Slot given,
    boolean commas,
    Part.@Nullable Keyword separator,
    int tally) {
  /** Returns whether the rounds must be counted. */
  public boolean isCounted() {
    return tally != 0;
  }

  /** Returns whether the number of rounds is known before the first. */
  public boolean isExact() {
    return given != null || least == most;
  }

  /**
   * Returns the keywords of the separator; a space stands for any whitespace, and is none of them.
   */
  public List<String> separatorWords() {
    return separator == null
        ? List.of()
        : Stream.of(separator.text().split(" ")).filter(word -> !word.isEmpty()).toList();
  }

  /** Returns whether whitespace may stand round the separator. */
  public boolean isPadded() {
    return separator != null && (separator.text().contains(" ") || separator.isLooseSign());
  }

  /** Returns whether whitespace, and nothing else, stands between the rounds. */
  public boolean isSpaced() {
    return !commas && separator == null;
  }

  /** Returns the count as a spec writes it. */
  public String written() {
    return separator == null
        ? times()
        : times() + " by '" + Echo.head(separator.text(), 0, separator.text().length(), 40) + "'";
  }

  private String times() {
    if (given != null) {
      return "{" + given.component().name() + "}";
    }
    if (!isCounted()) {
      return commas ? ",..." : "...";
    }
    return "{" + least + (least == most ? "" : most == Integer.MAX_VALUE ? "," : "," + most) + "}";
  }
}
