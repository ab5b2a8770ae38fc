package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.validator.model.Conversion;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Plans how {@code from} turns the values of a map into a record's components. */
final class Conversions {
  private static final Set<TypeName> SCALARS =
      Stream.of(String.class, BigDecimal.class, BigInteger.class, Instant.class, Object.class)
          .<TypeName>map(ClassName::get)
          .collect(Collectors.toSet());
  private static final Set<TypeName> COLLECTIONS =
      Stream.of(List.class, Collection.class, Iterable.class, Set.class)
          .<TypeName>map(ClassName::get)
          .collect(Collectors.toSet());

  private final Map<ClassName, Conversion.@Nullable Construction> constructions =
      new LinkedHashMap<>();
  private final JavaTypes java;
  private final TypeFacts types;
  private final @Nullable Paths paths;
  private final Set<String> mayBeMissing;
  private final boolean derived;

  /**
   * Without paths, the key of each member is its name.
   *
   * @param mayBeMissing the members whose rules allow null
   * @param derived whether the types come from the rules, where a map with none of its own may be
   *     left out
   */
  Conversions(
      Context context,
      TypeFacts types,
      @Nullable Paths paths,
      Set<String> mayBeMissing,
      boolean derived) {
    this.derived = derived;
    this.java = context.java;
    this.types = types;
    this.paths = paths;
    this.mayBeMissing = mayBeMissing;
  }

  /** Plans the record that is built for the subject of the rules. */
  void plan(ClassName record, TypeName subject, List<Member> components) {
    construct(record, null, subject, components);
  }

  /** Returns the constructions of all the records that the conversions so far build. */
  List<Conversion.Construction> constructions() {
    return constructions.values().stream().filter(Objects::nonNull).toList();
  }

  private void construct(
      ClassName record, @Nullable TypeName owner, TypeName subject, List<Member> components) {
    constructions.put(record, null);
    List<Conversion.Property> properties = new ArrayList<>();
    for (Member member : components) {
      TypeName type = member.type();
      String id = Paths.id(owner, member);
      // In "record Node(Node next)", next must be allowed to be null, or no value could be built.
      boolean chain = types.innermost(type).equals(type) && types.leadsTo(type, subject, false);
      Conversion conversion =
          member.component().nullable() != null || chain
              ? nullable(type, plain(type, id))
              : of(type, id);
      properties.add(
          new Conversion.Property(
              paths == null ? member.property() : paths.keyOf(owner, member),
              member.component(),
              conversion));
    }
    constructions.put(record, new Conversion.Construction(record, properties));
  }

  /** Plans a member of some type, given its {@link Paths#id}. */
  Conversion of(TypeName type, String id) {
    return mayBeMissing.contains(id) ? nullable(type, plain(type, id)) : plain(type, id);
  }

  static Conversion nullable(TypeName type, Conversion plain) {
    return type.isPrimitive() || plain instanceof Conversion.Held
        ? plain
        : new Conversion.Held(Holder.NULLABLE, type, plain);
  }

  private Conversion plain(TypeName type, String id) {
    Holder holder = Holder.of(type);
    if (holder.isOptional()) {
      return new Conversion.Held(holder, Holder.held(type), plain(Holder.held(type), id));
    }
    if (type.isPrimitive() || type.isBoxedPrimitive() || SCALARS.contains(type)) {
      return new Conversion.Scalar(type.isBoxedPrimitive() ? type.unbox() : type);
    }
    if (java.isEnum(type)) {
      return new Conversion.Constant(type);
    }
    TypeName element = types.element(type);
    if (element != null && isRebuilt(type)) {
      return new Conversion.Many(type, element, of(element, id + "[]"));
    }
    if (JavaTypes.raw(type).equals(ClassName.get(Map.class))) {
      TypeName key = JavaTypes.argument(type, 0);
      TypeName value = JavaTypes.argument(type, 1);
      return new Conversion.Entries(key, plain(key, ""), value, of(value, id + "[]"), derived);
    }
    return type instanceof ClassName name ? record(name) : instance(type, 0);
  }

  /**
   * The depth is limited, since {@code class Tree extends ArrayList<Tree>} has no last element
   * type.
   */
  private Conversion instance(TypeName type, int depth) {
    TypeName element = types.element(type);
    Conversion contents = null;
    boolean generic = depth < 8 && type.toString().contains("<");
    if (generic && element != null) {
      contents = new Conversion.Many(JavaTypes.listOf(element), element, part(element, depth));
    } else if (generic && java.isA(type, Map.class)) {
      TypeName key = java.argumentOf(type, Map.class, 0);
      TypeName value = java.argumentOf(type, Map.class, 1);
      contents = new Conversion.Entries(key, part(key, depth), value, part(value, depth), false);
    }
    return new Conversion.Instance(type, contents);
  }

  private Conversion part(TypeName type, int depth) {
    return new Conversion.Held(Holder.NULLABLE, type, instance(type, depth + 1));
  }

  /** Returns whether a container is made anew from its contents, rather than taken as it is. */
  static boolean isRebuilt(TypeName type) {
    TypeName raw = JavaTypes.raw(type);
    return COLLECTIONS.contains(raw)
        || raw.equals(ClassName.get(Map.class))
        || (type instanceof ArrayTypeName array && isBuildable(array.componentType()));
  }

  private static boolean isBuildable(TypeName element) {
    return element instanceof ClassName
        || Set.of(TypeName.INT, TypeName.LONG, TypeName.DOUBLE).contains(element);
  }

  Conversion record(ClassName type) {
    TypeElement withRules = types.withRules(type);
    if (withRules != null && types.subtypes.hasFrom(withRules)) {
      ClassName source = ClassName.get(withRules);
      return new Conversion.Validated(
          type, Names.generated(source, "Validator"), !source.equals(type));
    }
    ClassName generated = types.recordFor(type);
    if (generated != null) {
      return record(generated) instanceof Conversion.Built
          ? new Conversion.Built(generated, type)
          : new Conversion.Instance(type, null);
    }
    List<Member> components = types.components(type);
    if (components == null || !components.stream().allMatch(this::canDeclare)) {
      return new Conversion.Instance(type, null);
    }
    if (!constructions.containsKey(type)) {
      construct(type, type, type, components);
    }
    return new Conversion.Built(type, type);
  }

  private boolean canDeclare(Member member) {
    TypeMirror mirror = java.mirror(member.type());
    return mirror == null ? !JavaTypes.isPending(member.type()) : java.canReach(mirror);
  }
}
