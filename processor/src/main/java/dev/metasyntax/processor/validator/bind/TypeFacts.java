package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Date;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the rule language needs to know of a Java type: its kinds, members and elements. */
final class TypeFacts {
  private static final Map<Kind, List<Class<?>>> CLASSES = classes();

  /** The members of records that are about to be generated. */
  private final Map<TypeName, List<Member>> generated = new HashMap<>();

  /** The subtypes of sealed types, and their tags. */
  final Subtypes subtypes;

  private final Map<TypeName, List<Member>> readable = new HashMap<>();

  private final Specs specs;
  private final Context context;
  private final JavaTypes java;

  TypeFacts(Context context, Specs specs) {
    this.specs = specs;
    this.context = context;
    this.java = context.java;
    this.subtypes = new Subtypes(context);
  }

  private static Map<Kind, List<Class<?>>> classes() {
    Map<Kind, List<Class<?>>> classes = new LinkedHashMap<>();
    classes.put(Kind.STRING, List.of(String.class, CharSequence.class));
    classes.put(Kind.CHAR, List.of(Character.class));
    classes.put(Kind.BOOLEAN, List.of(Boolean.class));
    classes.put(Kind.INTEGER, List.of(Long.class, Number.class));
    classes.put(Kind.BIGINT, List.of(BigInteger.class));
    classes.put(Kind.FRACTION, List.of(Double.class, Float.class, BigDecimal.class));
    classes.put(Kind.NOT_FINITE, List.of(Double.class, Float.class));
    classes.put(Kind.ARRAY, List.of(ArrayList.class, Collection.class));
    classes.put(Kind.OBJECT, List.of(HashMap.class, Map.class, Record.class));
    classes.put(Kind.DATE, List.of(Instant.class, Temporal.class, Date.class));
    classes.put(Kind.DURATION, List.of(Duration.class));
    classes.put(Kind.REGEXP, List.of(Pattern.class));
    classes.put(Kind.ERROR, List.of(Throwable.class));
    classes.put(Kind.FUNCTION, List.of(Runnable.class, java.util.concurrent.Callable.class));
    classes.put(Kind.SYMBOL, List.of(Enum.class));
    return classes;
  }

  /** Notes a record that the compiler does not know yet, and the records in it. */
  void expect(RecordType record) {
    generated.put(record.name(), record.components().stream().map(Member::derived).toList());
    subtypes.expect(record);
    record.nested().forEach(this::expect);
    record.sealedTypes().forEach(choice -> choice.cases().forEach(this::expect));
  }

  boolean isGenerated(TypeName type) {
    return generated.containsKey(type);
  }

  /** Returns the parser that gives a type, if it has a spec or is the generated record of one. */
  @Nullable ClassName parserOf(TypeName type) {
    TypeElement element = type instanceof ClassName ? java.element(type) : null;
    if (element == null || !java.canReach(element)) {
      return null;
    }
    return specs.parserOf(Objects.requireNonNullElse(sourceOf(element), element));
  }

  /** Returns the interface for which a record was generated, or null. */
  private @Nullable TypeElement sourceOf(TypeElement record) {
    for (TypeMirror parent : record.getInterfaces()) {
      if (context.types.asElement(parent) instanceof TypeElement source
          && Names.generated(ClassName.get(source), "Record").equals(ClassName.get(record))) {
        return source;
      }
    }
    return null;
  }

  /** Returns the record that a map becomes for an interface with a spec and no rules, or null. */
  @Nullable ClassName recordFor(TypeName type) {
    TypeElement element = type instanceof ClassName ? java.element(type) : null;
    RecordType record =
        element == null || withRules(type) != null || !java.canReach(element)
            ? null
            : specs.recordOf(element);
    if (record == null) {
      return null;
    }
    expect(record);
    return record.name();
  }

  /** Returns whether a type is an interface whose values are those of its generated record. */
  boolean hasGeneratedRecord(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE
        && !type.getModifiers().contains(Modifier.SEALED)
        && (Annotated.find(type, TypedAs.class) != null || specs.recordOf(type) != null);
  }

