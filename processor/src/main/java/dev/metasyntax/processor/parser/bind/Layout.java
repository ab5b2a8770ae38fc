package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.SealedType;
import dev.metasyntax.processor.common.model.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Names and collects the types that are generated inside one type. */
final class Layout {
  final List<SealedType> sealedTypes = new ArrayList<>();
  final List<RecordType> records = new ArrayList<>();

  private final ClassName owner;
  private final Set<ClassName> taken;

  Layout(ClassName owner) {
    this(owner, new HashSet<>());
  }

  /** Shares its names with others that add types to the same owner. */
  Layout(ClassName owner, Set<ClassName> taken) {
    this.owner = owner;
    this.taken = taken;
  }

  ClassName name(String component) {
    return Spelling.nested(owner, component, taken);
  }

  /** Returns a layout whose types are never written. */
  Layout scratch() {
    return new Layout(owner);
  }

  String topName() {
    return owner.topLevelClassName().simpleName();
  }

  SealedType seal(String component, Collection<TypeName> types) {
    ClassName name = name(component);
    List<RecordType> cases = new ArrayList<>();
    for (TypeName type : types) {
      cases.add(
          new RecordType(
              Spelling.nested(name, "Of" + word(type), taken),
              List.of(Component.derived("value", type, "")),
              name,
              null,
              true,
              List.of(),
              List.of(),
              "One alternative."));
    }
    SealedType sealed =
        new SealedType(name, "The alternatives of a union: one record for each Java type.", cases);
    sealedTypes.add(sealed);
    return sealed;
  }

  private static String word(TypeName type) {
    if (type instanceof ParameterizedTypeName generic) {
      return word(JavaTypes.argument(generic, 0)) + generic.rawType().simpleName();
    }
    if (type instanceof ArrayTypeName array) {
      return word(array.componentType()) + "Array";
    }
    return type instanceof ClassName name
        ? name.simpleName()
        : Spelling.capitalize(type.toString());
  }
}
