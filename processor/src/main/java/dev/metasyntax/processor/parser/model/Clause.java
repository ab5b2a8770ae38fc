package dev.metasyntax.processor.parser.model;

import java.util.List;

/**
 * One part of a {@code ||}.
 *
 * @param parts as written
 * @param once what is matched each time that it is given: the parts without their brackets and dots
 */
public record Clause(List<Part> parts, List<Part> once, boolean optional, boolean repeats) {
  /** Returns the clause that some parts are. */
  public static Clause of(List<Part> parts) {
    return unwrap(new Clause(parts, parts, false, false));
  }

  private static Clause unwrap(Clause clause) {
    Part sole = clause.once.size() == 1 ? clause.once.get(0) : null;
    if (sole instanceof Part.Group group) {
      return group.branches().size() == 1
          ? unwrap(clause.with(group.branches().get(0).parts(), group.optional(), false))
          : clause.with(List.of(new Part.Group(false, group.branches())), group.optional(), false);
    } else if (sole instanceof Part.Repeat repeat && isPlain(repeat.count())) {
      return unwrap(clause.with(repeat.body(), false, true));
    } else if (sole instanceof Part.Slot slot && (slot.count() == null || isPlain(slot.count()))) {
      return clause.with(List.of(slot.once()), slot.optional(), slot.repeats());
    }
    return clause;
  }

  private static boolean isPlain(Count count) {
    return !count.isCounted() && count.isSpaced();
  }

  private Clause with(List<Part> inner, boolean innerOptional, boolean innerRepeats) {
    return new Clause(parts, inner, optional || innerOptional, repeats || innerRepeats);
  }

  /** Returns what the clause can start with. */
  public Openers openers() {
    return Openers.of(once);
  }
}
