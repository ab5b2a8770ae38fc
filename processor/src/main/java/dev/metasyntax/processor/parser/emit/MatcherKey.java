package dev.metasyntax.processor.parser.emit;

import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.parser.model.FlatGrammar;
import dev.metasyntax.processor.parser.model.Part;
import dev.metasyntax.processor.parser.model.Tree;
import dev.metasyntax.processor.parser.plan.Plan;
import dev.metasyntax.processor.parser.plan.Reading;
import dev.metasyntax.processor.parser.plan.Stops;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * A spec less its Javadoc and the spelling of its free keywords. Specs with equal keys match, build
 * and write alike, so one class can serve them all and be given the keywords.
 *
 * <p>A keyword is free if the generated code only compares and writes it. It is not if it ends
 * another token, opens a round or a part of a {@code ||}, or belongs to an option.
 */
final class MatcherKey {
  /** Others, such as a symbol or {@code --}, have code of their own. */
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\S+");

  private final Set<String> fixed = new HashSet<>();
  private final List<String> keywords = new ArrayList<>();
  private final List<Object> key;

  MatcherKey(FlatGrammar grammar, Plan plan) {
    for (Reading reading : plan.readings()) {
      for (Stops.Keyword stop : reading.stops().keywords()) {
        if (stop.text() != null) {
          fixed.add(stop.text());
        }
      }
    }
    if (!Tree.calledBy(grammar.allParts()).isEmpty()) {
      // The words of a tree stop at them.
      fixed.addAll(grammar.words());
    }
    fixInner(grammar.allParts());
    key = List.of(grammar.shared().size(), keyOf(grammar.allParts()));
  }

  Object key() {
    return key;
  }

  /** Returns the free keywords, each once, in the order of the spec. */
  List<String> keywords() {
    return keywords;
  }

  private void fixInner(List<Part> parts) {
    for (Part part : parts) {
      if (part instanceof Part.Group group
          && group.branches().stream().noneMatch(Part.Branch::marked)) {
        part.sequences().forEach(this::fixInner);
      } else if (!(part instanceof Part.Keyword)) {
        fixed.addAll(Part.words(List.of(part)));
      }
    }
  }

  private List<Object> keyOf(List<Part> parts) {
    return parts.stream().map(this::keyOf).toList();
  }

  private Object keyOf(Part part) {
    if (part instanceof Part.Keyword keyword
        && !fixed.contains(keyword.text())
        && WORD.matcher(keyword.text()).matches()) {
      if (!keywords.contains(keyword.text())) {
        keywords.add(keyword.text());
      }
      return List.of(keywords.indexOf(keyword.text()), keyword.anyCase());
    } else if (part instanceof Part.Slot s) {
      return new Part.Slot(
          undocumented(s.component()),
          s.holder(),
          s.label(),
          s.union(),
          s.optional(),
          s.count(),
          s.fallback(),
          s.traits());
    } else if (part instanceof Part.Option o) {
      Component flag = o.flag() == null ? null : undocumented(o.flag());
      return List.of(
          new Part.Option(
              o.tag(),
              o.names(),
              o.negations(),
              o.repeats(),
              flag,
              List.of(),
              o.glued(),
              o.bare(),
              o.fallback()),
          keyOf(o.value()));
    } else if (part instanceof Part.Group group) {
      return List.of(
          group.optional(),
          group.branches().stream()
              .map(b -> List.of(b.marked(), b.fromTag(), b.toTag(), keyOf(b.parts())))
              .toList());
    }
    return part;
  }

  private static Component undocumented(Component c) {
    return new Component(c.name(), c.type(), c.nullable(), c.typeUse(), "");
  }
}
