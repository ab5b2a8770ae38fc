package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Complains about well-formed rules that no value could keep. */
final class RuleDiagnostics {
  private final SpecSite spec;
  private final TypeFacts types;
  private final Map<List<PathStep>, List<Condition>> byPath = new HashMap<>();

  RuleDiagnostics(SpecSite spec, TypeFacts types) {
    this.spec = spec;
    this.types = types;
  }

  /**
   * Complains about a check that the declared type rules out, and warns of rules that nothing
   * keeps.
   */
  void checkRule(
      RuleNode node, Paths.Bound path, Conditions checks, Condition condition, boolean derived) {
    Map<RuleNode.Call, Condition> demands = checks.demands;
    Set<Kind> kinds = derived ? Kind.present() : types.kinds(path.type());
    if (derived || path.mayBeMissing()) {
      kinds.addAll(Set.of(Kind.ABSENT, Kind.NULL));
    }
    String name = PathStep.show(path.steps());
    boolean sound = true;
    OneValueHolder holder = derived ? null : OneValueHolder.of(types, path.type());
    for (Map.Entry<RuleNode.Call, Condition> demand : demands.entrySet()) {
      Set<Kind> possible = Satisfiability.possible(demand.getValue());
      boolean ruledOut = !possible.isEmpty() || demand.getValue() instanceof Condition.Instance;
      boolean cannotHold =
          !derived
              && ((ruledOut && Collections.disjoint(possible, kinds))
                  || (demand.getValue() instanceof Condition.Size && !hasSize(path.type())));
      if (holder != null && (cannotHold || holder.hides(demand.getValue()))) {
        warnOfHolder(demand.getKey(), path, holder);
        sound = false;
      } else if (cannotHold) {
        String cure =
            kinds.contains(Kind.STRING) || kinds.contains(Kind.ARRAY)
                ? "; to check its size, write size(min, max) or a rule for " + name + ".length"
                : "; change the check or the type";
        complain(
            path,
            demand.getKey().span(),
            RuleFault.CHECK_CANNOT_HOLD.message(
                demand.getKey().name(),
                name,
                JavaTypes.show(path.type()),
                possible.contains(Kind.INTEGER) ? cure : "; change the check or the type"));
        sound = false;
      }
    }
    checks.denials.forEach(
        (call, denied) -> {
          if (holder != null && holder.hides(denied)) {
            warnOfHolder(call, path, holder);
          }
        });
    warnOfLostAbsence(node, demands, condition);
    List<Condition> all = byPath.computeIfAbsent(path.steps(), key -> new ArrayList<>());
    all.add(condition);
    Condition joined = Condition.Join.of(true, all);
    boolean keptByNull =
        kinds.contains(Kind.NULL) && !derived && Satisfiability.allowsMissing(joined);
    if (sound && !keptByNull && Collections.disjoint(Satisfiability.possible(joined), kinds)) {
      spec.warning(
          node.checks().span(),
          RuleFault.UNSATISFIABLE_RULE.message(
              all.size() == 1 ? "this rule" : "all the rules",
              name,
              node.checks().span().in(spec.text()).matches("(?s)(?=.*\\|)(?=.*&).*")
                  ? "; note that | binds tighter than &"
                  : ""));
      all.clear();
    }
  }

  private void warnOfHolder(RuleNode.Call call, Paths.Bound path, OneValueHolder holder) {
    spec.warning(
        call.span(),
        RuleFault.RULE_STOPS_AT_HOLDER.message(
            call.name(),
            JavaTypes.show(path.type()),
            PathStep.show(path.steps()) + "." + holder.accessor().property()));
  }

  private boolean hasSize(TypeName type) {
    return !types.kinds(type).equals(Set.of(Kind.OBJECT)) || types.isOpen(Holder.held(type));
  }

  private void complain(Paths.Bound path, Span span, Diagnosis message) {
    if (path.isInMap()) {
      spec.warning(span, message);
    } else {
      spec.error(span, message);
    }
  }

  /** In {@code undefined|integer&ge(18)} the last check refuses what the first lets pass. */
  private void warnOfLostAbsence(
      RuleNode node, Map<RuleNode.Call, Condition> demands, Condition condition) {
    boolean takesNull =
        condition
            .leaves()
            .anyMatch(
                leaf ->
                    leaf instanceof Condition.Custom custom
                        && custom.parameters().get(0).nullable());
    if (takesNull
        || Satisfiability.allowsMissing(condition)
        || Satisfiability.allows(condition, null)
        || Satisfiability.possible(condition).isEmpty()
        || node.path().get(node.path().size() - 1).optional()) {
      return;
    }
    demands.entrySet().stream()
        .filter(
            demand ->
                demand.getValue() instanceof Condition.BuiltIn builtIn
                    && (builtIn.check() == BuiltInCheck.UNDEFINED
                        || builtIn.check() == BuiltInCheck.NIL))
        .map(Map.Entry::getKey)
        .findFirst()
        .ifPresent(
            call ->
                spec.warning(
                    call.span(),
                    RuleFault.ABSENCE_NEVER_PASSES.message(
                        call.name(), node.pathSpan().in(spec.text()))));
  }

  /** A default must also pass the other rules for its key. */
  void checkDefaults(List<RuleSet.Rule> rules) {
    for (RuleSet.Rule rule : rules) {
      if (rule.fallback() instanceof Argument.Literal value
          && Satisfiability.allows(rule.condition(), value.value())) {
        rules.stream()
            .filter(
                other ->
                    other.path().equals(rule.path())
                        && !(value.value() == null
                            && other.route().optionalSteps().contains(other.path().size() - 1))
                        && !Satisfiability.allows(other.condition(), value.value()))
            .forEach(
                other ->
                    spec.error(
                        spec.whole(),
                        RuleFault.DEFAULT_BREAKS_RULE.message(
                            PathStep.show(rule.path()), other.condition().phrase())));
      }
    }
  }
}
