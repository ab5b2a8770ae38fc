package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.Diagnosis;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Tagging;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values whose types have rules of their own: in members, containers, records without
 * rules, subtypes and type arguments.
 */
final class NestedRules {
  // "record Box<T>(Box<List<T>> next)" leads to ever more types, each longer than the last.
  private static final int MOST_TYPES = 500;
  private static final int LONGEST_TYPE = 1000;

  /** {@code class Tree extends ArrayList<Tree>} has no last element type. */
  private static final int DEEPEST_CONTAINER = 16;

  private final SpecSite spec;
  private final TypeFacts types;
  private final Paths paths;
  private final Map<RuleSet.Inside, RuleSet.Contents> contents = new LinkedHashMap<>();
  private final Set<RuleSet.Inside> entered = new HashSet<>();
  private final Set<Diagnosis> warnings = new HashSet<>();

  NestedRules(SpecSite spec, TypeFacts types, Paths paths) {
    this.spec = spec;
    this.types = types;
    this.paths = paths;
  }

  /** Returns what the subject holds, and its subtypes. */
  List<RuleSet.Nested> of(RulesBinder.Subject subject) {
    List<RuleSet.Nested> found = new ArrayList<>();
    for (Member member : distinct(subject.members())) {
      if (holdsRules(member.type())) {
        List<PathStep> path =
            paths.member(paths.root(), member, paths.keyOf(null, member), spec.whole()).steps();
        PathStep step = path.get(0);
        if (!isLeftToSubtypes(subject, member)) {
          addMember(step, null, found);
        } else if (types.subtypes.tagging(subject.type()) == null) {
          addMember(step.inMapsOnly(), null, found);
        }
      }
    }
    addSubtypes(subject.type(), false, found);
    return found;
  }

  /** If every subtype checks a member, a second check would double each violation in it. */
  private boolean isLeftToSubtypes(RulesBinder.Subject subject, Member member) {
    List<TypeName> leaves = types.subtypes.leaves(subject.type()).toList();
    return subject.built() == null
        && !leaves.isEmpty()
        && leaves.stream()
            .map(types::parts)
            .allMatch(
                parts ->
                    parts != null
                        && parts.stream()
                            .anyMatch(
                                part ->
                                    part.name().equals(member.name())
                                        && part.type().equals(member.type())));
  }

  /** Returns the types that have been looked into so far. */
  Map<RuleSet.Inside, RuleSet.Contents> contents() {
    return contents;
  }

  private List<Member> distinct(List<Member> members) {
    Set<String> seen = new HashSet<>();
    List<Member> stored =
        members.stream().filter(m -> TypeFacts.isStored(m) && seen.add(m.property())).toList();
    for (Member member : stored) {
      if (JavaTypes.isPending(member.type()) && !spec.context().unresolved) {
        spec.context().unresolved(spec.site(), "the type of '" + member.name() + "'");
      }
    }
    return stored;
  }

  /**
   * Adds the check of one member, or of the innermost elements of its collections.
   *
   * @param checked for a member of a generic type with rules, the type as declared there. In {@code
   *     Page<Item>}, the validator of {@code Page} has checked {@code Meta meta}, but not {@code T
   *     item}
   */
  private void addMember(PathStep first, @Nullable TypeName checked, List<RuleSet.Nested> found) {
    List<PathStep> path = new ArrayList<>(List.of(first));
    TypeName type = Holder.held(first.type());
    for (PathStep each = types.eachOf(type);
        each != null && types.withRules(type) == null && path.size() <= DEEPEST_CONTAINER;
        each = types.eachOf(type)) {
      path.add(each);
      type = Holder.held(each.type());
    }
    boolean seen =
        checked != null && JavaTypes.raw(types.innermost(checked)).equals(JavaTypes.raw(type));
    add(List.copyOf(path), type, seen, found);
  }