  /**
   * Returns what a value may be built as, if its type is sealed and has no tag: the subtypes at any
   * depth, down to those with rules of their own. Any other type has none.
   */
  List<ClassName> untaggedSubtypes(TypeName type) {
    TypeElement element = type instanceof ClassName ? java.element(type) : null;
    if (element == null
        || !java.canReach(element)
        || subtypes.isGenerated(type)
        || (withRules(type) != null && subtypes.hasFrom(element))) {
      return List.of();
    }
    List<ClassName> found = new ArrayList<>();
    for (TypeName subtype : subtypes.of(type)) {
      List<ClassName> below = untaggedSubtypes(subtype);
      TypeElement own = java.element(subtype);
      TypeElement withRules = withRules(subtype);
      if (withRules == null && !below.isEmpty()) {
        found.addAll(below);
      } else if (subtype instanceof ClassName name
          && own != null
          && java.canReach(own)
          && (!below.isEmpty()
              || (withRules != null ? subtypes.hasFrom(withRules) : components(name) != null)
              || java.isEnum(name)
              || recordFor(name) != null)) {
        found.add(name);
      }
    }
    return found.stream().distinct().toList();
  }

  /** Returns the kinds that a present value of a type can have. */
  Set<Kind> kinds(TypeName declared) {
    TypeName type = JavaTypes.raw(Holder.held(declared).box());
    if (type.equals(ClassName.OBJECT)) {
      return Kind.present();
    }
    if (type instanceof ArrayTypeName array) {
      return EnumSet.of(array.componentType().isPrimitive() ? Kind.ARRAY : Kind.ARGS);
    }
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    CLASSES.forEach(
        (kind, classes) -> {
          if (classes.stream()
              .anyMatch(c -> java.isA(type, c) || java.isAssignable(ClassName.get(c), type))) {
            kinds.add(kind);
          }
        });
    TypeElement element = java.element(type);
    if (element != null
        && new Members(context, "")
            .lineage(element).stream()
                .anyMatch(t -> t.getQualifiedName().toString().startsWith("java.util.function."))) {
      kinds.add(Kind.FUNCTION);
    }
    if (kinds.isEmpty()
        || (element != null && element.getKind() == ElementKind.INTERFACE && !isJdk(type))) {
      kinds.add(isJdk(type) ? Kind.OTHER : Kind.OBJECT);
    }
    return kinds;
  }

  private static boolean isJdk(TypeName type) {
    return type.toString().startsWith("java.");
  }

  /** Returns whether a type says nothing about the keys that a value may have. */
  boolean isOpen(TypeName type) {
    return type.equals(ClassName.OBJECT) || java.isA(type, Map.class);
  }

  List<Member> members(TypeName type) {
    if (generated.containsKey(type)) {
      return generated.get(type);
    }
    return !type.isPrimitive() && java.mirror(type) instanceof DeclaredType declared
        ? readable.computeIfAbsent(type, key -> new Members(context, "").readable(declared))
        : List.of();
  }

  /** Returns the members of a generic type as its own validator sees them. */
  List<Member> membersAsDeclared(TypeName type) {
    TypeElement element = java.element(type);
    return element == null
        ? List.of()
        : new Members(context, "").readable((DeclaredType) element.asType());
  }

  /** Returns the components of a record that generated code can construct, or null. */
  @Nullable List<Member> components(TypeName type) {
    TypeElement element = isGenerated(type) ? null : java.element(type);
    if (element == null
        || element.getKind() != ElementKind.RECORD
        || !(type instanceof ClassName)) {
      return generated.get(type);
    }
    return java.canReach(element) ? new Members(context, "").ofConstructor(element) : null;
  }

  /** Returns the components of a record that generated code can read, be it generic, or null. */
  @Nullable List<Member> parts(TypeName type) {
    TypeElement element = isGenerated(type) ? null : java.element(type);
    return element != null
            && element.getKind() == ElementKind.RECORD
            && java.canReach(element)
            && java.mirror(type) instanceof DeclaredType use
        ? new Members(context, "").components(element, use)
        : generated.get(type);
  }

