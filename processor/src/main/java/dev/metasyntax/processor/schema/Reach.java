package dev.metasyntax.processor.schema;

import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.List;
import java.util.stream.IntStream;

/** A rule on its way to the value that it is about, after some steps of its path. */
record Reach(RuleSet.Rule rule, int taken) {
  static List<Reach> of(RuleSet rules) {
    return rules.rules().stream().map(rule -> new Reach(rule, 0)).toList();
  }

  /** Returns the rules that take a step, after that step. A step to each value has no key. */
  static List<Reach> after(List<Reach> rules, PathStep.Way way, String key) {
    return rules.stream()
        .filter(
            reach -> reach.goes(way) && (reach.next().isEach() || reach.next().key().equals(key)))
        .map(reach -> new Reach(reach.rule, reach.taken + 1))
        .toList();
  }

  /** Returns whether a default lies ahead, which brings the maps on its way into being. */
  static boolean fillIn(List<Reach> rules) {
    return rules.stream().anyMatch(reach -> reach.rule.fallback() != null);
  }

  Condition condition() {
    return rule.condition();
  }

  List<PathStep> rest() {
    return rule.path().subList(taken, rule.path().size());
  }

  boolean hasArrived() {
    return rest().isEmpty();
  }

  PathStep next() {
    return rest().get(0);
  }

  boolean goes(PathStep.Way way) {
    return !hasArrived() && next().way() == way;
  }

  /** Returns whether it is about the size of the value at which it stands. */
  boolean measures() {
    return goes(PathStep.Way.LENGTH) || goes(PathStep.Way.ENTRY_COUNT);
  }

  /** Returns whether it is about the whole object, or needs what a method computes. */
  boolean isOnlyDescribed() {
    return goes(PathStep.Way.SELF)
        || (!hasArrived() && next().computed())
        || (hasArrived() && condition().readsComputed());
  }

  /** Returns whether it is surely broken if the value at which it stands is missing. */
  boolean needsValue() {
    return IntStream.range(taken - 1, rule.path().size())
            .noneMatch(rule.route().optionalSteps()::contains)
        && rest().stream()
            .noneMatch(s -> s.isEach() || s.computed() || s.way() == PathStep.Way.SUBTYPE)
        && !condition().readsComputed()
        && !CheckKeywords.holding(condition()).has(JsonType.ABSENT);
  }

  /** Returns whether a {@code ?} lets the value at which it stands be missing. */
  boolean isOptional() {
    return rule.route().optionalSteps().contains(taken - 1);
  }

  /** Returns the rule as a sentence of a description. */
  String described() {
    String subject =
        hasArrived() || goes(PathStep.Way.SELF) ? "" : " <" + PathStep.show(rest()) + ">";
    return "Expected" + subject + " " + condition().phrase() + ".";
  }
}
