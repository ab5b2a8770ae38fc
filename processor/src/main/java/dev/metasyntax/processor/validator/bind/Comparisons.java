package dev.metasyntax.processor.validator.bind;

import com.palantir.javapoet.TypeName;
import dev.metasyntax.Message;
import dev.metasyntax.processor.common.bind.JavaTypes;
import dev.metasyntax.processor.common.bind.SpecSite;
import dev.metasyntax.processor.common.syntax.Span;
import dev.metasyntax.processor.diagnostic.RuleFault;
import dev.metasyntax.processor.diagnostic.TypeFault;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.Satisfiability;
import dev.metasyntax.processor.validator.syntax.RuleNode;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Binds the checks that compare a value with an argument, such as {@code gt(18)} or {@code oneOf(1,
 * 2)}.
 */
record Comparisons(
    SpecSite spec,
    Arguments arguments,
    TypeFacts types,
    Arguments.Siblings siblings,
    TypeName valueType) {
  @Nullable Condition binary(BuiltInCheck check, RuleNode.Arg node) {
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
    List<Object> shown = operands.stream().map(Comparisons::shownArgument).toList();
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

  static Condition port() {
    return new Condition.Join(
        true,
        List.of(
            new Condition.BuiltIn(BuiltInCheck.INTEGER, null),
            new Condition.BuiltIn(BuiltInCheck.GE, new Argument.Literal(1L, "1")),
            new Condition.BuiltIn(BuiltInCheck.LE, new Argument.Literal(65535L, "65535"))),
        Message.of("rule.port"));
  }

  @Nullable Condition within(RuleNode.Call call) {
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
