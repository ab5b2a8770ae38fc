package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.Readers;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.model.Constants;
import dev.metasyntax.processor.common.model.Holder;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.PathStep;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Binds the default of a rule, and checks that it keeps the rule and fits the type. */
final class DefaultValues {
  private final SpecSite spec;
  private final TypeFacts types;

  private final ShapeBinder shapes;
  private final Set<List<PathStep>> defaulted = new HashSet<>();

  DefaultValues(SpecSite spec, TypeFacts types, ShapeBinder shapes) {
    this.spec = spec;
    this.types = types;

    this.shapes = shapes;
  }

  /** Returns the default, or null after a complaint. */
  @Nullable Argument bind(
      RuleNode.Arg given,
      Arguments arguments,
      Paths.Bound path,
      Condition condition,
      boolean optional) {
    TypeName type = path.enforcedType();
    Argument argument = arguments.bind(given, SiblingScopes.none(), Holder.held(type));
    if (argument == null) {
      return null;
    }
    if (path.steps().get(path.steps().size() - 1).way() != PathStep.Way.KEY
        || !defaulted.add(path.steps())) {
      spec.error(given.span(), RuleFault.DEFAULT_WITHOUT_KEY.message());
      return null;
    }
    if (path.steps().stream()
        .anyMatch(step -> step.way() == PathStep.Way.SUBTYPE && step.tagging() == null)) {
      spec.warning(
          given.span(), RuleFault.DEFAULT_WITHOUT_TAG.message(PathStep.show(path.steps())));
    }
    if (argument instanceof Argument.Literal literal && literal.value() instanceof String text) {
      SlotParser slot = condition.slotParser().orElse(null);
      ClassName parser = shapes.parserOf(Holder.held(type));
      if (slot != null && (!slot.keepsText() || slot.reader() != null)) {
        return bySlot(slot, text, given, path, condition);
      } else if (parser != null) {
        return new Argument.Parsed(parser, false, text);
      }
    }
    argument = withScale(argument, given, type);
    Argument fitted = CustomChecks.fit(argument, type, types, spec.context().java);
    fitted =
        fitted == null && argument instanceof Argument.Literal literal
            ? read(literal, Holder.held(type))
            : fitted;
    Argument value = fitted == null ? argument : fitted;
    boolean keeps =
        (optional && value instanceof Argument.Literal literal && literal.value() == null)
            || keeps(value, condition);
    // For 'soon' as a Duration, say that it does not fit the type, not that it breaks ge('1s').
    boolean unread =
        fitted == null
            && shapes.readerOf(types.innermost(type)) != null
            && !types.innermost(type).box().isBoxedPrimitive();
    if (!keeps || fitted == null) {
      spec.error(
          given.span(),
          RuleFault.BAD_KEY_DEFAULT.message(
              PathStep.show(path.steps()),
              keeps || unread
                  ? "does not fit its type, " + JavaTypes.show(type)
                  : "breaks its own rule: it is expected " + condition.phrase()));
    }
    return fitted;
  }

  /** Text for a slot of one built-in type is checked now; any other when the validator loads. */
  private @Nullable Argument bySlot(
      SlotParser slot, String text, RuleNode.Arg given, Paths.Bound path, Condition condition) {
    Reader.BuiltIn reader = slot.reader();
    if (reader == null) {
      return new Argument.Parsed(slot.parser(), true, text);
    }
    Argument read = new Argument.Read(reader, null, slot.type(), text);
    if (Constants.check(reader, text) == 0 && keeps(read, condition)) {
      return read;
    }
    spec.error(
        given.span(),
        RuleFault.BAD_KEY_DEFAULT.message(
            PathStep.show(path.steps()),
            "breaks its own rule: it is expected " + condition.phrase()));
    return null;
  }

  /** To a {@code BigDecimal}, 1.00 is not 1, so its default keeps the digits that were written. */
  private Argument withScale(Argument argument, RuleNode.Arg given, TypeName type) {
    if (!(argument instanceof Argument.Literal literal)
        || !types.innermost(type).equals(ClassName.get(BigDecimal.class))) {
      return argument;
    } else if (given instanceof RuleNode.Items items && literal.value() instanceof List<?> values) {
      List<@Nullable Object> scaled = new ArrayList<>();
      for (int i = 0; i < values.size(); i++) {
        scaled.add(written(items.items().get(i), values.get(i)));
      }
      return new Argument.Literal(scaled, literal.shown());
    }
    return new Argument.Literal(written(given, literal.value()), literal.shown());
  }

  private static @Nullable Object written(RuleNode.Arg given, @Nullable Object bound) {
    return given instanceof RuleNode.Value node
            && node.value() instanceof BigDecimal exact
            && exact.scale() > 0
        ? exact
        : bound;
  }

  private boolean keeps(Argument value, Condition condition) {
    if (value instanceof Argument.Literal literal) {
      return Satisfiability.allows(condition, literal.value());
    }
    if (value instanceof Argument.Read read) {
      // What a user's converter makes of the text is known only at run time.
      return read.converter() != null
          || !(read.reader() instanceof Reader.BuiltIn builtIn)
          || Satisfiability.allows(
              condition, Constants.value(builtIn, read.shown()), types.kinds(read.type()));
    }
    Set<Kind> kinds =
        value instanceof Argument.ReadList ? Set.of(Kind.ARRAY) : Comparisons.kindsOf(value);
    return !Collections.disjoint(Satisfiability.possible(condition), kinds);
  }

  /** Reads quoted text, or a list of it, as a slot of the type would; or else returns null. */
  private @Nullable Argument read(Argument.Literal literal, TypeName type) {
    TypeName element = types.element(type);
    if (!(literal.value() instanceof List<?> texts) || element == null) {
      return read(literal.value(), type);
    }
    List<Argument.Read> items =
        texts.stream().map(text -> read(text, element)).filter(Objects::nonNull).toList();
    return items.size() == texts.size() ? new Argument.ReadList(items, literal.shown()) : null;
  }

  private Argument.@Nullable Read read(@Nullable Object value, TypeName type) {
    // A number has a literal of its own, so quotes round one are a mistake.
    if (!(value instanceof String text) || spec.context().java.isA(type.box(), Number.class)) {
      return null;
    }
    Readers.Typed typed = shapes.readerOf(type);
    Reader reader = typed == null ? null : typed.reader();
    boolean fits =
        reader instanceof Reader.BuiltIn builtIn
            ? Constants.check(builtIn, text) == 0
            : reader instanceof Reader.Custom custom && matches(custom.pattern(), text);
    return fits && typed != null
        ? new Argument.Read(typed.reader(), typed.converter(), type, text)
        : null;
  }

  private static boolean matches(String pattern, String text) {
    try {
      return Pattern.matches(pattern, text);
    } catch (PatternSyntaxException e) {
      // The definition has been complained about already.
      return true;
    }
  }
}
