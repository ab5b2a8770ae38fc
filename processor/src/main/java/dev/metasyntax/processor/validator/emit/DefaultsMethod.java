package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.scan.Defaults;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the method that fills in a map's defaults, visiting each place once. */
final class DefaultsMethod {
  /** A place in the data, and what is filled in at and below it. */
  private static final class Place {
    final Map<String, CodeBlock> defaults = new LinkedHashMap<>();
    final Map<PathStep, Place> inner = new LinkedHashMap<>();
    boolean optional;

    /** The validators whose defaults come after those of the outer rules. */
    final Set<ClassName> validators = new LinkedHashSet<>();
  }

  private final ValidatorMembers members;
  private final Place top = new Place();
  private final Set<String> taken = new HashSet<>(Set.of("data", "top"));
  private final CodeBlock.Builder code = CodeBlock.builder();

  private DefaultsMethod(ValidatorMembers members) {
    this.members = members;
  }

  static Optional<MethodSpec> emit(RuleSet rules, ValidatorMembers members) {
    DefaultsMethod method = new DefaultsMethod(members);
    for (RuleSet.Rule rule : rules.rules()) {
      method.note(rule, rules.recursive());
    }
    boolean hasOwn = !method.top.defaults.isEmpty() || !method.top.inner.isEmpty();
    Place below = subtypes(rules, hasOwn);
    if (!hasOwn && below.inner.isEmpty()) {
      return Optional.empty();
    }
    method.fill(below, "top");
    method.fill(method.top, "top");
    return Optional.of(
        Code.override("withDefaults", Modifier.PROTECTED)
            .returns(Object.class)
            .addParameter(Object.class, "data")
            .addStatement("$1T top = new $1T(data)", Defaults.class)
            .addCode(method.code.build())
            .addStatement("return top.filled()")
            .build());
  }

  private void note(RuleSet.Rule rule, boolean recursive) {
    RuleSet.Route route = rule.route();
    int last = route.path().size() - 1;
    Argument fallback = rule.fallback();
    if (fallback != null) {
      String name = "DEFAULT_" + Spelling.constant(Locals.title(route.path()));
      placeAt(route, last)
          .defaults
          .put(route.path().get(last).key(), members.named(fallback, name));
    }
    // The outer rule "db.port:gt(0)" must see the default that Db gives port, so Db's are filled in
    // here. Not in a type that holds itself: that would recurse with no limit on depth.
    for (int step = 0; step < last && !recursive; step++) {
      if (route.validatorsByStep().containsKey(step)) {
        placeAt(route, step + 1).validators.add(route.validatorsByStep().get(step));
      }
    }
  }

  /**
   * Returns the defaults that come before a tagged type's own, so that the more special wins. A
   * subtype is built with its own in any case, but without those of the interfaces above it.
   */
  private static Place subtypes(RuleSet rules, boolean all) {
    Place below = new Place();
    Tagging tagging = rules.input().tagging();
    for (RuleSet.Nested nested : tagging == null ? List.<RuleSet.Nested>of() : rules.nested()) {
      PathStep step = nested.path().get(0);
      if (step.tagging() != null
          && nested.target() instanceof RuleSet.Own own
          && (all || step.tagging().isInherited(step))) {
        below.inner.computeIfAbsent(step, key -> new Place()).validators.add(own.validator());
      }
    }
    return below;
  }

  private Place placeAt(RuleSet.Route route, int steps) {
    Place place = top;
    for (int i = 0; i < steps; i++) {
      place = place.inner.computeIfAbsent(route.path().get(i), step -> new Place());
      place.optional |= route.optionalSteps().contains(i);
    }
    return place;
  }

  /** Outer defaults come first, so that those inside them can fill their gaps. */
  private void fill(Place place, String name) {
    place.defaults.forEach((key, value) -> code.addStatement("$L.put($S, $L)", name, key, value));
    place.inner.forEach((step, inner) -> enter(name, step, inner));
    for (ClassName validator : place.validators) {
      code.addStatement("$L.putAll($L)", name, members.validator(validator));
    }
  }

  private void enter(String owner, PathStep step, Place place) {
    String name =
        Code.fresh(taken, step.isEach() ? Locals.elementOf(owner) : Locals.of(step.key()));
    Tagging tagging = step.tagging();
    if (step.isEach()) {
      code.beginControlFlow(
          "for ($T $L : $L.$L())",
          Defaults.class,
          name,
          owner,
          step.way() == PathStep.Way.EACH_ELEMENT ? "elements" : "values");
      fill(place, name);
      code.endControlFlow();
    } else if (step.way() != PathStep.Way.SUBTYPE) {
      code.addStatement(
          "$T $L = $L.$L($S)",
          Defaults.class,
          name,
          owner,
          place.optional ? "insideGiven" : "inside",
          step.key());
      fill(place, name);
    } else if (tagging != null) {
      code.addStatement(
          "$T $L = $L.ifTagged($L, $S)",
          Defaults.class,
          name,
          owner,
          members.tag(tagging),
          step.key());
      fill(place, name);
    }
  }
}
