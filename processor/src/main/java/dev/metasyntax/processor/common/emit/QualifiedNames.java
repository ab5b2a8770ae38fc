package dev.metasyntax.processor.common.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Spells out the types that a record's member types would hide. JavaPoet misses two such cases: in
 * the record's header, and for a type of the record's own package.
 */
public final class QualifiedNames {
  private QualifiedNames() {}

  /** Returns a component as the header of its record must declare it. */
  static Component inHeader(RecordType record, Component component) {
    Set<String> nested =
        Stream.concat(
                record.sealedTypes().stream().map(SealedType::name),
                record.nested().stream().map(RecordType::name))
            .map(ClassName::simpleName)
            .collect(Collectors.toSet());
    return spellOut(component, top -> nested.contains(top.simpleName()));
  }

  /** Returns a record that is safe from the member types that it inherits. */
  public static RecordType despiteInherited(RecordType record, Set<String> inherited) {
    Predicate<ClassName> isHidden =
        top ->
            top.packageName().equals(record.name().packageName())
                && inherited.contains(top.simpleName());
    return spellOut(record, isHidden);
  }

  private static RecordType spellOut(RecordType record, Predicate<ClassName> isHidden) {
    return new RecordType(
        record.name(),
        record.components().stream().map(component -> spellOut(component, isHidden)).toList(),
        record.implemented(),
        record.validator(),
        record.fromWords(),
        record.sealedTypes().stream().map(type -> spellOut(type, isHidden)).toList(),
        record.nested().stream().map(nested -> spellOut(nested, isHidden)).toList(),
        record.doc());
  }

  private static SealedType spellOut(SealedType sealed, Predicate<ClassName> isHidden) {
    return new SealedType(
        sealed.name(),
        sealed.doc(),
        sealed.cases().stream().map(one -> spellOut(one, isHidden)).toList());
  }

  private static Component spellOut(Component c, Predicate<ClassName> isHidden) {
    return new Component(
        c.name(), spellOut(c.type(), isHidden), c.nullable(), c.typeUse(), c.doc());
  }

  private static TypeName spellOut(TypeName type, Predicate<ClassName> isHidden) {
    if (type instanceof ClassName name && isHidden.test(name.topLevelClassName())) {
      // A name without a package is written as it stands.
      return ClassName.get("", name.canonicalName());
    }
    if (type instanceof ParameterizedTypeName generic) {
      return ParameterizedTypeName.get(
          (ClassName) spellOut(generic.rawType(), isHidden),
          generic.typeArguments().stream()
              .map(t -> spellOut(t, isHidden))
              .toArray(TypeName[]::new));
    }
    if (type instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(spellOut(wildcard.upperBounds().get(0), isHidden))
          : WildcardTypeName.supertypeOf(spellOut(wildcard.lowerBounds().get(0), isHidden));
    }
    return type instanceof ArrayTypeName array
        ? ArrayTypeName.of(spellOut(array.componentType(), isHidden))
        : type;
  }
}
