package dev.metasyntax.processor.parser.model;

import dev.metasyntax.processor.common.model.Docs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Shortens a spec for the top of its help page. */
public final class Synopsis {
  /** More optional options than this, with all letters as one, are shown as {@code [options]}. */
  private static final int MOST_SHOWN = 3;

  private static final int MOST_LETTERS = 6;

  private Synopsis() {}

  /** Returns whether an option's doc has {@code @hidden}. */
  public static boolean isHidden(Part.Option option) {
    return option.flag() != null
        ? Docs.isHidden(option.flag().doc())
        : Part.values(option.value()).stream().anyMatch(v -> Docs.isHidden(v.component().doc()));
  }

  /** Leaves out the hidden options, unless they are required. */
  public static List<Part> withoutHidden(List<Part> parts) {
    List<Part> kept = new ArrayList<>();
    for (Part part : without(parts, p -> p instanceof Part.Group g && shown(g).isEmpty())) {
      kept.add(part instanceof Part.Group g ? new Part.Group(g.optional(), shown(g)) : part);
    }
    return kept;
  }

  private static List<Part.Branch> shown(Part.Group group) {
    List<Part.Branch> shown = new ArrayList<>();
    for (Part.Branch branch : group.branches()) {
      List<Part.Option> options = Part.options(branch.parts());
      if (options.isEmpty()) {
        shown.add(branch);
      } else if (Part.hasWords(branch.parts()) || !options.stream().allMatch(Synopsis::isHidden)) {
        List<Part> parts = withoutHidden(branch.parts());
        shown.add(new Part.Branch(parts, branch.marked(), branch.fromTag(), branch.toTag()));
      }
    }
    return shown;
  }

  /**
   * Turns {@code [-a] [-b]} into {@code [-ab]}, and many options into {@code [options]}. Those that
   * are required or depend on others stay, since no row says so.
   */
  public static List<Part> folded(List<Part> parts) {
    StringBuilder letters = new StringBuilder();
    List<String> others = new ArrayList<>();
    for (Part part : parts) {
      Part.Option option = free(part);
      if (option != null && isLetter(option)) {
        letters.append(option.names().get(0).charAt(1));
      } else if (option != null) {
        others.add(option.name());
      }
    }
    boolean many =
        letters.length() > MOST_LETTERS
            || others.size() + Math.min(1, letters.length()) > MOST_SHOWN;
    List<Part> kept = without(parts, p -> free(p) != null && (many || isLetter(free(p))));
    if (many || letters.length() > 0) {
      // After the command's words, where options can always stand.
      int at = 0;
      for (int i = 0; i < kept.size() && isWord(kept.get(i)); i++) {
        at = i + 1 == kept.size() || kept.get(i + 1) instanceof Part.Gap ? i + 1 : at;
      }
      Part folded = new Part.Keyword(many ? "[options]" : "[-" + letters + "]");
      kept.addAll(at, at == 0 ? List.of(folded, new Part.Gap()) : List.of(new Part.Gap(), folded));
    }
    return without(kept, part -> false);
  }

  private static boolean isLetter(Part.@Nullable Option option) {
    return option != null
        && option.value().isEmpty()
        && !option.isNegatable()
        && option.names().get(0).length() == 2;
  }

  private static boolean isWord(Part part) {
    if (part instanceof Part.Group group) {
      return !group.optional()
          && group.branches().stream().allMatch(b -> b.parts().stream().allMatch(Synopsis::isWord));
    }
    return part instanceof Part.Gap
        || part instanceof Part.Placeholder
        || (part instanceof Part.Keyword keyword && !keyword.text().startsWith("-"));
  }

  /** Returns the option that is all there is in an optional group. */
  private static Part.@Nullable Option free(Part part) {
    return part instanceof Part.Group group
            && group.optional()
            && group.branches().size() == 1
            && group.branches().get(0).parts().size() == 1
            && group.branches().get(0).parts().get(0) instanceof Part.Option option
        ? option
        : null;
  }

  /** Drops some parts, and the spaces that this leaves over. */
  private static List<Part> without(List<Part> parts, Predicate<Part> dropped) {
    List<Part> kept = new ArrayList<>();
    for (Part part : parts) {
      boolean afterGap = kept.isEmpty() || kept.get(kept.size() - 1) instanceof Part.Gap;
      if (!dropped.test(part) && !(part instanceof Part.Gap && afterGap)) {
        kept.add(part);
      }
    }
    if (!kept.isEmpty() && kept.get(kept.size() - 1) instanceof Part.Gap) {
      kept.remove(kept.size() - 1);
    }
    return kept;
  }
}
