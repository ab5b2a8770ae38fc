package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Part;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What stands round each slot of a spec. A slot is known by its first tag. */
final class SlotPlaces {
  private final boolean hasFreeText;
  private final Set<Integer> nested = new HashSet<>();
  private final Set<Integer> betweenCommas = new HashSet<>();

  SlotPlaces(List<Part> parts) {
    this.hasFreeText = Part.spansWords(parts);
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

  /** Returns whether some slot takes many words as one text. */
  boolean hasFreeText() {
    return hasFreeText;
  }

  /** Returns whether a slot is in a nested value or a repeated group. */
  boolean isNested(Part.Slot slot) {
    return nested.contains(slot.union().fromTag());
  }

  /** Returns whether a slot is in a group whose rounds commas separate. */
  boolean isBetweenCommas(Part.Slot slot) {
    return betweenCommas.contains(slot.union().fromTag());
  }
}
