package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.validator.model.Tagging;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The subtypes of sealed types, and the names that a tag gives them. */
final class Subtypes {
  private final Context context;

  /** The records of each sealed interface that is about to be generated. */
  private final Map<TypeName, Set<TypeName>> generated = new HashMap<>();

  Subtypes(Context context) {
    this.context = context;
  }

  /** Notes a record that the compiler does not know yet. */
  void expect(RecordType record) {
    TypeName parent = record.implemented();
    if (parent != null && parent.equals(record.name().enclosingClassName())) {
      generated.computeIfAbsent(parent, key -> new LinkedHashSet<>()).add(record.name());
    }
  }

  /** Returns whether a sealed type is one that a spec generates for a choice. */
  boolean isGenerated(TypeName type) {
    return generated.containsKey(type);
  }

  /** Returns the direct subtypes of a sealed type, with its type arguments; any other has none. */
  List<TypeName> of(TypeName type) {
    if (generated.containsKey(type)) {
      return List.copyOf(generated.get(type));
    }
    TypeElement sealed = context.java.element(type);
    if (sealed == null
        || sealed.getKind() == ElementKind.ENUM
        || sealed.getQualifiedName().toString().startsWith("java.")) {
      return List.of();
    }
    List<TypeName> subtypes = new ArrayList<>();
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      if (permitted.getKind() == TypeKind.DECLARED
          && !isOwnRecord(sealed, permitted)
          && context.types.asElement(permitted) instanceof TypeElement subtype) {
        subtypes.add(withArguments(subtype, type));
      }
    }
    return subtypes;
  }

  /** {@code Result<Item>} makes {@code Ok<Item>} of {@code Ok<T> implements Result<T>}. */
  private TypeName withArguments(TypeElement subtype, TypeName parent) {
    if (subtype.getTypeParameters().isEmpty()) {
      return ClassName.get(subtype);
    }
    Map<TypeName, TypeName> bound = new HashMap<>();
    for (TypeMirror supertype : context.types.directSupertypes(subtype.asType())) {
      bind(TypeName.get(supertype), parent, bound);
    }
    TypeName[] arguments =
        subtype.getTypeParameters().stream()
            .map(
                parameter ->
                    bound.getOrDefault(
                        TypeName.get(parameter.asType()), WildcardTypeName.subtypeOf(Object.class)))
            .toArray(TypeName[]::new);
    return ParameterizedTypeName.get(ClassName.get(subtype), arguments);
  }

  /** Notes what each variable of a declared type, such as {@code Result<List<T>>}, stands for. */
  private static void bind(TypeName declared, TypeName actual, Map<TypeName, TypeName> bound) {
    if (declared instanceof TypeVariableName) {
      bound.putIfAbsent(declared, actual);
    } else if (declared instanceof ParameterizedTypeName generic
        && actual instanceof ParameterizedTypeName given
        && generic.rawType().equals(given.rawType())) {
      for (int i = 0; i < generic.typeArguments().size(); i++) {
        bind(generic.typeArguments().get(i), given.typeArguments().get(i), bound);
      }
    }
  }

  private static boolean isOwnRecord(TypeElement sealed, TypeMirror permitted) {
    return permitted
        .toString()
        .endsWith(Names.generated(ClassName.get(sealed), "Record").simpleName());
  }

  /** Returns whether the validator of a type with rules can build it. */
  boolean hasFrom(TypeElement withRules) {
    return withRules.getKind() != ElementKind.CLASS
        && withRules.getTypeParameters().isEmpty()
        && (!withRules.getModifiers().contains(Modifier.SEALED)
            || !tagOf(withRules).isEmpty()
            || withRules.getPermittedSubclasses().stream()
                .anyMatch(t -> isOwnRecord(withRules, t)));
  }

  /** A sealed interface with rules and subtypes takes over the tag of one that it extends. */
  private String tagOf(@Nullable TypeElement type) {
    Annotated rules = type == null ? null : Annotated.find(type, TypedAs.class);
    if (type == null || rules == null) {
      return "";
    }
    boolean inherits =
        rules.text("tag").isEmpty()
            && type.getKind() == ElementKind.INTERFACE
            && type.getTypeParameters().isEmpty()
            && !type.getPermittedSubclasses().isEmpty()
            && type.getPermittedSubclasses().stream().noneMatch(t -> isOwnRecord(type, t));
    return inherits ? tagAbove(type) : rules.text("tag");
  }

  private String tagAbove(TypeElement type) {
    for (TypeMirror extended : type.getInterfaces()) {
      if (context.types.asElement(extended) instanceof TypeElement parent
          && parent.getModifiers().contains(Modifier.SEALED)) {
        String tag = tagOf(parent).isEmpty() ? tagAbove(parent) : tagOf(parent);
        if (!tag.isEmpty()) {
          return tag;
        }
      }
    }
    return "";
  }

  /** Returns the subtypes at any depth that have none of their own. */
  Stream<TypeName> leaves(TypeName type) {
    return of(type).stream()
        .flatMap(subtype -> of(subtype).isEmpty() ? Stream.of(subtype) : leaves(subtype));
  }

  /** Returns how a map names the subtypes of a type, or null if it has no tag. */
  @Nullable Tagging tagging(TypeName type) {
    String key = tagOf(context.java.element(type));
    if (key.isEmpty() || !(type instanceof ClassName owner)) {
      return null;
    }
    List<TypeName> named = named(type, key).distinct().toList();
    List<Tagging.Indirect> indirect =
        of(type).stream()
            .filter(subtype -> standsForOthers(subtype, key))
            .flatMap(subtype -> checkedBelow(subtype, key))
            .distinct()
            .toList();
    return new Tagging(owner, key, named.stream().map(Subtypes::nameOf).toList(), named, indirect);
  }

  private Stream<TypeName> named(TypeName type, String key) {
    return of(type).stream()
        .flatMap(
            subtype -> standsForOthers(subtype, key) ? named(subtype, key) : Stream.of(subtype));
  }

  /** A sealed subtype stands for its own subtypes, unless it has a tag under another key. */
  private boolean standsForOthers(TypeName subtype, String key) {
    String own = tagOf(context.java.element(subtype));
    return !of(subtype).isEmpty() && (own.isEmpty() || own.equals(key));
  }

  private Stream<Tagging.Indirect> checkedBelow(TypeName type, String key) {
    if (!standsForOthers(type, key)) {
      return Stream.of(new Tagging.Indirect(nameOf(type), type, type));
    }
    TypeElement element = context.java.element(type);
    Stream<Tagging.Indirect> own =
        element == null || Annotated.find(element, TypedAs.class) == null
            ? Stream.empty()
            : named(type, key).map(subtype -> new Tagging.Indirect(nameOf(subtype), subtype, type));
    // With a tag of its own, its validator goes on to the subtypes.
    return tagOf(element).isEmpty()
        ? Stream.concat(own, of(type).stream().flatMap(subtype -> checkedBelow(subtype, key)))
        : own;
  }

  /** {@code BankTransfer} gives {@code bank-transfer}, and {@code HTTPCheck} {@code http-check}. */
  static String nameOf(TypeName subtype) {
    return ((ClassName) JavaTypes.raw(subtype))
        .simpleName()
        .replaceAll("(?<=[\\p{Ll}\\p{Nd}])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|_", "-")
        .toLowerCase(Locale.ROOT);
  }
}
