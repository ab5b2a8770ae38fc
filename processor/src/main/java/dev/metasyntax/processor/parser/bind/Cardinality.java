package dev.metasyntax.processor.parser.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Javadoc;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.SlotFault;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Matches how often a value comes with how its member holds it: plain, optional or in a collection.
 */
final class Cardinality {
  private static final Set<TypeName> COLLECTIONS =
      Set.of(
          JavaTypes.LIST,
          ClassName.get(Set.class),
          ClassName.get(Collection.class),
          ClassName.get(Iterable.class));

  /** A component, and how it holds its values. */
  record Held(Component component, Holder holder) {}

  private final SpecSite spec;
  private final Span span;
  private final SlotNames.Binding binding;
  private final boolean many;

  Cardinality(SpecSite spec, Span span, SlotNames.Binding binding, boolean many) {
    this.spec = spec;
    this.span = span;
    this.binding = binding;
    this.many = many;
  }

  /** Returns whether a member is a map with its two type arguments. */
  static boolean isMap(@Nullable Member member) {
    return member != null
        && member.type() instanceof ParameterizedTypeName generic
        && generic.rawType().equals(ClassName.get(Map.class));
  }

  /** Complains unless a member that takes many values is a collection. */
  boolean check() {
    Member member = binding.member();
    if (!many || member == null || isCollection(member.type())) {
      return true;
    }
    spec.error(
        span,
        SlotFault.MEMBER_HOLDS_ONE_VALUE.message(
            binding.name(),
            JavaTypes.show(member.type()),
            isMap(member)
                ? "; for key=value words write <"
                    + binding.name()
                    + "...> with no type, or give it a group of two slots"
                : ", but takes many values; declare it as a List of them, which is empty if there are none"));
    return false;
  }

  private static boolean isCollection(TypeName type) {
    return type instanceof ParameterizedTypeName generic && COLLECTIONS.contains(generic.rawType());
  }

  /** Returns the declared type of one value that is present, if there is a member. */
  @Nullable TypeName wanted() {
    Member member = binding.member();
    return member == null ? null : Holder.held(element(member));
  }

  private TypeName element(Member member) {
    return many && isCollection(member.type())
        ? JavaTypes.argument(member.type(), 0)
        : member.type();
  }

  /**
   * Returns the component for values of a type, or null after a complaint.
   *
   * @param mayLack whether the value, or an element if there are many, may be absent
   * @param mayDefault whether a default would cure that
   */
  @Nullable Held hold(TypeName type, boolean mayLack, boolean mayDefault, Javadoc doc) {
    TypeName one = mayLack ? JavaTypes.optionalOf(type) : type;
    TypeName usual = many ? JavaTypes.listOf(one) : one;
    Member member = binding.member();
    if (member == null) {
      return new Held(
          Component.derived(binding.name(), usual, doc.parameter(binding.name())),
          many ? Holder.LIST : mayLack ? Holder.OPTIONAL : Holder.PLAIN);
    }
    Holder declared = Holder.of(element(member));
    boolean nullable =
        (member.component().nullable() != null || (mayLack && spec.context().checkedBefore))
            && !member.type().isPrimitive();
    Holder holder =
        many ? Holder.LIST : declared == Holder.PLAIN && nullable ? Holder.NULLABLE : declared;
    if (many
        ? declared != (mayLack ? Holder.OPTIONAL : Holder.PLAIN)
        : mayLack && holder == Holder.PLAIN) {
      spec.error(
          span,
          SlotFault.MEMBER_CANNOT_BE_ABSENT.message(
              binding.name(),
              JavaTypes.show(member.type()),
              mayLack ? ", but may be absent" : "",
              JavaTypes.show(usual),
              many ? "" : " or @Nullable " + JavaTypes.show(type.box()),
              many || !mayDefault ? "" : ", or give the slot a default"));
      return null;
    }
    return new Held(resolved(member.component(), many ? one : type, holder), holder);
  }

  /** Puts the real name in a member's type that named a generated type, which is yet unwritten. */
  private static Component resolved(Component declared, TypeName type, Holder holder) {
    if (!JavaTypes.isPending(declared.type())) {
      return declared;
    }
    TypeName real =
        declared.type() instanceof ParameterizedTypeName generic
                && (holder == Holder.LIST || holder == Holder.OPTIONAL)
            ? ParameterizedTypeName.get(generic.rawType(), type.box())
            : type;
    return new Component(
        declared.name(), real, declared.nullable(), declared.typeUse(), declared.doc());
  }
}
