package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type such as {@code JsonNullable<T>} or {@code AtomicReference<T>}, which wraps one value.
 * Rules see through an {@code Optional}, but here they see only the wrapper.
 *
 * @param mayBeEmpty whether it has a method that says if it holds anything
 */
record OneValueHolder(Member accessor, boolean mayBeEmpty) {
  private static final Set<String> PRESENCE =
      Set.of("isPresent", "isEmpty", "isDefined", "isUndefined", "isAbsent");

  /** Returns the holder that a type is, or null. */
  static @Nullable OneValueHolder of(TypeFacts types, TypeName declared) {
    TypeName type = Holder.held(declared);
    if (!(type instanceof ParameterizedTypeName generic)
        || generic.typeArguments().size() != 1
        || types.eachOf(type) != null
        || types.withRules(type) != null) {
      return null;
    }
    List<Member> members = types.members(type);
    List<Member> parts = types.parts(type);
    Set<String> general = new HashSet<>();
    types.membersAsDeclared(type).stream()
        .filter(member -> member.type().equals(ClassName.OBJECT))
        .forEach(member -> general.add(member.name()));
    return members.stream()
        .filter(
            member ->
                general.contains(member.name())
                    && member.type().equals(JavaTypes.argument(type, 0)))
        .filter(member -> parts == null || parts.size() == 1)
        .min(Comparator.comparing(member -> member.name().length()))
        .map(
            accessor ->
                new OneValueHolder(
                    accessor,
                    members.stream().anyMatch(member -> PRESENCE.contains(member.name()))))
        .orElse(null);
  }

  /** Returns whether a check is about a value's being there, which the wrapper always is. */
  boolean hides(Condition check) {
    return mayBeEmpty
        && check.uses(
            own ->
                own.has(BuiltInCheck.Trait.PRESENCE)
                    || own == BuiltInCheck.EMPTY
                    || own == BuiltInCheck.REQUIRED
                    || own == BuiltInCheck.REQUIRED_IF
                    || own == BuiltInCheck.EQUAL);
  }
}
