package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one type, ready to be written as a validator.
 *
 * @param subject the validator's type argument
 * @param nested the members and subtypes that have rules of their own, or hold what has
 * @param contents the types that {@link Inside} refers to
 * @param recursive whether a subject can hold another, however indirectly
 */
public record RuleSet(
    ClassName name,
    TypeName subject,
    String text,
    List<Rule> rules,
    List<Nested> nested,
    Map<Inside, Contents> contents,
    boolean recursive,
    MapInput input) {
  /** Returns whether any of its own checks takes the context of a parser. */
  public boolean takesContext() {
    return rules.stream()
        .flatMap(rule -> rule.condition().leaves())
        .anyMatch(
            leaf -> leaf instanceof Condition.Custom custom && custom.method().context() != null);
  }

  /**
   * One rule.
   *
   * @param text the checks as written
   * @param message the user's own words for a violation
   * @param differsWhenBuilt whether it could hold for a built value and yet not for its map
   * @param secret whether its value must not be shown
   */
  public record Rule(
      Route route,
      String text,
      Condition condition,
      @Nullable Argument fallback,
      @Nullable String message,
      boolean differsWhenBuilt,
      boolean secret) {
    /** Returns the steps to the value. */
    public List<PathStep> path() {
      return route.path();
    }

    /** Returns whether a map has what it is about; if not, it is checked on the built value. */
    public boolean appliesToMaps() {
      boolean takesWhole =
          path().get(0).way() == PathStep.Way.SELF
              && condition.leaves().anyMatch(Condition.Custom.class::isInstance);
      return !takesWhole && path().stream().noneMatch(PathStep::computed);
    }

    /** Returns the path as a rule writes it, with its question marks. */
    public String shownPath() {
      return PathStep.show(route.path(), route.optionalSteps());
    }
  }

  /**
   * The way to the values that a rule is about.
   *
   * @param scope how many steps lead to the owner of any sibling
   * @param optionalSteps the steps after which a missing value keeps the rule
   * @param containersToCheck the steps at which no other rule refuses what is no list or no map
   * @param validatorsByStep the validators of the types that the path passes through, by step
   */
  public record Route(
      List<PathStep> path,
      int scope,
      Set<Integer> optionalSteps,
      Set<Integer> containersToCheck,
      Map<Integer, ClassName> validatorsByStep) {}

  /** A member, the elements of one or a subtype, and what checks it. */
  public record Nested(List<PathStep> path, Target target) {
    /** Returns the path or, for a subtype of the subject, that type's name. */
    public String shownPath() {
      return path.get(0).way() == PathStep.Way.SUBTYPE ? path.get(0).key() : PathStep.show(path);
    }
  }

  /** What checks a nested value. */
  public sealed interface Target {}

  /** The validator of its type. */
  public record Own(ClassName validator) implements Target {}

  /**
   * The rules of what it holds.
   *
   * @param onlyArguments whether just the values of its type arguments are left to check, since the
   *     validator of a generic type has seen to the rest
   */
  public record Inside(TypeName type, boolean onlyArguments) implements Target {}

  /**
   * Where a type holds values with rules.
   *
   * @param cyclic whether it can hold itself
   */
  public record Contents(List<Nested> nested, boolean cyclic) {}
}
