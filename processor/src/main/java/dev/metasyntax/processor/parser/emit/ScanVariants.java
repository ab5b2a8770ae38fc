package dev.metasyntax.processor.parser.emit;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Codec.Job;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Step;
import dev.metasyntax.processor.parser.model.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the way to scan a token that suits what may follow it. */
final class ScanVariants {
  private static final List<String> CLOCK_TIMES =
      List.of("10:30", "10:30:15", "10:30:15.250", "10:30:15,250", "10:30:15Z", "10:30:15+01:00");

  private final boolean hasRest;

  /** The first tags of the slots in a nested value or a repeated group. */
  private final Set<Integer> nested = new HashSet<>();

  /** The same for the groups whose rounds commas separate. */
  private final Set<Integer> betweenCommas = new HashSet<>();

  ScanVariants(List<Part> parts) {
    this.hasRest =
        Part.slots(parts).stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .anyMatch(token -> token.is(BuiltInType.REST));
    for (Part part : Part.flatten(parts).toList()) {
      if (part instanceof Part.Nest || part instanceof Part.Repeat) {
        List<Integer> tags =
            Part.slots(List.of(part)).stream().map(slot -> slot.union().fromTag()).toList();
        nested.addAll(tags);
        betweenCommas.addAll(
            part instanceof Part.Repeat repeat && repeat.count().commas() ? tags : List.of());
      }
    }
  }

  /** Returns whether a comma ends a slot's word and {@code \,} does not, as in an array. */
  boolean isBetweenCommas(Part.Slot slot) {
    return betweenCommas.contains(slot.union().fromTag());
  }

  /**
   * Returns whether a token must leave the {@code y} of {@code x=1 y=2} to the next word, rather
   * than take it for its unit. A duration that 1.0.0 could say still reads as it did.
   */
  boolean leavesBrokenWord(Part.Slot slot, Reader.BuiltIn reader, Step.Link step) {
    return reader.has(BuiltInType.Trait.SPACED_UNIT)
        && (reader.has(BuiltInType.Trait.YIELDS_TO_MEMBER)
            || reader.hasArguments()
            || nested.contains(slot.union().fromTag()))
        && Follower.of(step).stream()
            .anyMatch(next -> step instanceof Step.Loop || (next.spaced() && !next.isEnd()))
        && Follower.of(step).stream().allMatch(next -> next.spaced() || !next.words().isEmpty());
  }

  Job of(Part.Slot slot, Reader.BuiltIn reader, Step.Link step) {
    if (reader.codec().has(Job.SCAN_TIGHT)
        && (slot.repeats() || Follower.of(step).stream().anyMatch(f -> f.mayBe(reader.type())))) {
      return Job.SCAN_TIGHT;
    }
    return reader.codec().has(Job.SCAN_BEFORE_REST) && losesTime(Follower.of(step))
        ? Job.SCAN_BEFORE_REST
        : Job.SCAN;
  }

  /** Returns whether a time after a date would go to a {@code rest}, for want of its own slot. */
  private boolean losesTime(List<Follower> followers) {
    for (Follower next : followers) {
      if (next.mayBe(BuiltInType.REST)
          || (next.step() instanceof Step.Loop loop && loop.slot.is(Part.Slot.Trait.REMAINDER))) {
        return true;
      } else if (next.step() instanceof Step.Read read && takesTime(read.token)) {
        return false;
      } else if (next.step() instanceof Step.End end && end.ending == Step.Ending.VALUE) {
        return hasRest;
      }
    }
    return false;
  }

  private static boolean takesTime(Union.Token token) {
    if (token.reader() instanceof Reader.Custom custom) {
      return CLOCK_TIMES.stream().anyMatch(Pattern.compile(custom.pattern()).asMatchPredicate());
    }
    return token.reader() instanceof Reader.BuiltIn builtIn
        && (builtIn.has(BuiltInType.Trait.ANY_WORD) || token.is(BuiltInType.DATE))
        && CLOCK_TIMES.stream().anyMatch(time -> Constants.check(builtIn, time) == 0);
  }
}
