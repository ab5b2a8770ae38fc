package dev.metasyntax.processor.parser.bind;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.model.TextShape;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Union;
import dev.metasyntax.scan.Counts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Warns of slots that no input can fill, because an earlier one always takes their word. */
final class UnfillableSlots {
  /** Two classes are compared on the basic plane, which has every category of Unicode. */
  private static final int SAMPLED_CHARACTERS = 0x10000;

  private final SpecContext in;

  UnfillableSlots(SpecContext in) {
    this.in = in;
  }

  void check(List<Part> parts) {
    sequence(parts, true);
  }

  private void sequence(List<Part> parts, boolean endsSpec) {
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (unbracketed(part) instanceof Part.Slot slot
          && slot.count() != null
          && slot.count().isSpaced()
          && (!slot.count().isCounted()
              || (!slot.count().isExact() && slot.count().most() == Counts.ANY))) {
        afterRepeat(slot, parts.subList(i + 1, parts.size()));
      }
      if (i > 0 && parts.get(i - 1) instanceof Part.Slot first && part instanceof Part.Slot slot) {
        glued(first, slot);
      }
      boolean last = i == parts.size() - 1;
      if (i > 0
          && parts.get(i - 1) instanceof Part.Slot first
          && (last ? endsSpec : !isGlued(parts, i))) {
        ending(first, part, last);
      }
      if ((part instanceof Part.Group || part instanceof Part.Nest)
          && Part.options(List.of(part)).isEmpty()
          && !isGlued(parts, i)) {
        branches(part.sequences());
      }
      if (!(part instanceof Part.Nest nest && nest.origin() == Part.Nest.Origin.SPEC)) {
        part.sequences().forEach(inner -> sequence(inner, false));
      }
    }
  }

  /** Returns the slot of {@code [<slot>]}, or else the part itself. */
  private static Part unbracketed(Part part) {
    List<List<Part>> inside = part.sequences();
    return part instanceof Part.Group && inside.size() == 1 && inside.get(0).size() == 1
        ? inside.get(0).get(0)
        : part;
  }

  private static boolean isGlued(List<Part> parts, int index) {
    return index + 1 < parts.size() && !(parts.get(index + 1) instanceof Part.Gap);
  }

  /**
   * A class gives back only if the line does not match otherwise, so in {@code
   * <repo:chars('^/')>['.git']} it keeps the ending.
   */
  private void ending(Part.Slot first, Part optional, boolean last) {
    IntPredicate taken = takesAllOf(first);
    List<Part.Slot> slots = Part.slots(List.of(optional));
    List<String> words = Part.words(List.of(optional));
    if (taken != null
        && (last || !taken.test(' '))
        && !first.repeats()
        && !words.isEmpty()
        && !slots.isEmpty()
        && in.spans().containsKey(slots.get(0).union().fromTag())
        && Openers.of(List.of(optional)).nullable()
        && Part.flatten(List.of(optional)).allMatch(UnfillableSlots::staysInWord)
        && words.stream().allMatch(word -> word.codePoints().allMatch(taken))
        && slots.stream()
            .flatMap(slot -> slot.union().tokens().stream())
            .allMatch(
                token -> token.reader() instanceof Reader.Literals || isWithin(token, taken))) {
      warn(
          in.spanOf(slots.get(0)),
          slots.get(0),
          first,
          "write "
              + first.component().name()
              + ":any(until='last'), which leaves the ending to it");
    }
  }

  /** Returns whether a part reads no whitespace and no sign other than its own keywords. */
  private static boolean staysInWord(Part part) {
    if (part instanceof Part.Slot slot) {
      return !slot.repeats()
          && !slot.is(Part.Slot.Trait.LOOSE)
          && slot.union().alternatives().stream().allMatch(Union.Token.class::isInstance);
    }
    return part instanceof Part.Group || (part instanceof Part.Keyword keyword && !keyword.loose());
  }

  /** Only a keyword can end the repeat while there are words left that it could take. */
  private void afterRepeat(Part.Slot repeat, List<Part> rest) {
    for (int i = 0; i < rest.size(); i++) {
      Part part = rest.get(i);
      if (!Part.hasWords(List.of(part))) {
        continue;
      }
      if (i == 0
          || !(rest.get(i - 1) instanceof Part.Gap)
          || isGlued(rest, i)
          || !Openers.of(List.of(part)).nullable()
          || !Openers.of(List.of(part)).words().isEmpty()
          || !Part.options(List.of(part)).isEmpty()) {
        return;
      }
      Part.Slot slot = Part.slots(List.of(part)).get(0);
      // Of a group, only a repeat of any word is sure to take all.
      if (!(unbracketed(part) instanceof Part.Slot ? takesAll(repeat, slot) : takesAnyWord(repeat))
          || !in.spans().containsKey(slot.union().fromTag())) {
        return;
      }
      Part.Value value = Part.values(List.of(part)).stream().findFirst().orElse(slot);
      warn(
          in.spanOf(slot),
          value,
          repeat,
          "put a keyword before it, as in [to " + value.label() + "], or make it required");
    }
  }

  /** A number gives no digit back to digits that are glued to it. */
  private void glued(Part.Slot first, Part.Slot slot) {
    if (classTakesAll(first, slot) && in.spans().containsKey(slot.union().fromTag())) {
      warn(
          in.spanOf(slot),
          slot,
          first,
          "give the first a width or a narrower class, or put a keyword between them");
    }
    boolean takesAllDigits =
        readers(first).stream()
            .allMatch(
                reader ->
                    reader instanceof Reader.BuiltIn number
                        && (number.has(BuiltInType.Trait.NUMERIC)
                            || number.type() == BuiltInType.DIGITS)
                        && !number.hasArguments());
    if (takesAllDigits
        && !first.optional()
        && slot.union().tokens().stream().allMatch(token -> token.is(BuiltInType.DIGITS))
        && in.spans().containsKey(slot.union().fromTag())) {
      warn(in.spanOf(slot), slot, first, "give the first a width, as in digits(4)");
    }
  }

  /** A class gives nothing back to a slot, so one that starts with its members is never reached. */
  private static boolean classTakesAll(Part.Slot first, Part.Slot slot) {
    IntPredicate taken = takesAllOf(first);
    return taken != null
        && slot.union().tokens().stream().allMatch(token -> isWithin(token, taken));
  }

  /** Returns the members of a slot's class, if it takes any number of them. */
  private static @Nullable IntPredicate takesAllOf(Part.Slot slot) {
    TextShape shape = slot.union().tokens().get(0).reader().shape();
    return shape == null || shape.width().isBounded() || slot.union().tokens().size() > 1
        ? null
        : shape.holds();
  }

  private static boolean isWithin(Union.Token token, IntPredicate taken) {
    IntPredicate own = firstCharacters(token);
    return own != null && IntStream.range(0, SAMPLED_CHARACTERS).filter(own).allMatch(taken);
  }

  private static @Nullable IntPredicate firstCharacters(Union.Token token) {
    TextShape shape = token.reader().shape();
    if (token.is(BuiltInType.DIGITS) || token.is(BuiltInType.HEX)) {
      return c -> c < 0x80 && Character.digit(c, token.is(BuiltInType.HEX) ? 16 : 10) >= 0;
    }
    return shape == null ? null : shape.holds();
  }

  private void branches(List<List<Part>> branches) {
    List<Part.Slot> earlier = new ArrayList<>();
    for (List<Part> branch : branches) {
      if (branch.size() == 1
          && branch.get(0) instanceof Part.Slot slot
          && !slot.repeats()
          && slot.union().soleArray() == null) {
        // A token with spaces in it is more than the one word that the earlier slot takes.
        boolean oneWord =
            slot.union().tokens().stream()
                .allMatch(token -> token.reader().has(BuiltInType.Trait.NUMERIC));
        earlier.stream()
            .filter(
                first ->
                    takesAll(first, slot) && (oneWord || readers(first).containsAll(readers(slot))))
            .findFirst()
            .ifPresent(
                first ->
                    warn(
                        in.spanOf(slot),
                        slot,
                        first,
                        "put this branch first, or give one of them a keyword"));
        earlier.add(slot);
      }
    }
  }

  private static List<Reader> readers(Part.Slot slot) {
    return slot.union().tokens().stream().map(Union.Token::comparable).toList();
  }

  private static boolean takesAnyWord(Part.Slot slot) {
    return slot.union().tokens().stream()
        .anyMatch(
            token ->
                token.converter() == null
                    && (token.is(BuiltInType.TEXT) || token.is(BuiltInType.ANY)));
  }

  private static boolean takesAll(Part.Slot first, Part.Slot slot) {
    return takesAnyWord(first)
        || (slot.union().alternatives().stream().allMatch(Union.Token.class::isInstance)
            && slot.union().tokens().stream()
                .allMatch(
                    token ->
                        readers(first).contains(token.comparable())
                            || (token.is(BuiltInType.INTEGER)
                                && token.comparable().has(BuiltInType.Trait.NUMERIC)
                                && first.union().tokens().stream()
                                    .anyMatch(
                                        wider ->
                                            wider.is(BuiltInType.NUMBER)
                                                && wider.converter() == null))));
  }

  private void warn(Span span, Part.Value slot, Part.Slot taker, String cure) {
    in.spec()
        .warning(
            span,
            SlotFault.UNFILLABLE_SLOT.message(
                slot.component().name(), taker.component().name(), cure));
  }
}
