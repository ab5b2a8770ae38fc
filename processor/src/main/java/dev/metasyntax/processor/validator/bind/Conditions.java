package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Nearest;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Binds the checks of one rule. */
final class Conditions {
  /** The checks that are written in terms of those in the table. */
  private static final List<String> COMPOSED =
      List.of(
          "within",
          "port",
          "a",
          "type",
          "instance",
          "instanceof",
          "element",
          "size",
          "atLeastOne",
          "atMostOne",
          "exactlyOne",
          WrittenRule.SECRET);

  private final SpecSite spec;
  private final Vocabulary vocabulary;
  private final Arguments arguments;
  private final TypeFacts types;
  private final SiblingScopes.Scope scope;
  private final Arguments.Siblings siblings;
  private final TypeName valueType;

  /** Each check that must be able to hold for its rule to make sense, and where it stands. */
  final Map<RuleNode.Call, Condition> demands = new LinkedHashMap<>();

  /** The other checks, such as the {@code nil} of {@code !nil}. */
  final Map<RuleNode.Call, Condition> denials = new LinkedHashMap<>();

  Conditions(
      SpecSite spec,
      Vocabulary vocabulary,
      Arguments arguments,
      TypeFacts types,
      SiblingScopes.Scope scope,
      TypeName valueType) {
    this.spec = spec;
    this.vocabulary = vocabulary;
    this.arguments = arguments;
    this.types = types;
    this.scope = scope;
    this.siblings = scope.beside();
    this.valueType = valueType;
  }

  /**
   * Returns the condition of a whole rule, or null after a complaint.
   *
   * @param slots binds a slot, or returns null after a complaint
   */
  @Nullable Condition bind(
      RuleNode.Expr checks, Function<RuleNode.Slot, @Nullable SlotParser> slots) {
    List<Condition> all = new ArrayList<>();
    boolean isSound = true;
    for (RuleNode.Expr expr : checks.conjuncts()) {
      Condition condition;
      if (expr instanceof RuleNode.Slot slot) {
        SlotParser parser = slots.apply(slot);
        condition = parser == null ? null : valueChecks().slot(parser);
      } else {
        condition =
            isUniqueBy(expr) ? propertyChecks().uniqueBy((RuleNode.Call) expr) : bind(expr, false);
      }
      isSound &= condition != null;
      if (condition != null) {
        // Text is read before the other checks, wherever the slot stands.
        all.add(condition instanceof Condition.Slot ? 0 : all.size(), condition);
      }
    }
    return isSound ? Condition.Join.of(true, all) : null;
  }

  private boolean isUniqueBy(RuleNode.Expr expr) {
    return expr instanceof RuleNode.Call call
        && BuiltInCheck.UNIQUE.names().contains(call.name())
        && !call.arguments().isEmpty()
        && !vocabulary.checks().containsKey(call.name());
  }

  private Comparisons comparisons() {
    return new Comparisons(spec, arguments, types, siblings, valueType);
  }

  private ValueChecks valueChecks() {
    return new ValueChecks(spec, types, valueType);
  }

  private PropertyChecks propertyChecks() {
    return new PropertyChecks(spec, arguments, types, scope);
  }

  private @Nullable Condition bind(RuleNode.Expr expr, boolean negated) {
    if (expr instanceof RuleNode.Slot || isUniqueBy(expr)) {
      spec.error(expr.span(), RuleFault.CHECK_MUST_HOLD.message(expr.span().in(spec.text())));
      return null;
    }
    if (expr instanceof RuleNode.Join join) {
      List<Condition> operands =
          join.operands().stream()
              .map(operand -> bind(operand, negated))
              .filter(Objects::nonNull)
              .toList();
      return operands.size() < join.operands().size()
          ? null
          : Condition.Join.of(join.all(), operands);
    }
    if (expr instanceof RuleNode.Not not) {
      Condition operand = bind(not.operand(), !negated);
      return operand == null ? null : new Condition.Not(operand);
    }
    Condition condition = call((RuleNode.Call) expr);
    if (condition != null) {
      (!negated || isAboutContent(condition) ? demands : denials)
          .put((RuleNode.Call) expr, condition);
    }
    return condition;
  }

  /** {@code !nan} on an int only repeats the type; {@code !matches} on a URI forbids nothing. */
  private static boolean isAboutContent(Condition call) {
    return !Satisfiability.allowsMissing(call)
        && call.leaves()
            .allMatch(
                leaf ->
                    leaf instanceof Condition.Custom
                        || leaf instanceof Condition.Size
                        || (leaf instanceof Condition.BuiltIn builtIn
                            && (builtIn.argument() != null
                                || builtIn.check().has(BuiltInCheck.Trait.FORMAT)
                                || builtIn.check().has(BuiltInCheck.Trait.CLOCK)
                                || builtIn.check() == BuiltInCheck.UNIQUE)));
  }

