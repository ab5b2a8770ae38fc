package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Members;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.BuiltInType;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Nearest;
import dev.metasyntax.scan.value.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Binds the arguments and defaults of rules: literals, constants, siblings and classes. */
final class Arguments {
  /** The properties beside the one that a rule is about. */
  interface Siblings {
    /** Returns the sibling with a name, which may have dots, or null if there is none. */
    Argument.@Nullable Sibling find(RuleNode.Name name);

    /**
     * Like {@link #find}; an empty interface gains the property if no rule gives it.
     *
     * @param mayBeMissing whether {@code from} may leave it null
     */
    Argument.@Nullable Sibling declare(RuleNode.Name name, boolean mayBeMissing);

    List<String> names();
  }

  private final SpecSite spec;
  private final Context context;
  private final TypeFacts types;
  private final TypeElement owner;

  Arguments(SpecSite spec, TypeFacts types, TypeElement owner) {
    this.spec = spec;
    this.context = spec.context();
    this.types = types;
    this.owner = owner;
  }

  /**
   * Returns an argument, or null after a complaint.
   *
   * @param valueType the declared type of the checked value, whose constants can be named
   */
  @Nullable Argument bind(RuleNode.Arg node, Siblings siblings, TypeName valueType) {
    if (node instanceof RuleNode.Value value) {
      return literal(
          value.value(), value.value() instanceof String text ? text : node.span().in(spec.text()));
    }
    if (node instanceof RuleNode.Items list) {
      List<@Nullable Object> values = new ArrayList<>();
      for (RuleNode.Arg item : list.items()) {
        Argument argument = bind(item, siblings, valueType);
        if (!(argument instanceof Argument.Literal literal)) {
          if (argument != null) {
            spec.error(item.span(), RuleFault.LIST_NOT_CONSTANT.message());
          }
          return null;
        }
        values.add(literal.value());
      }
      return new Argument.Literal(
          Collections.unmodifiableList(values), node.span().in(spec.text()));
    }
    RuleNode.Name name = (RuleNode.Name) node;
    Argument constant = constant(name.text(), valueType);
    Argument argument = constant != null ? constant : siblings.find(name);
    if (argument == null) {
      List<String> near = new ArrayList<>(siblings.names());
      fields(owner).forEach(field -> near.add(field.getSimpleName().toString()));
      near.addAll(context.java.constants(valueType));
      String hint = Nearest.hint(name.text(), near);
      spec.error(
          name.span(),
          RuleFault.UNKNOWN_ARGUMENT_NAME.message(
              Echo.quote(name.text()), hint.isEmpty() ? "; if it is text, quote it" : hint));
    }
    return argument;
  }

  /**
   * Reads quoted text as a constant of an enum, so that a map may spell it as {@code from} allows.
   * Returns any other argument as it is, or null after a complaint.
   */
  @Nullable Argument asConstant(Argument argument, TypeName type, Span span) {
    if (!(argument instanceof Argument.Literal literal && literal.value() instanceof String text)) {
      return argument;
    }
    List<String> names = context.java.constants(type);
    String name =
        names.contains(text)
            ? text
            : names.stream()
                .filter(text.replace('-', '_')::equalsIgnoreCase)
                .findFirst()
                .orElse(null);
    if (name == null) {
      spec.error(
          span,
          RuleFault.UNKNOWN_CONSTANT.message(
              JavaTypes.show(type), Echo.quote(text), Nearest.hint(text, names)));
      return null;
    }
    return new Argument.Constant((ClassName) type, name, type, types.kinds(type));
  }

  /** Holds a number in the cheapest type that means exactly the same. */
  private static Argument.Literal literal(@Nullable Object value, String shown) {
    if (!(value instanceof Number number) || !Checks.isFinite(number)) {
      return new Argument.Literal(
          value instanceof Character || value instanceof Float
              ? (value instanceof Float f ? (Object) f.doubleValue() : value.toString())
              : value,
          shown);
    }
    BigDecimal exact = Order.exact(number);
    if (Checks.isInteger(exact)) {
      return new Argument.Literal(
          exact.toBigInteger().bitLength() < 64 ? (Object) exact.longValue() : exact, shown);
    }
    double near = exact.doubleValue();
    return new Argument.Literal(
        Double.isFinite(near) && BigDecimal.valueOf(near).compareTo(exact) == 0
            ? (Object) near
            : exact,
        shown);
  }

  private @Nullable Argument constant(String name, TypeName valueType) {
    int dot = name.lastIndexOf('.');
    Stream<@Nullable TypeElement> holders =
        dot >= 0
            ? Stream.of(type(name.substring(0, dot)))
            : Stream.of(
                owner, context.java.isEnum(valueType) ? context.java.element(valueType) : null);
    VariableElement field =
        holders
            .filter(Objects::nonNull)
            .flatMap(this::fields)
            .filter(f -> f.getSimpleName().contentEquals(name.substring(dot + 1)))
            .findFirst()
            .orElse(null);
    if (field == null) {
      return null;
    }
    if (field.getConstantValue() != null) {
      return literal(field.getConstantValue(), String.valueOf(field.getConstantValue()));
    }
    TypeName type = TypeName.get(field.asType());
    return new Argument.Constant(
        ClassName.get((TypeElement) field.getEnclosingElement()),
        field.getSimpleName().toString(),
        type,
        types.kinds(type));
  }

  private Stream<VariableElement> fields(TypeElement type) {
    return new Members(context, "")
        .lineage(type).stream()
            .flatMap(holder -> ElementFilter.fieldsIn(holder.getEnclosedElements()).stream())
            .filter(
                field -> field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL)))
            .filter(field -> field.getConstantValue() != null || context.java.canReach(field));
  }

  /** Finds a class as Java would without imports, which a processor cannot see. */
  @Nullable TypeElement type(String name) {
    List<String> prefixes = new ArrayList<>();
    for (Element around = owner;
        around instanceof TypeElement type;
        around = around.getEnclosingElement()) {
      prefixes.add(type.getQualifiedName() + ".");
    }
    String home = context.elements.getPackageOf(owner).getQualifiedName().toString();
    prefixes.addAll(
        List.of(
            home.isEmpty() ? "" : home + ".",
            "",
            "java.lang.",
            "java.util.",
            "java.time.",
            "java.math."));
    return !SourceVersion.isName(name)
        ? null
        : prefixes.stream()
            .map(prefix -> context.elements.getTypeElement(prefix + name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  /** Reads quoted text as a date or a duration; returns any other argument as it is. */
  static Argument asTime(Argument argument) {
    if (argument instanceof Argument.Literal literal
        && literal.value() instanceof String text
        && !text.matches("-?[.\\d]*")) {
      for (Reader.BuiltIn reader :
          List.of(
              BuiltInType.DATE.as(LocalDate.class),
              BuiltInType.DATE.as(Instant.class),
              BuiltInType.DATE.as(LocalDateTime.class),
              BuiltInType.DURATION.as(Duration.class))) {
        if (Constants.check(reader, text) == 0) {
          return new Argument.Literal(Constants.value(reader, text), text);
        }
      }
    }
    return argument;
  }
}
