package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Component;
import dev.metasyntax.processor.common.model.RecordType;
import dev.metasyntax.processor.common.model.Spelling;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Derives the record of an empty interface from what its rules allow. */
final class RecordDerivation {
  private static final int MOST_COMPONENTS = 120;

  /** A rule that allows this many kinds says nothing about the type. */
  private static final int MANY_KINDS = 6;

  /** The classes that a value stays an instance of. */
  private static final Set<TypeName> KEPT =
      Stream.of(
              String.class,
              CharSequence.class,
              Boolean.class,
              Number.class,
              BigInteger.class,
              Instant.class,
              Duration.class,
              Pattern.class,
              List.class,
              Collection.class,
              Object.class)
          .<TypeName>map(ClassName::get)
          .collect(Collectors.toSet());

  /** A property: the rules about it, and those about what is in it. */
  static final class Property {
    final Map<String, Property> keys = new LinkedHashMap<>();
    final Map<RuleNode, Condition> conditions = new LinkedHashMap<>();
    final Span span;
    @Nullable Property element;
    @Nullable Property eachValue;
    boolean hasDefault;
    boolean optional;

    Property(Span span) {
      this.span = span;
    }

    Property step(RuleNode.Key key) {
      Property next;
      if (key.text() != null) {
        next = keys.computeIfAbsent(key.text(), text -> new Property(key.span()));
      } else if (key.form() == RuleNode.Form.EACH_VALUE) {
        eachValue = eachValue == null ? new Property(key.span()) : eachValue;
        next = eachValue;
      } else {
        element = element == null ? new Property(key.span()) : element;
        next = element;
      }
      next.optional |= key.optional();
      return next;
    }

    Property walk(List<RuleNode.Key> path) {
      Property property = this;
      for (RuleNode.Key key : path) {
        property = property.step(key);
      }
      return property;
    }

    Set<Kind> kinds() {
      Set<Kind> kinds =
          conditions.isEmpty() ? Kind.present() : Satisfiability.possible(condition());
      kinds.retainAll(Kind.present());
      return kinds;
    }

    Condition condition() {
      return Condition.Join.of(true, List.copyOf(conditions.values()));
    }
  }

  private final SpecSite spec;
  private final TypeFacts types;
  private final Set<ClassName> taken = new HashSet<>();

  RecordDerivation(SpecSite spec, TypeFacts types) {
    this.spec = spec;
    this.types = types;
  }

  static boolean saysNothingOfType(Set<Kind> kinds) {
    return kinds.stream().filter(Kind.present()::contains).count() >= MANY_KINDS;
  }

  RecordType record(ClassName name, Property property) {
    List<Component> components = new ArrayList<>();
    List<RecordType> nested = new ArrayList<>();
    Set<String> names = new HashSet<>();
    property.keys.forEach(
        (key, child) -> {
          String component = Spelling.component(key, "key");
          // A second key of the same spelling is complained about when its path is bound.
          if (names.add(component)) {
            components.add(Component.derived(component, held(name, component, child, nested), ""));
          }
        });
    if (components.size() > MOST_COMPONENTS) {
      spec.error(property.span, RuleFault.TOO_MANY_PROPERTIES.message(MOST_COMPONENTS));
    }
    RecordType record = new RecordType(name, components, null, null, false, List.of(), nested);
    types.expect(record);
    return record;
  }

  private TypeName held(ClassName owner, String name, Property property, List<RecordType> nested) {
    TypeName type = type(owner, name, property, nested);
    boolean optional =
        !property.conditions.isEmpty()
            && Satisfiability.allowsMissing(property.condition())
            && (!property.hasDefault || Satisfiability.allows(property.condition(), null));
    // Without a rule of its own, a list may be missing; a record is then built from nothing.
    boolean listWithoutRule =
        property.conditions.isEmpty() && !types.isGenerated(type) && property.eachValue == null;
    return optional || property.optional || (listWithoutRule && allowsMissingLength(property))
        ? JavaTypes.optionalOf(type)
        : type;
  }

  private static boolean allowsMissingLength(Property property) {
    Property length = property.keys.get("length");
    return length == null
        || length.optional
        || length.conditions.isEmpty()
        || Satisfiability.allowsMissing(length.condition());
  }

