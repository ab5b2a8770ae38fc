package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.bind.ContextTypes;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.bind.Vocabulary;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.model.SlotParser;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import dev.metasyntax.scan.value.Nearest;
import java.net.URI;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Date;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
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

  private ValueChecks valueChecks() {
    return new ValueChecks(spec, types, valueType);
  }

  private PropertyChecks propertyChecks() {
    return new PropertyChecks(spec, arguments, scope);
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
      return propertyChecks()
          .requiredIf(
              call, type -> new Conditions(spec, vocabulary, arguments, types, scope, type));
    } else if (check != null) {
      return switch (check.takes()) {
        case NOTHING -> hasArguments(call, 0) ? new Condition.BuiltIn(check, null) : null;
        case LIST -> overList(call, check);
        default -> hasArguments(call, 1) ? binary(check, call.arguments().get(0)) : null;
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

  private @Nullable Condition binary(BuiltInCheck check, RuleNode.Arg node) {
    Argument argument = arguments.bind(node, siblings, valueType);
    if (argument == null) {
      return null;
    }
    if (check == BuiltInCheck.EQUAL && spec.context().java.isEnum(valueType)) {
      argument = arguments.asConstant(argument, valueType, node.span());
      if (argument == null) {
        return null;
      }
    }
    Set<Kind> own = types.kinds(valueType);
    if (check.takes() == BuiltInCheck.Takes.ORDERED
        || (check == BuiltInCheck.EQUAL
            && !own.contains(Kind.STRING)
            && (own.contains(Kind.DATE) || own.contains(Kind.DURATION)))) {
      argument = Arguments.asTime(argument);
    }
    Set<Kind> kinds = kindsOf(argument);
    boolean isNumber = !Collections.disjoint(kinds, Kind.numbers());
    String wanted =
        switch (check.takes()) {
          case ORDERED ->
              isNumber || kinds.contains(Kind.DATE) || kinds.contains(Kind.DURATION)
                  ? null
                  : "a number, a date such as '2024-01-15' or a duration such as '1h'";
          case SIBLING ->
              argument instanceof Argument.Sibling
                  ? null
                  : "the name of a property beside this one";
          case NUMBER -> isNumber ? null : "a number";
          case MAP -> kinds.contains(Kind.OBJECT) ? null : "a map: a property or a constant";
          case PATTERN ->
              (argument instanceof Argument.Literal && kinds.contains(Kind.STRING))
                      || (argument instanceof Argument.Constant
                          && kinds.equals(Set.of(Kind.REGEXP)))
                  ? null
                  : "a quoted regex, or a constant Pattern";
          default -> null;
        };
    if (wanted == null && argument instanceof Argument.Literal literal) {
      wanted = dateWanted(literal.value());
    }
    if (wanted != null) {
      spec.error(node.span(), RuleFault.CHECK_ARGUMENT_TYPE.message(check.names().get(0), wanted));
      return null;
    }
    return check == BuiltInCheck.MATCHES && argument instanceof Argument.Literal regex
        ? matches(regex, node.span())
        : new Condition.BuiltIn(check, argument);
  }

  /** A local time has no order with a point on the time line, so such a check could never hold. */
  private @Nullable String dateWanted(@Nullable Object literal) {
    JavaTypes java = spec.context().java;
    if (literal instanceof Instant && java.isA(valueType, LocalDateTime.class)) {
      return "a date without an offset here, since a LocalDateTime has none";
    }
    boolean onTimeLine =
        Stream.of(Instant.class, OffsetDateTime.class, ZonedDateTime.class, Date.class)
            .anyMatch(type -> java.isA(valueType, type));
    return literal instanceof LocalDateTime && onTimeLine
        ? "a time with an offset here, such as '2024-01-15T10:00:00Z'"
        : null;
  }

  static Set<Kind> kindsOf(Argument argument) {
    if (argument instanceof Argument.Literal literal) {
      return Set.of(Satisfiability.kindOf(literal.value()));
    }
    return argument instanceof Argument.Sibling sibling
        ? sibling.kinds()
        : ((Argument.Constant) argument).kinds();
  }

  private @Nullable Condition matches(Argument.Literal regex, Span span) {
    try {
      return new Condition.BuiltIn(
          BuiltInCheck.MATCHES,
          new Argument.Literal(Pattern.compile(String.valueOf(regex.value())), regex.shown()));
    } catch (PatternSyntaxException e) {
      spec.error(span, TypeFault.BAD_REGEX.message(e.getDescription()));
      return null;
    }
  }

  /** A list that is written out becomes one plain comparison for each item. */
  @Nullable Condition overList(RuleNode.Call call, BuiltInCheck check) {
    List<RuleNode.Arg> items = call.arguments();
    if (items.size() == 1 && items.get(0) instanceof RuleNode.Items list) {
      items = list.items();
    } else if (items.size() == 1) {
      Argument only = arguments.bind(items.get(0), siblings, valueType);
      if (only == null || kindsOf(only).contains(Kind.ARRAY) || kindsOf(only).contains(Kind.ARGS)) {
        return only == null ? null : new Condition.BuiltIn(check, only);
      }
    }
    if (items.isEmpty()) {
      spec.error(call.span(), RuleFault.CHECK_WITHOUT_VALUES.message(call.name()));
      return null;
    }
    BuiltInCheck each =
        check == BuiltInCheck.ONE_OF
            ? BuiltInCheck.EQUAL
            : check == BuiltInCheck.MAXIMUM ? BuiltInCheck.GE : BuiltInCheck.LE;
    List<Condition> operands =
        items.stream().map(item -> binary(each, item)).filter(Objects::nonNull).toList();
    if (operands.size() < items.size()) {
      return null;
    }
    if (check != BuiltInCheck.ONE_OF
        && call.arguments().size() == 1
        && items.equals(call.arguments())) {
      warnOfOneBound(call, check);
    }
    List<Object> shown = operands.stream().map(Conditions::shownArgument).toList();
    return new Condition.Join(
        check != BuiltInCheck.ONE_OF, operands, Message.of(check.code(), shown));
  }

  /** These two compare with a list; JSON Schema has the same names for the opposite bounds. */
  private void warnOfOneBound(RuleNode.Call call, BuiltInCheck check) {
    String bound = call.arguments().get(0).span().in(spec.text());
    boolean isMinimum = check == BuiltInCheck.MINIMUM;
    spec.warning(
        call.span(),
        RuleFault.REVERSED_BOUND.message(isMinimum ? "most " : "least ", bound, call.name()));
  }

  private static Object shownArgument(Condition condition) {
    return Objects.requireNonNull(((Condition.BuiltIn) condition).argument()).inMessage();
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
      case "port" -> hasArguments(call, 0) ? port() : null;
      case "within" -> hasArguments(call, 2) ? within(call) : null;
      case "instance", "instanceof" -> hasArguments(call, 1) ? typeChecks().instance(call) : null;
      default -> hasArguments(call, 1) ? typeChecks().typeOf(call) : null;
    };
  }

  private TypeChecks typeChecks() {
    return new TypeChecks(spec, arguments, types, valueType);
  }

  private static Condition port() {
    return new Condition.Join(
        true,
        List.of(
            new Condition.BuiltIn(BuiltInCheck.INTEGER, null),
            new Condition.BuiltIn(BuiltInCheck.GE, new Argument.Literal(1L, "1")),
            new Condition.BuiltIn(BuiltInCheck.LE, new Argument.Literal(65535L, "65535"))),
        Message.of("rule.port"));
  }

  private @Nullable Condition within(RuleNode.Call call) {
    Condition low = binary(BuiltInCheck.GE, call.arguments().get(0));
    Condition high = binary(BuiltInCheck.LE, call.arguments().get(1));
    return low == null || high == null
        ? null
        : new Condition.Join(
            true,
            List.of(low, high),
            Message.of("rule.within", shownArgument(low), shownArgument(high)));
  }
}
