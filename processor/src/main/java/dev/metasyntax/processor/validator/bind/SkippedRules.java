package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Warns of rules that a reader would expect to hold, and that no validator will check. */
public final class SkippedRules {
  private final SpecSite spec;
  private final Context context;
  private final TypeFacts types;
  private final Set<TypeName> seen = new HashSet<>();

  SkippedRules(SpecSite spec, TypeFacts types) {
    this.spec = spec;
    this.context = spec.context();
    this.types = types;
  }

  /**
   * Warns if a type drops the rules of a supertype without saying so. A sealed one checks its own.
   */
  public static void checkSupertypes(SpecSite spec, TypeElement type) {
    Annotated rules = Annotated.find(type, TypedAs.class);
    if (rules != null && rules.value("inherit") != null) {
      return;
    }
    List<String> dropped =
        RuleText.supertypesWithRules(spec.context(), type).stream()
            .filter(parent -> !parent.getModifiers().contains(Modifier.SEALED))
            .map(parent -> parent.getSimpleName().toString())
            .toList();
    if (!dropped.isEmpty()) {
      spec.warning(
          spec.whole(),
          RuleFault.SUPERTYPE_RULES_DROPPED.message(
              String.join(" and ", dropped), type.getSimpleName()));
    }
  }

  /** Looks at the members of the subject, and of the records without rules that it holds. */
  void check(RulesBinder.Subject subject, List<RuleSet.Rule> rules) {
    Set<String> entered =
        rules.stream()
            .filter(rule -> rule.path().size() > 1)
            .map(rule -> String.valueOf(rule.path().get(0).read()).replace("()", ""))
            .collect(Collectors.toSet());
    for (Member member : subject.members()) {
      if (TypeFacts.isStored(member)) {
        check(member, entered.contains(member.name()));
      }
    }
  }

  /** Whoever writes a path into a holder knows that it is not looked into. */
  private void check(Member member, boolean hasPath) {
    TypeName type = types.innermost(member.type());
    TypeElement element = context.java.element(type);
    if (element == null || !seen.add(type)) {
      return;
    }
    OneValueHolder holder = types.parts(type) == null ? OneValueHolder.of(types, type) : null;
    if (holder != null
        && !hasPath
        && types.withRules(types.innermost(holder.accessor().type())) != null) {
      spec.warning(
          spec.whole(),
          RuleFault.NESTED_RULES_IN_HOLDER.message(
              JavaTypes.show(types.innermost(holder.accessor().type())),
              member.name(),
              JavaTypes.show(type)));
    }
    List<String> subtypes = uncheckedSubtypes(element);
    if (!subtypes.isEmpty()) {
      spec.warning(
          spec.whole(),
          RuleFault.SUBTYPE_RULES_UNCHECKED.message(
              String.join(" and ", subtypes), member.name(), element.getSimpleName()));
    }
    if (types.withRules(type) == null && seen.size() < 500) {
      types.membersToCheck(type).forEach(inner -> check(inner, hasPath));
    }
  }

  /**
   * A processor cannot list subtypes, so this looks in two packages: the type's and the subject's.
   */
  private List<String> uncheckedSubtypes(TypeElement type) {
    boolean isOpen =
        (type.getKind() == ElementKind.INTERFACE || type.getKind() == ElementKind.CLASS)
            && Collections.disjoint(type.getModifiers(), Set.of(Modifier.SEALED, Modifier.FINAL))
            && !type.getQualifiedName().toString().startsWith("java.");
    if (!isOpen) {
      return List.of();
    }
    TypeMirror erased = context.types.erasure(type.asType());
    return Stream.of(type, spec.site().element())
        .map(context.elements::getPackageOf)
        .distinct()
        .flatMap(SkippedRules::typesIn)
        .filter(other -> !other.equals(type) && !RuleText.textOf(other).isBlank())
        .filter(other -> context.types.isSubtype(context.types.erasure(other.asType()), erased))
        .map(other -> other.getSimpleName().toString())
        .sorted()
        .limit(3)
        .toList();
  }

  private static Stream<TypeElement> typesIn(Element owner) {
    return ElementFilter.typesIn(owner.getEnclosedElements()).stream()
        .flatMap(type -> Stream.concat(Stream.of(type), typesIn(type)));
  }
}
