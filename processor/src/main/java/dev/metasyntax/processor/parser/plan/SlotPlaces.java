package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.parser.model.Count;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** What stands round each slot of a spec. A slot is known by its first tag. */
final class SlotPlaces {
  private final boolean hasFreeText;
  private final Set<Integer> nested = new HashSet<>();
  private final Set<Integer> betweenCommas = new HashSet<>();

  private final Map<Integer, List<Count>> separated = new HashMap<>();

  SlotPlaces(List<Part> parts) {
    this.hasFreeText = Part.spansWords(parts);
    for (Part part : Part.flatten(parts).toList()) {
      Count count =
          part instanceof Part.Slot slot
              ? slot.count()
              : part instanceof Part.Repeat repeat ? repeat.count() : null;
      if (count != null && !count.separatorWords().isEmpty()) {
        Part.slots(List.of(part))
            .forEach(
                slot ->
                    separated
                        .computeIfAbsent(slot.union().fromTag(), tag -> new ArrayList<>())
                        .add(count));
      }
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

  /** Returns the separators of all repeats round a slot, as the stops of one of its tokens. */
  List<Stops.Keyword> separators(Part.Slot slot, boolean spansWords) {
    List<Stops.Keyword> stops = new ArrayList<>();
    for (Count count : separated.getOrDefault(slot.union().fromTag(), List.of())) {
      String first = count.separatorWords().get(0);
      boolean word = count.isPadded() && !Openers.isPunctuation(first);
      if (spansWords || !word) {
        stops.add(
            new Stops.Keyword(
                first, word, word, Objects.requireNonNull(count.separator()).anyCase(), false));
      }
    }
    return stops;
  }
}
