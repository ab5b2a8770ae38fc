package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.TypedAs;
import dev.metasyntax.processor.common.bind.Annotated;
import dev.metasyntax.processor.common.bind.Context;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Member;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Names;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.RuleSet;
import dev.metasyntax.processor.validator.model.Shape;
import dev.metasyntax.processor.validator.model.Tagging;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Binds the attributes of {@code @TypedAs}, and plans how maps become values. */
final class MapInputs {
  private static final List<Map.Entry<String, MapInput.Flag>> ATTRIBUTES =
      List.of(
          Map.entry("coerce", MapInput.Flag.COERCE),
          Map.entry("relaxedKeys", MapInput.Flag.RELAXED_KEYS),
          Map.entry("strict", MapInput.Flag.STRICT));

  private final Context context;
  private final Annotated annotation;
  private final TypeFacts types;
  private final ShapeBinder shapes;
  private final Conversions conversions;

  MapInputs(SpecSite spec, TypeFacts types, ShapeBinder shapes, Conversions conversions) {
    this.context = spec.context();
    this.annotation =
        new Annotated(spec.site().element(), Objects.requireNonNull(spec.site().annotation()));
    this.types = types;
    this.shapes = shapes;
    this.conversions = conversions;
  }

  MapInput bind(RulesBinder.Subject subject, List<RuleSet.Rule> rules, boolean recursive) {
    boolean isCommand = annotation.element().getKind() == ElementKind.METHOD;
    Set<MapInput.Flag> flags = attributes(isCommand);
    ClassName built = subject.built();
    Tagging tagging = tagging(subject);
    List<Conversion> subtypes = new ArrayList<>();
    Shape shape = null;
    if (tagging != null) {
      tagging.subtypes().forEach(subtype -> subtypes.add(subtype(subtype)));
      shape = new Shape.Tagged(tagging, tagging.subtypes().stream().map(shapes::byKeys).toList());
    } else if (built != null) {
      conversions.plan(built, subject.type(), subject.components());
      shape = shapes.keys(null, subject.components());
    } else if (!isCommand) {
      shape =
          types.subtypes.of(subject.type()).isEmpty()
              ? shapes.keys(null, subject.members())
              : Objects.requireNonNullElse(shapes.union(subject.type()), Shape.Stock.ANY);
    }
    if (!isCommand
        && (shape instanceof Shape.Union
            || rules.stream().anyMatch(rule -> rule.condition().slotParser().isPresent())
            || needsReading(subject.type(), subject.members(), new HashSet<>()))) {
      flags.add(MapInput.Flag.READS);
    }
    if ((built != null || tagging != null)
        && !recursive
        && (tagging == null || tagging.indirect().stream().noneMatch(Tagging.Indirect::isInherited))
        && conversions.constructions().stream().noneMatch(c -> hasOwnConstructor(c.type()))) {
      flags.add(MapInput.Flag.BUILDS_FIRST);
    }
    // A user's check that takes a record is given one built from the map.
    rules.stream()
        .flatMap(rule -> rule.condition().leaves())
        .flatMap(
            leaf ->
                leaf instanceof Condition.Custom custom
                    ? custom.parameters().stream()
                    : Stream.empty())
        .forEach(parameter -> conversions.of(parameter.type(), ""));
    List<Conversion.Construction> constructions = conversions.constructions();
    return new MapInput(
        flags,
        shape,
        shapes.records(),
        built,
        tagging,
        subtypes,
        constructions,
        annotation.list("ignoreKeys").stream().map(String::valueOf).toList(),
        ComparedRecords.of(context.java, types, rules, constructions));
  }

  /** Returns whether the map of a type, at any depth, cannot be taken just as it is. */
  private boolean needsReading(TypeName type, List<Member> members, Set<TypeName> seen) {
    List<Member> stored = members.stream().filter(TypeFacts::isStored).toList();
    return stored.stream()
            .anyMatch(member -> !KeyAliases.of(member).isEmpty() || hasReadKeys(member.type()))
        || Stream.concat(stored.stream().map(Member::type), types.subtypes.of(type).stream())
            .map(types::innermost)
            .filter(inner -> seen.add(JavaTypes.raw(inner)))
            .anyMatch(
                inner -> isRead(inner) || needsReading(inner, types.membersToCheck(inner), seen));
  }

