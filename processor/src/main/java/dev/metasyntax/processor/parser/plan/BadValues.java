package dev.metasyntax.processor.parser.plan;

import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.parser.model.Openers;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.model.Union;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the slots whose bad value must end the match. In {@code [for <time>] [reason:rest]}, the
 * words {@code for 1 month} would otherwise fail as a time, and pass as the reason.
 */
final class BadValues {
  private final List<Part> all;
  private final Set<Integer> tags = new HashSet<>();

  BadValues(List<Part> parts) {
    this.all = Part.flatten(parts).toList();
    for (Part part : all) {
      boolean mayBeLeft =
          part instanceof Part.Repeat
              || part.sequences().size() > 1
              || (part instanceof Part.Group group && group.optional());
      if (mayBeLeft) {
        part.sequences().forEach(this::clause);
      }
    }
  }

  /**
   * Adds the slots of a node that opens with a keyword, if another node could take that as text:
   * {@code after 2026-02-30} would be two terms of a search.
   */
  void addNode(Tree.NodeType type, Tree.Subtype subtype) {
    Openers own = Openers.of(subtype.parts());
    List<Tree.Subtype> others =
        type.operands().stream().filter(other -> other.tag() != subtype.tag()).toList();
    if (subtype.level() == 0
        && !own.typed()
        && !own.mayBePunctuation()
        && others.stream().anyMatch(other -> takesText(other.parts().get(0)))
        && others.stream()
            .flatMap(other -> Openers.of(other.parts()).words().stream())
            .noneMatch(word -> isAmong(word.text(), own))) {
      Part.slots(subtype.parts()).forEach(slot -> tags.add(slot.union().fromTag()));
    }
  }

  private static boolean isAmong(String word, Openers openers) {
    return openers.words().stream().anyMatch(own -> own.text().equalsIgnoreCase(word));
  }

  /** Returns the alternatives of a slot whose bad value ends the match. */
  List<Union.Token> of(Part.Slot slot) {
    return tags.contains(slot.union().fromTag())
        ? slot.union().tokens().stream().filter(BadValues::mayBeBad).toList()
        : List.of();
  }

  private void clause(List<Part> clause) {
    Openers openers = Openers.of(clause);
    List<Part> inside = Part.flatten(clause).toList();
    if (openers.typed() || openers.words().isEmpty() || Part.slots(clause).isEmpty()) {
      return;
    }
    // Equal keywords are equal parts, so only identity finds the place.
    int end = all.size();
    while (all.get(end - 1) != inside.get(inside.size() - 1)) {
      end--;
    }
    List<Part> later = all.subList(end, all.size());
    boolean textTakesKeyword =
        Stream.concat(all.subList(0, end - inside.size()).stream(), later.stream())
            .anyMatch(BadValues::takesText);
    // A later clause with the same keyword may have a type that fits.
    if (textTakesKeyword && Part.words(later).stream().noneMatch(word -> isAmong(word, openers))) {
      Part.slots(clause).forEach(slot -> tags.add(slot.union().fromTag()));
    }
  }

  private static boolean takesText(Part part) {
    return part instanceof Part.Slot slot
        && slot.union().tokens().stream()
            .anyMatch(
                token ->
                    token.reader().has(BuiltInType.Trait.VERBATIM)
                        || token.reader() instanceof Reader.Custom);
  }

  private static boolean mayBeBad(Union.Token token) {
    Reader reader = token.reader();
    if (token.converter() != null) {
      return true;
    } else if (reader instanceof Reader.BuiltIn builtIn) {
      return !builtIn.has(BuiltInType.Trait.VERBATIM) || builtIn.hasArguments();
    }
    return reader instanceof Reader.Custom custom
        ? custom.converter() != null
        : !(reader instanceof Reader.Literals
            || reader instanceof Reader.Placeholder
            || reader instanceof Reader.Recursive);
  }
}