  private @Nullable Condition call(RuleNode.Call call) {
    String name = call.name();
    ExecutableElement custom = vocabulary.checks().get(name);
    BuiltInCheck check = BuiltInCheck.named(name).orElse(null);
    if (custom != null) {
      List<Argument> bound = bindAll(call.arguments());
      int wanted = custom.getParameters().size() - 1;
      TypeName context = ContextTypes.of(spec.site().element());
      boolean takesContext =
          context != null
              && wanted > call.arguments().size()
              && spec.context()
                  .java
                  .isAssignable(
                      context,
                      JavaTypes.raw(TypeName.get(custom.getParameters().get(wanted).asType())));
      return bound == null || !hasArguments(call, takesContext ? wanted - 1 : wanted)
          ? null
          : new CustomChecks(spec, types).bind(call, custom, bound, valueType);
    } else if (check == BuiltInCheck.URL) {
      return url(call);
    } else if (check == BuiltInCheck.REQUIRED) {
      return hasArguments(call, 0) ? valueChecks().required() : null;
    } else if (check == BuiltInCheck.REQUIRED_IF && call.arguments().size() > 1) {
      return propertyChecks().requiredIf(call);
    } else if (check != null) {
      return switch (check.takes()) {
        case NOTHING -> hasArguments(call, 0) ? new Condition.BuiltIn(check, null) : null;
        case LIST -> comparisons().overList(call, check);
        default ->
            hasArguments(call, 1) ? comparisons().binary(check, call.arguments().get(0)) : null;
      };
    } else if (COMPOSED.contains(name)) {
      return composed(call);
    }
    List<String> near = new ArrayList<>(vocabulary.checks().keySet());
    Arrays.stream(BuiltInCheck.values()).forEach(each -> near.addAll(each.names()));
    near.addAll(COMPOSED);
    String hint = CheckHints.hint(name).orElseGet(() -> Nearest.hint(name, near));
    spec.error(
        call.nameSpan(),
        RuleFault.UNKNOWN_CHECK.message(
            name,
            hint.isEmpty()
                ? "; to write your own, annotate a static method with @CustomCheck"
                : hint));
    return null;
  }

  private @Nullable Condition url(RuleNode.Call call) {
    boolean onUri = spec.context().java.isA(valueType, URI.class);
    if (call.arguments().isEmpty()) {
      return new Condition.BuiltIn(onUri ? BuiltInCheck.URI : BuiltInCheck.URL, null);
    }
    List<String> schemes = new ArrayList<>();
    for (RuleNode.Arg node : call.arguments()) {
      if (!(arguments.bind(node, siblings, valueType) instanceof Argument.Literal literal
          && literal.value() instanceof String scheme
          && scheme.matches("[A-Za-z][A-Za-z0-9+.-]*"))) {
        spec.error(node.span(), RuleFault.BAD_URL_SCHEME.message());
        return null;
      }
      schemes.add(scheme);
    }
    return new Condition.BuiltIn(
        onUri ? BuiltInCheck.URI_OF : BuiltInCheck.URL_OF,
        new Argument.Literal(schemes, String.join(", ", schemes)));
  }

  private boolean hasArguments(RuleNode.Call call, int count) {
    if (call.arguments().size() != count && count >= 0) {
      String wanted = count == 0 ? "no argument" : count == 1 ? "1 argument" : count + " arguments";
      spec.error(
          call.span(),
          RuleFault.CHECK_ARGUMENT_COUNT.message(call.name(), wanted, call.arguments().size()));
    }
    return call.arguments().size() == count;
  }

  private @Nullable List<Argument> bindAll(List<RuleNode.Arg> nodes) {
    List<Argument> bound =
        nodes.stream()
            .map(node -> arguments.bind(node, siblings, valueType))
            .filter(Objects::nonNull)
            .toList();
    return bound.size() < nodes.size() ? null : bound;
  }

  private @Nullable Condition composed(RuleNode.Call call) {
    return switch (call.name()) {
      case "element" ->
          hasArguments(call, 0) ? typeChecks().instance("org.w3c.dom.Element", call.span()) : null;
      case "size" -> {
        List<Argument> bounds = bindAll(call.arguments());
        yield bounds == null ? null : valueChecks().size(call, bounds);
      }
      case "atLeastOne", "atMostOne", "exactlyOne" -> propertyChecks().count(call);
      case WrittenRule.SECRET -> {
        // One that stands where it may has been taken out of the rule.
        if (hasArguments(call, 0)) {
          spec.error(call.span(), RuleFault.CHECK_MUST_HOLD.message(call.name()));
        }
        yield null;
      }
      case "port" -> hasArguments(call, 0) ? Comparisons.port() : null;
      case "within" -> hasArguments(call, 2) ? comparisons().within(call) : null;
      case "instance", "instanceof" -> hasArguments(call, 1) ? typeChecks().instance(call) : null;
      default -> hasArguments(call, 1) ? typeChecks().typeOf(call) : null;
    };
  }

  private TypeChecks typeChecks() {
    return new TypeChecks(spec, arguments, types, valueType);
  }
}