  private boolean hasReadKeys(TypeName declared) {
    TypeName type = Holder.held(declared);
    return JavaTypes.raw(type).equals(ClassName.get(Map.class))
        && shapes.parserOf(JavaTypes.argument(type, 0)) != null;
  }

  private boolean isRead(TypeName type) {
    TypeElement withRules = types.withRules(type);
    Annotated own = withRules == null ? null : Annotated.find(withRules, TypedAs.class);
    return shapes.parserOf(type) != null
        || !types.untaggedSubtypes(type).isEmpty()
        || (withRules != null
            && own != null
            && (ATTRIBUTES.stream()
                    .anyMatch(attribute -> own.get(attribute.getKey(), Boolean.class, false))
                || RuleText.uses(context, withRules, RuleNode.Slot.class::isInstance)));
  }

  private Set<MapInput.Flag> attributes(boolean isCommand) {
    Set<MapInput.Flag> flags = EnumSet.noneOf(MapInput.Flag.class);
    for (Map.Entry<String, MapInput.Flag> attribute : ATTRIBUTES) {
      if (annotation.get(attribute.getKey(), Boolean.class, false)) {
        flags.add(attribute.getValue());
        if (isCommand) {
          context.error(
              annotation.site(attribute.getKey()),
              RuleFault.MAP_SETTING_ON_COMMAND.message(attribute.getKey()));
        }
      }
    }
    for (String setting : isCommand ? List.of("ignoreKeys", "inherit") : List.<String>of()) {
      if (annotation.value(setting) != null) {
        context.error(annotation.site(setting), RuleFault.TYPE_SETTING_ON_COMMAND.message(setting));
      }
    }
    if (annotation.get("inherit", Boolean.class, false)) {
      flags.add(MapInput.Flag.INHERITS);
    }
    return flags;
  }

  private @Nullable Tagging tagging(RulesBinder.Subject subject) {
    if (annotation.text("tag").isEmpty()) {
      // A tag may come from a sealed supertype, and any fault in it is reported there.
      return annotation.element().getKind() == ElementKind.INTERFACE
          ? types.subtypes.tagging(subject.type())
          : null;
    }
    Tagging tagging = types.subtypes.tagging(subject.type());
    if (tagging == null
        || tagging.subtypes().isEmpty()
        || subject.built() != null
        || annotation.element().getKind() != ElementKind.INTERFACE) {
      context.error(annotation.site("tag"), RuleFault.TAG_WITHOUT_SUBTYPES.message());
      return null;
    }
    Map<String, TypeName> byName = new HashMap<>();
    for (TypeName subtype : tagging.subtypes()) {
      TypeName other = byName.put(Subtypes.nameOf(subtype), subtype);
      if (other != null) {
        context.error(
            annotation.site("tag"),
            RuleFault.AMBIGUOUS_TAG.message(JavaTypes.show(other), JavaTypes.show(subtype)));
      }
    }
    return tagging;
  }

  private Conversion subtype(TypeName subtype) {
    Conversion conversion =
        subtype instanceof ClassName name
            ? conversions.record(name)
            : new Conversion.Instance(subtype, null);
    if (conversion instanceof Conversion.Instance) {
      context.error(
          annotation.site("tag"), RuleFault.SUBTYPE_NOT_BUILDABLE.message(JavaTypes.show(subtype)));
    }
    return conversion;
  }

  /** A user's constructor may rely on the rules, so they must be checked before it is called. */
  private boolean hasOwnConstructor(ClassName record) {
    boolean generated =
        types.isGenerated(record)
            || (annotation.element() instanceof TypeElement source
                && Names.generated(ClassName.get(source), "Record").equals(record));
    TypeElement element = generated ? null : context.java.element(record);
    return element != null
        && ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
            .anyMatch(
                constructor -> context.elements.getOrigin(constructor) == Elements.Origin.EXPLICIT);
  }
}