  /** Returns the type of the elements of an array or an iterable, or null for any other type. */
  @Nullable TypeName element(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return array.componentType();
    }
    // A Path is an Iterable of itself, but no one means it as a list.
    boolean many =
        java.isA(type, Collection.class)
            || JavaTypes.raw(type).equals(ClassName.get(Iterable.class));
    return many ? java.argumentOf(type, Iterable.class, 0) : null;
  }

  /** Returns the step to the elements of a collection or the values of a map, or null. */
  @Nullable PathStep eachOf(TypeName type) {
    TypeName element = element(type);
    if (element != null) {
      return PathStep.of(PathStep.Way.EACH_ELEMENT, "", "", element);
    }
    return java.isA(type, Map.class)
        ? PathStep.of(PathStep.Way.EACH_VALUE, "", "", java.argumentOf(type, Map.class, 1))
        : null;
  }

  /** Returns the type with rules that a type is, or is the generated record of. */
  @Nullable TypeElement withRules(TypeName type) {
    TypeElement element = java.element(type);
    if (element == null || Annotated.find(element, TypedAs.class) != null) {
      return element;
    }
    TypeElement source = sourceOf(element);
    return source != null && Annotated.find(source, TypedAs.class) != null ? source : null;
  }

  /**
   * Returns the types inside optionals, collections, arrays and maps' values, or the type itself.
   */
  TypeName innermost(TypeName declared) {
    TypeName type = declared;
    // Bounded, since "class Tree extends ArrayList<Tree>" has no innermost type.
    TypeName outer = null;
    for (int depth = 0; depth < 16 && !type.equals(outer); depth++) {
      outer = type;
      TypeName held = Holder.held(type);
      type =
          java.isA(held, Map.class)
              ? java.argumentOf(held, Map.class, 1)
              : Objects.requireNonNullElse(element(held), held);
    }
    return type;
  }

  /**
   * Returns whether a value of one type can hold, through records and types with rules, another.
   */
  boolean leadsTo(TypeName from, TypeName to, boolean throughSubtypes) {
    return leadsTo(from, to, throughSubtypes, new HashSet<>());
  }

  private boolean leadsTo(TypeName from, TypeName to, boolean throughSubtypes, Set<TypeName> seen) {
    TypeName inner = innermost(from);
    TypeName type = JavaTypes.raw(inner);
    if (inner instanceof ParameterizedTypeName generic
        && generic.typeArguments().stream()
            .anyMatch(argument -> leadsTo(argument, to, throughSubtypes, seen))) {
      return true;
    }
    TypeElement withRules = withRules(type);
    if (type.equals(JavaTypes.raw(to)) || (withRules != null && withRules.equals(withRules(to)))) {
      return true;
    }
    return seen.add(type)
        && held(type, throughSubtypes).anyMatch(next -> leadsTo(next, to, throughSubtypes, seen));
  }

  /** Returns whether a value of a type can hold another of that type. */
  boolean holdsItself(TypeName type, List<Member> members) {
    Set<TypeName> seen = new HashSet<>();
    return Stream.concat(
            members.stream().filter(TypeFacts::isStored).map(Member::type),
            subtypes.of(type).stream().flatMap(subtype -> held(subtype, true)))
        .anyMatch(next -> leadsTo(next, type, true, seen));
  }

  /** Returns the members in which validators look for nested rules. */
  List<Member> membersToCheck(TypeName type) {
    List<Member> members = withRules(type) != null ? members(type) : parts(type);
    return members == null ? List.of() : members.stream().filter(TypeFacts::isStored).toList();
  }

  /** Returns the types of those members and, if wanted, the subtypes. */
  Stream<TypeName> held(TypeName type, boolean withSubtypes) {
    return Stream.concat(
        membersToCheck(type).stream().map(Member::type),
        withSubtypes ? subtypes.of(type).stream() : Stream.empty());
  }

  /** Returns whether a member is part of a value, rather than a method that computes something. */
  static boolean isStored(Member member) {
    return member.role() != Member.Role.CONCRETE || !member.property().equals(member.name());
  }
}
