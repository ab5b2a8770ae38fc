package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.Field;
import dev.metasyntax.scan.value.Echo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Binds a call of a user's check to the parameters of its method. */
final class CustomChecks {
  private final SpecSite spec;
  private final TypeFacts types;

  CustomChecks(SpecSite spec, TypeFacts types) {
    this.spec = spec;
    this.types = types;
  }

  @Nullable Condition bind(
      RuleNode.Call call, ExecutableElement method, List<Argument> given, TypeName valueType) {
    JavaTypes java = spec.context().java;
    if (!java.canReach(method)
        || !method.getParameters().stream().allMatch(p -> java.canReach(p.asType()))) {
      spec.error(
          call.nameSpan(), RuleFault.CUSTOM_CHECK_NOT_VISIBLE.message(Vocabulary.place(method)));
      return null;
    }
    Conversions conversions = new Conversions(spec.context(), types, null, Set.of(), false);
    List<Condition.Parameter> parameters =
        method.getParameters().stream()
            .limit(given.size() + 1L)
            .map(p -> parameter(p, conversions))
            .toList();
    List<Argument> arguments = new ArrayList<>();
    for (Argument argument : given) {
      TypeName type = parameters.get(arguments.size() + 1).type();
      Argument fitted = fit(argument, type, types, java);
      if (fitted == null) {
        spec.error(
            call.arguments().get(arguments.size()).span(),
            RuleFault.CUSTOM_CHECK_ARGUMENT.message(call.name(), JavaTypes.show(type)));
        return null;
      }
      arguments.add(fitted);
    }
    String written = call.span().in(spec.text());
    return new Condition.Custom(
        Vocabulary.call(method, parameters.size()),
        parameters,
        arguments,
        convertible(types.kinds(parameters.get(0).type())),
        !valueType.isPrimitive()
            && !parameters.get(0).type().isPrimitive()
            && java.isAssignable(valueType, parameters.get(0).type()),
        Message.of("rule.custom", Echo.head(written, 0, written.length(), 200)));
  }

  private static Condition.Parameter parameter(VariableElement parameter, Conversions conversions) {
    TypeName type = TypeName.get(parameter.asType());
    boolean nullable =
        !type.isPrimitive()
            && Stream.concat(
                    parameter.getAnnotationMirrors().stream(),
                    parameter.asType().getAnnotationMirrors().stream())
                .anyMatch(
                    a ->
                        a.getAnnotationType()
                            .asElement()
                            .getSimpleName()
                            .contentEquals("Nullable"));
    Conversion conversion = conversions.of(type, "");
    return new Condition.Parameter(
        type, nullable ? Conversions.nullable(type, conversion) : conversion, nullable);
  }

  /** Returns the kinds that can be converted to some kinds. */
  static Set<Kind> convertible(Set<Kind> kinds) {
    Set<Kind> sources = EnumSet.copyOf(kinds);
    if (kinds.contains(Kind.INTEGER)) {
      sources.add(Kind.BIGINT);
    }
    if (kinds.contains(Kind.ARRAY) || kinds.contains(Kind.ARGS)) {
      sources.addAll(Set.of(Kind.ARRAY, Kind.ARGS));
    }
    if (kinds.contains(Kind.SYMBOL) || kinds.contains(Kind.CHAR)) {
      sources.add(Kind.STRING);
    }
    return sources;
  }

  /** Returns an argument or a default as a Java type takes it, or null if it cannot. */
  static @Nullable Argument fit(
      Argument given, TypeName declared, TypeFacts types, JavaTypes java) {
    TypeName type = Holder.held(declared);
    Set<Kind> kinds = types.kinds(type);
    Argument argument = kinds.contains(Kind.STRING) ? given : Arguments.asTime(given);
    if (!(argument instanceof Argument.Literal literal)) {
      return Collections.disjoint(Comparisons.kindsOf(argument), convertible(kinds))
          ? null
          : argument;
    }
    Object value = literal.value();
    if (value == null) {
      return declared.isPrimitive() ? null : literal;
    }
    if (java.isEnum(type)) {
      return java.constants(type).stream()
              .anyMatch(c -> c.equalsIgnoreCase(value.toString().replace('-', '_')))
          ? literal
          : null;
    }
    TypeName element = types.element(type);
    if (value instanceof List<?> items && element != null) {
      return items.stream()
              .allMatch(
                  item ->
                      fit(new Argument.Literal(item, ""), element, types, java)
                              instanceof Argument.Literal same
                          && Objects.equals(same.value(), item))
          ? literal
          : null;
    }
    return fitsScalar(value, type.box(), java) ? literal : null;
  }

  private static boolean fitsScalar(Object value, TypeName type, JavaTypes java) {
    Field field = Field.of(value);
    switch (type.toString()) {
      case "java.lang.Byte" -> field.asInteger(Byte.SIZE);
      case "java.lang.Short" -> field.asInteger(Short.SIZE);
      case "java.lang.Integer" -> field.asInteger(Integer.SIZE);
      case "java.lang.Long" -> field.asInteger(Long.SIZE);
      case "java.lang.Double" -> field.asDouble();
      case "java.lang.Float" -> field.asFloat();
      case "java.lang.Character" -> field.asChar();
      case "java.math.BigDecimal" -> field.asBigDecimal();
      case "java.math.BigInteger" -> field.asBigInteger();
      case "java.time.Instant" -> field.asInstant();
      default -> {
        return java.isAssignable(
            ClassName.get(value instanceof List<?> ? List.class : value.getClass()),
            JavaTypes.raw(type));
      }
    }
    return !field.failed();
  }
}