  private void addSubtypes(TypeName sealed, boolean onlyArguments, List<RuleSet.Nested> found) {
    Tagging tagging = types.subtypes.tagging(sealed);
    for (TypeName subtype : types.subtypes.of(sealed)) {
      boolean named = tagging != null && tagging.subtypes().contains(subtype);
      add(List.of(toSubtype(subtype, named ? tagging : null)), subtype, onlyArguments, found);
    }
    if (tagging != null) {
      for (Tagging.Indirect below : tagging.indirect()) {
        add(List.of(below.step(tagging)), below.checked(), onlyArguments, found);
      }
    }
  }

  private static PathStep toSubtype(TypeName subtype, @Nullable Tagging tagging) {
    return new PathStep(
        PathStep.Way.SUBTYPE, Subtypes.nameOf(subtype), "", subtype, false, tagging);
  }

  private void add(
      List<PathStep> path, TypeName type, boolean onlyArguments, List<RuleSet.Nested> found) {
    boolean generic = type instanceof ParameterizedTypeName;
    if ((onlyArguments && !generic) || !holdsRules(type)) {
      return;
    }
    TypeElement withRules = types.withRules(type);
    TypeElement element = spec.context().java.element(type);
    if (element != null && !spec.context().java.canReach(element)) {
      warn(RuleFault.NESTED_RULES_NOT_VISIBLE.message(JavaTypes.show(type)));
      return;
    }
    if (withRules != null && !onlyArguments) {
      found.add(
          new RuleSet.Nested(
              path, new RuleSet.Own(Names.generated(ClassName.get(withRules), "Validator"))));
    }
    RuleSet.Inside inside = new RuleSet.Inside(type, onlyArguments || withRules != null);
    if ((generic || withRules == null) && enter(inside)) {
      found.add(new RuleSet.Nested(path, inside));
    }
  }

  /** Looks into a type once, and returns whether there is anything to check in it. */
  private boolean enter(RuleSet.Inside inside) {
    TypeName type = inside.type();
    if (entered.contains(inside)) {
      return contents.containsKey(inside);
    }
    if (entered.size() == MOST_TYPES || type.toString().length() > LONGEST_TYPE) {
      warn(RuleFault.NESTED_RULES_TOO_FAR.message(MOST_TYPES));
      return false;
    }
    entered.add(inside);
    List<RuleSet.Nested> found = new ArrayList<>();
    contents.put(
        inside,
        new RuleSet.Contents(
            Collections.unmodifiableList(found),
            types.holdsItself(type, types.membersToCheck(type))));
    List<Member> declared = inside.onlyArguments() ? types.membersAsDeclared(type) : List.of();
    for (Member member : distinct(types.membersToCheck(type))) {
      TypeName checked =
          declared.stream()
              .filter(m -> m.name().equals(member.name()))
              .map(Member::type)
              .findFirst()
              .orElse(null);
      String read = member.role() == Member.Role.FIELD ? member.name() : member.name() + "()";
      addMember(
          PathStep.of(PathStep.Way.KEY, paths.keyOf(type, member), read, member.type()),
          checked,
          found);
    }
    addSubtypes(type, inside.onlyArguments(), found);
    if (found.isEmpty()) {
      contents.remove(inside);
    }
    return !found.isEmpty();
  }

  private void warn(Diagnosis message) {
    if (warnings.add(message)) {
      spec.warning(spec.whole(), message);
    }
  }

  private boolean holdsRules(TypeName type) {
    return holdsRules(type, new HashSet<>());
  }

  private boolean holdsRules(TypeName declared, Set<TypeName> seen) {
    TypeName type = types.innermost(declared);
    if (types.withRules(Holder.held(declared)) != null || types.withRules(type) != null) {
      return true;
    }
    // Raw types and arguments are searched apart, so that Box<List<List<...>>> comes to an end.
    List<TypeName> arguments =
        type instanceof ParameterizedTypeName generic
            ? IntStream.range(0, generic.typeArguments().size())
                .mapToObj(i -> JavaTypes.argument(type, i))
                .toList()
            : List.of();
    List<TypeName> held = types.held(type, true).toList();
    return !held.isEmpty()
        && (arguments.stream().anyMatch(argument -> holdsRules(argument, seen))
            || (seen.add(JavaTypes.raw(type))
                && held.stream().anyMatch(next -> holdsRules(next, seen))));
  }
}
