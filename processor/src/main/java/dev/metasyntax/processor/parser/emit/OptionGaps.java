package dev.metasyntax.processor.parser.emit;

import com.palantir.javapoet.CodeBlock;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Follower;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Step;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.Options;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Says what a matcher does about options: it reads them in its gaps, until something ends them. */
final class OptionGaps {
  private final @Nullable UnaryOperator<CodeBlock> reader;
  private final boolean spellsEnd;
  private final Set<Step> enders = new HashSet<>();

  /**
   * Prepares for one matcher.
   *
   * @param reader wraps a position in the call that reads any options there; null if none are read
   * @param spellsEnd whether {@code --} is a keyword of the spec, which the reader then leaves
   *     alone
   */
  OptionGaps(@Nullable UnaryOperator<CodeBlock> reader, boolean spellsEnd, Step start) {
    this.reader = reader;
    this.spellsEnd = spellsEnd && reader != null;
    findEnders(start);
  }

  /**
   * Options end with the first slot on the way to a {@code rest...}, unless a {@code --} stands
   * between.
   */
  private void findEnders(Step start) {
    List<Step> steps = start.reachable();
    Set<Step> leading = new HashSet<>(steps.stream().filter(OptionGaps::isRemainder).toList());
    for (boolean grown = !leading.isEmpty(); grown; ) {
      grown = false;
      for (int i = steps.size() - 1; i >= 0; i--) {
        Step step = steps.get(i);
        grown |=
            !isEnd(step)
                && step.successors().stream().anyMatch(leading::contains)
                && leading.add(step);
      }
    }
    for (Step step : leading) {
      // Literals that a slot still follows name the command, as keywords do.
      if (step instanceof Step.Loop
          || (step instanceof Step.Read read
              && (!(read.token.reader() instanceof Reader.Literals)
                  || Follower.of(read).stream().anyMatch(next -> isRemainder(next.step()))))) {
        enders.add(step);
      }
    }
  }

  private static boolean isRemainder(Step step) {
    return step instanceof Step.Loop loop && loop.slot.is(Part.Slot.Trait.REMAINDER);
  }

  private static boolean isEnd(Step step) {
    return new Follower(step, false).words().equals(List.of("--"));
  }

  private static boolean mayBeEnd(Follower follower) {
    return follower.words().stream().anyMatch("--"::equals);
  }

  boolean readsOptions() {
    return reader != null;
  }

  /** Returns the position of the next word, given that after a gap and what comes next. */
  CodeBlock skip(CodeBlock position, Step next) {
    if (reader == null) {
      return position;
    }
    if (!spellsEnd) {
      return reader.apply(position);
    }
    List<Follower> followers = Follower.first(next);
    if (followers.stream().noneMatch(OptionGaps::mayBeEnd)) {
      return CodeBlock.of("$T.skipEnd(s, $L, scan)", Options.class, reader.apply(position));
    }
    return followers.stream().anyMatch(Follower::isEnd)
        ? CodeBlock.of("$T.skipLastEnd(s, $L, scan)", Options.class, reader.apply(position))
        : reader.apply(position);
  }

  /** Returns whether a token must not be the {@code --} that is left for a keyword. */
  boolean refusesEnd(Union.Token token) {
    return spellsEnd && !(token.reader() instanceof Reader.Literals);
  }

  /** Returns whether no option is read after a step's token. */
  boolean endsOptions(Step step) {
    return enders.contains(step)
        || (reader != null
            && (isEnd(step)
                || (step instanceof Step.Read read && read.token.is(BuiltInType.REST))));
  }

  /** Returns whether that is so for just one of a step's literals. */
  boolean mayEndOptions(Step step) {
    return reader != null && !endsOptions(step) && mayBeEnd(new Follower(step, false));
  }

  /** Returns whether options end with a slot's word because a {@code rest...} follows. */
  boolean leadsToRemainder(Part.Slot slot) {
    return enders.stream()
        .anyMatch(
            step ->
                slot.equals(step instanceof Step.Loop loop ? loop.slot : ((Step.Read) step).slot));
  }
}