  private TypeName type(ClassName owner, String name, Property property, List<RecordType> nested) {
    Set<Kind> kinds = property.kinds();
    SlotParser slot = property.condition().slotParser().orElse(null);
    if (slot != null) {
      return slot.type();
    } else if (property.condition().leaves().anyMatch(RecordDerivation::needsOwnClass)) {
      return ClassName.OBJECT;
    }
    boolean anyType = saysNothingOfType(kinds);
    if (property.eachValue != null) {
      boolean isMap =
          property.element == null && kinds.contains(Kind.OBJECT) && (anyType || kinds.size() == 1);
      return isMap
          ? ParameterizedTypeName.get(
              ClassName.get(Map.class),
              JavaTypes.STRING,
              held(owner, name, property.eachValue, nested).box())
          : ClassName.OBJECT;
    }
    Property length = property.keys.get("length");
    boolean onlyLength =
        property.keys.size() == 1
            && length != null
            && length.keys.isEmpty()
            && length.element == null
            && length.eachValue == null
            && !kinds.equals(Set.of(Kind.OBJECT));
    boolean hasKeys = !property.keys.isEmpty() && !onlyLength;
    if (hasKeys
        && property.element == null
        && kinds.contains(Kind.OBJECT)
        && (anyType || kinds.size() == 1)) {
      RecordType record = record(Spelling.nested(owner, name, taken), property);
      nested.add(record);
      return record.name();
    }
    boolean arrays = Set.of(Kind.ARRAY, Kind.ARGS).containsAll(kinds);
    if (!hasKeys
        && kinds.contains(Kind.ARRAY)
        && (arrays || (anyType && property.element != null))) {
      return JavaTypes.listOf(
          property.element == null
              ? ClassName.OBJECT
              : held(owner, name, property.element, nested));
    }
    return hasKeys || property.element != null || kinds.isEmpty()
        ? ClassName.OBJECT
        : scalar(kinds, property, onlyLength);
  }

  /** Returns whether a check could fail on a value once it is converted to a derived type. */
  private static boolean needsOwnClass(Condition leaf) {
    if (leaf instanceof Condition.Instance instance) {
      return !KEPT.contains(instance.type());
    }
    if (leaf instanceof Condition.Custom custom) {
      Conversion conversion = custom.parameters().get(0).conversion();
      return conversion instanceof Conversion.Instance instance && !KEPT.contains(instance.type());
    }
    return leaf instanceof Condition.BuiltIn builtIn
        && builtIn.argument() instanceof Argument.Literal literal
        && literal.value() instanceof LocalDateTime;
  }

  private static TypeName scalar(Set<Kind> kinds, Property property, boolean hasLength) {
    // Only a string can be equal to a string, as far as a map is concerned.
    if (kinds.contains(Kind.STRING)
        && Set.of(Kind.STRING, Kind.SYMBOL, Kind.CHAR).containsAll(kinds)) {
      return JavaTypes.STRING;
    }
    if (hasLength) {
      return ClassName.OBJECT;
    }
    if (kinds.equals(Set.of(Kind.BIGINT))
        || (kinds.contains(Kind.BIGINT) && mentions(property, BuiltInCheck.BIGINT))) {
      return Set.of(Kind.INTEGER, Kind.BIGINT).containsAll(kinds)
          ? ClassName.get(BigInteger.class)
          : ClassName.OBJECT;
    }
    if (Set.of(Kind.INTEGER, Kind.BIGINT).containsAll(kinds)) {
      return mentions(property, BuiltInCheck.NUMBER) && !mentions(property, BuiltInCheck.INTEGER)
          ? TypeName.DOUBLE
          : TypeName.LONG;
    }
    Set<Kind> ordered = EnumSet.of(Kind.DATE, Kind.DURATION);
    ordered.addAll(Kind.numbers());
    if (Kind.numbers().containsAll(kinds) || kinds.equals(ordered)) {
      return TypeName.DOUBLE;
    }
    Map<Set<Kind>, TypeName> types =
        Map.of(
            Set.of(Kind.BOOLEAN),
            TypeName.BOOLEAN,
            Set.of(Kind.DATE),
            ClassName.get(Instant.class),
            Set.of(Kind.DURATION),
            ClassName.get(Duration.class),
            Set.of(Kind.REGEXP),
            ClassName.get(Pattern.class));
    return types.getOrDefault(kinds, ClassName.OBJECT);
  }

  private static boolean mentions(Property property, BuiltInCheck check) {
    return property
        .condition()
        .leaves()
        .anyMatch(leaf -> leaf instanceof Condition.BuiltIn builtIn && builtIn.check() == check);
  }
}
