package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The matcher of one spec, with every decision made. {@link PlanText} prints it.
 *
 * @param words matches all but the options, which are read in its gaps
 * @param values for the tag of each option that has a value, what matches that
 * @param optionScopes for each option, the tag that opens its scope; see {@link OptionScopes}
 * @param start how the input is read up to its first word
 * @param joiners the chars after which no partial match may start
 * @param optionsMemo remembers where options were read, if a run of them can be met many times
 * @param passesTokens whether tokens are passed on as arguments, and not logged
 * @param stateful whether a match needs a scan of its own even if it builds no value
 * @param logSize how many entries the log starts with; zero if there is none
 */
public record Plan(
    MatchProgram words,
    Map<Integer, MatchProgram> values,
    Map<Part.Option, Integer> optionScopes,
    Spacing start,
    String joiners,
    @Nullable Memo optionsMemo,
    boolean passesTokens,
    boolean stateful,
    int logSize,
    Set<Trait> traits) {
  /** What else holds for a whole matcher. */
  public enum Trait {
    /** It reads options, if only to refuse them. */
    READS_OPTIONS,
    /** A match that ends must have taken the branches that its options ask for. */
    OPTIONS_STEER,
    /** It has {@code --} as a keyword. */
    DASHES_KEYWORD,
    /** It can match a line of a file before that is decoded; see {@link NarrowText}. */
    READS_NARROW,
    /** It has a tab in a keyword, so tabs are delimiters and no whitespace. */
    TAB_KEYWORD
  }

  /** Returns whether the matcher has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Returns all its programs, that of the words first. */
  public List<MatchProgram> programs() {
    return Stream.concat(Stream.of(words), values.values().stream()).toList();
  }

  /** Returns every way in which some token is read. */
  public List<Reading> readings() {
    List<Reading> readings = new ArrayList<>();
    for (MatchProgram program : programs()) {
      for (Instruction instruction : program.instructions()) {
        if (instruction instanceof Instruction.Token read) {
          readings.add(read.reading());
        } else if (instruction instanceof Instruction.Loop loop) {
          readings.addAll(loop.readings());
        }
      }
    }
    return readings;
  }

  /** Returns whether options end with a slot's word, because a {@code rest...} follows. */
  public boolean standsBeforeRemainder(Part.Slot slot) {
    return words.all(Instruction.Token.class).stream()
        .anyMatch(read -> read.optionsEnd == OptionsEnd.BEFORE_REMAINDER && read.slot.equals(slot));
  }
}
