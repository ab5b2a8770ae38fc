package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.RuleSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the records that are compared with each other, in a set or by {@code unique}. The runtime
 * hashes these by their components, since their own hash codes are easily made to collide.
 */
final class ComparedRecords {
  private static final int MOST = 100;

  private final JavaTypes java;
  private final TypeFacts types;
  private final Set<TypeName> seen = new HashSet<>();
  private final Map<ClassName, List<String>> components = new LinkedHashMap<>();

  private ComparedRecords(JavaTypes java, TypeFacts types) {
    this.java = java;
    this.types = types;
  }

  /** Returns the names of the components of each. */
  static Map<ClassName, List<String>> of(
      JavaTypes java,
      TypeFacts types,
      List<RuleSet.Rule> rules,
      List<Conversion.Construction> built) {
    ComparedRecords found = new ComparedRecords(java, types);
    built.stream()
        .flatMap(construction -> construction.properties().stream())
        .filter(property -> hasSet(property.conversion()))
        .forEach(property -> found.add(property.component().type()));
    for (RuleSet.Rule rule : rules) {
      if (rule.condition().uses(BuiltInCheck.UNIQUE::equals)) {
        found.add(rule.path().get(rule.path().size() - 1).type());
      }
      for (Condition conjunct : rule.condition().conjuncts()) {
        if (conjunct instanceof Condition.UniqueBy unique) {
          unique.keys().stream()
              .filter(key -> !key.path().isEmpty())
              .forEach(key -> found.add(key.path().get(key.path().size() - 1).type()));
        }
      }
    }
    return found.components;
  }

  private static boolean hasSet(Conversion conversion) {
    if (conversion instanceof Conversion.Many many) {
      return many.isSet() || hasSet(many.element());
    }
    return conversion instanceof Conversion.Held held
        ? hasSet(held.value())
        : conversion instanceof Conversion.Entries map && hasSet(map.value());
  }

  private void add(TypeName declared) {
    TypeName type = types.innermost(declared);
    if (!seen.add(type) || components.size() == MOST) {
      return;
    }
    types.subtypes.of(type).forEach(this::add);
    TypeElement element = java.element(type);
    if (element != null
        && element.getKind() == ElementKind.INTERFACE
        && types.hasGeneratedRecord(element)) {
      // The generated record may not exist yet, but its interface has the same accessors.
      addComponents(
          ClassName.get(element), types.members(type).stream().filter(Member::isAbstract).toList());
    } else if (type instanceof ClassName record && (element == null || !hasOwnEquals(element))) {
      addComponents(record, Objects.requireNonNullElse(types.components(type), List.of()));
    }
  }

  private void addComponents(ClassName type, List<Member> members) {
    if (!members.isEmpty()) {
      components.put(type, members.stream().map(Member::name).toList());
      members.forEach(member -> add(member.type()));
    }
  }

  /** The {@code equals} that the compiler writes for a record is final. */
  private static boolean hasOwnEquals(TypeElement record) {
    return ElementFilter.methodsIn(record.getEnclosedElements()).stream()
        .anyMatch(
            method ->
                method.getSimpleName().contentEquals("equals")
                    && !method.getModifiers().contains(Modifier.FINAL));
  }
}
