package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Satisfiability;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;

/**
 * Completes the path of each rule with what the other rules say. After {@code tls?:object}, the
 * rule {@code tls.cert:string} is skipped if {@code tls} is missing, though it has no {@code ?}
 * itself.
 */
final class Routes {
  /** The types whose values keep their meaning for every check when {@code from} converts them. */
  private static final Set<TypeName> UNCHANGED =
      Stream.of(
              String.class,
              Boolean.class,
              Byte.class,
              Short.class,
              Integer.class,
              Long.class,
              Double.class,
              BigDecimal.class,
              Duration.class,
              LocalDate.class,
              URI.class)
          .<TypeName>map(ClassName::get)
          .collect(Collectors.toSet());

  private final TypeFacts types;

  /** The paths that some rule has marked with {@code ?}. */
  private final Set<List<PathStep>> optional = new HashSet<>();

  /** The paths at which a rule already refuses a value of the wrong kind. */
  private final Set<List<PathStep>> covered = new HashSet<>();

  Routes(TypeFacts types) {
    this.types = types;
  }

  void markOptional(List<PathStep> path) {
    optional.add(path);
  }

  /** Notes a rule's condition; all must be noted before the first route is asked for. */
  void note(List<PathStep> path, Condition condition) {
    Set<Kind> kinds = Satisfiability.possible(condition);
    // A size alone lets text stand where a list is meant.
    boolean onlySize =
        kinds.containsAll(Set.of(Kind.STRING, Kind.ARRAY, Kind.OBJECT))
            && condition.leaves().anyMatch(Condition.Size.class::isInstance);
    if (!RecordDerivation.saysNothingOfType(kinds) && !onlySize) {
      covered.add(path);
    }
  }

  /**
   * Returns a rule's route. {@code tags[]:string} also refuses a {@code tags} that is no list,
   * unless another rule does.
   */
  RuleSet.Route of(List<PathStep> path, int scope, boolean endsOptional) {
    Set<Integer> optionalSteps = new HashSet<>();
    Set<Integer> containers = new HashSet<>();
    Map<Integer, ClassName> validatorsByStep = new HashMap<>();
    for (int i = 0; i < path.size(); i++) {
      boolean last = i == path.size() - 1;
      if (last ? endsOptional : optional.contains(path.subList(0, i + 1))) {
        optionalSteps.add(i);
      }
      if (path.get(i).isEach() && covered.add(path.subList(0, i))) {
        containers.add(i);
      }
      TypeElement withRules = last ? null : types.withRules(Holder.held(path.get(i).type()));
      if (withRules != null) {
        validatorsByStep.put(i, Names.generated(ClassName.get(withRules), "Validator"));
      }
    }
    return new RuleSet.Route(path, scope, optionalSteps, containers, validatorsByStep);
  }

  /**
   * Returns whether a rule could hold for a built value and yet not for its map. A null and an
   * absent key become the same, a set drops elements, a name becomes a constant, and a missing
   * record is built from its defaults.
   */
  boolean differsWhenBuilt(List<PathStep> path, Condition condition) {
    boolean aboutSize =
        condition
            .leaves()
            .allMatch(
                leaf ->
                    leaf instanceof Condition.Size
                        || (leaf instanceof Condition.BuiltIn builtIn
                            && Set.of(BuiltInCheck.ARRAY, BuiltInCheck.EMPTY, BuiltInCheck.REQUIRED)
                                .contains(builtIn.check())));
    return !keepsMeaning(path, aboutSize)
        || condition.uses(
            check ->
                check.has(BuiltInCheck.Trait.PRESENCE)
                    || check.has(BuiltInCheck.Trait.NUMBER_CLASS))
        || condition.leaves().anyMatch(Condition.Instance.class::isInstance)
        || condition.siblings().anyMatch(sibling -> !keepsMeaning(sibling.path(), false));
  }

  private boolean keepsMeaning(List<PathStep> path, boolean aboutSize) {
    for (int i = 0; i < path.size(); i++) {
      PathStep step = path.get(i);
      TypeName type = Holder.held(step.type());
      boolean isList = JavaTypes.raw(type).equals(JavaTypes.LIST);
      boolean kept =
          UNCHANGED.contains(type.box())
              || (i == path.size() - 1
                  ? isList && aboutSize
                  : isList
                      || path.get(i + 1).isEach()
                      || (types.withRules(type) == null && types.components(type) != null));
      if (!kept || step.read() == null) {
        return false;
      }
    }
    return true;
  }
}
