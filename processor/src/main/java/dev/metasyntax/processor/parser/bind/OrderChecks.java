package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.processor.parser.plan.Delimiters;
import dev.metasyntax.processor.parser.plan.Follower;
import dev.metasyntax.processor.parser.plan.Instruction;
import dev.metasyntax.processor.parser.plan.Lowering;
import dev.metasyntax.processor.parser.plan.MatchProgram;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Complains about slots that take so much that what follows them could never be told apart. */
final class OrderChecks {
  /** Keeps the generated table of stops within the size of one method. */
  private static final int MOST_STOPS = 64;

  private final SpecSite spec;
  private final SpecContext in;
  private final Set<Integer> blamed = new HashSet<>();

  OrderChecks(SpecContext in) {
    this.spec = in.spec();
    this.in = in;
  }

  void check(MatchProgram words, List<Part> parts) {
    Part.slots(parts).forEach(this::checkSlot);
    words.instructions().forEach(this::check);
    Part.options(parts)
        .forEach(
            option -> Lowering.ofValue(option, in.settings()).instructions().forEach(this::check));
  }

  private void checkSlot(Part.Slot slot) {
    // A nested spec has been warned of its own faults.
    if (in.spans().containsKey(slot.union().fromTag())) {
      checkAbsence(slot);
    }
    if (slot.count() != null
        && slot.count().separatorWords().isEmpty()
        && slot.union().tokens().stream().anyMatch(Union.Token::spansWords)) {
      blame(slot, SlotFault.REST_COUNTED.message());
    }
  }

  private void check(Instruction step) {
    Part.Slot slot =
        step instanceof Instruction.Loop loop
            ? loop.slot
            : step instanceof Instruction.Token read ? read.slot : null;
    if (slot != null
        && slot.is(Part.Slot.Trait.REMAINDER)
        && !(step instanceof Instruction.Loop loop
            && Follower.of(loop).stream().allMatch(Follower::isEnd))) {
      blame(slot, SlotFault.REST_ARGUMENTS_NOT_LAST.message());
    }
    if (step instanceof Instruction.Loop loop) {
      if (loop.array && loop.element.tokens().stream().anyMatch(Union.Token::spansWords)) {
        blame(loop.slot, SlotFault.REST_AS_ARRAY.message());
      }
      checkStops(loop, loop.slot, false);
    } else if (step instanceof Instruction.Token read) {
      boolean rest = read.token.spansWords();
      if (rest
          && Follower.of(read).stream().anyMatch(next -> !next.isEnd() && next.words().isEmpty())) {
        blame(read.slot, SlotFault.REST_NOT_LAST.message());
      }
      if (!(read.token.reader() instanceof Reader.Literals)) {
        checkStops(read, read.slot, rest);
      }
    }
  }

  /** Alternatives are tried in order, so after a type that takes any word, null is just a word. */
  private void checkAbsence(Part.Slot slot) {
    boolean takesAnyWord = false;
    for (Union.Token token : slot.union().tokens()) {
      if (takesAnyWord && token.isAbsence()) {
        spec.warning(in.spanOf(slot), SlotFault.NULL_AFTER_TEXT.message());
        return;
      }
      takesAnyWord |= token.comparable().has(BuiltInType.Trait.ANY_WORD);
    }
  }

  private void checkStops(Instruction.Link step, Part.Slot slot, boolean spacedToo) {
    if (Delimiters.keywords(Follower.of(step), spacedToo).size() > MOST_STOPS) {
      blame(slot, SlotFault.TOO_MANY_STOPS.message(MOST_STOPS));
    }
  }

  private void blame(Part.Slot slot, Diagnosis message) {
    if (blamed.add(slot.union().fromTag())) {
      spec.error(in.spanOf(slot), message);
    }
  }
}
