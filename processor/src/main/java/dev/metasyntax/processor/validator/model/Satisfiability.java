package dev.metasyntax.processor.validator.model;

import dev.metasyntax.Message;
import dev.metasyntax.scan.Formats;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Order;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds what can satisfy a condition, by running the runtime's checks on values that stand for all
 * values: some of each kind, and those round each of the condition's own literals.
 */
public final class Satisfiability {
  /**
   * A value, which is {@code standsForMany} if it stands for others that a check could tell from
   * it.
   */
  private record Witness(Kind kind, @Nullable Object value, boolean standsForMany) {}

  private enum Truth {
    NO,
    MAYBE,
    YES;

    static Truth of(boolean holds) {
      return holds ? YES : NO;
    }
  }

  /** What a typed value has where a map has an absent key or a null: it counts as both. */
  private static final Witness TYPED_NULL = new Witness(Kind.NULL, null, false);

  private static final List<Witness> USUAL =
      List.of(
          new Witness(Kind.ABSENT, Data.ABSENT, false),
          new Witness(Kind.NULL, null, false),
          new Witness(Kind.STRING, "", false),
          new Witness(Kind.STRING, "\uFFFF", true),
          new Witness(Kind.CHAR, '\uFFFF', true),
          new Witness(Kind.BOOLEAN, true, false),
          new Witness(Kind.BOOLEAN, false, false),
          new Witness(Kind.NOT_FINITE, Double.NaN, false),
          new Witness(Kind.NOT_FINITE, Double.POSITIVE_INFINITY, false),
          new Witness(Kind.NOT_FINITE, Double.NEGATIVE_INFINITY, false),
          new Witness(Kind.ARRAY, List.of(), false),
          new Witness(Kind.ARRAY, List.of(Data.ABSENT), true),
          new Witness(Kind.ARGS, new Object[0], false),
          new Witness(Kind.ARGS, new Object[1], true),
          new Witness(Kind.OBJECT, Map.of(), false),
          new Witness(Kind.OBJECT, Map.of("", ""), true),
          new Witness(Kind.DATE, Instant.EPOCH, true),
          new Witness(Kind.DURATION, Duration.ZERO, true),
          new Witness(Kind.REGEXP, Pattern.compile(""), true),
          new Witness(Kind.ERROR, new Exception(), true),
          new Witness(Kind.FUNCTION, (Runnable) () -> {}, true),
          new Witness(Kind.SYMBOL, Kind.SYMBOL, true),
          new Witness(Kind.OTHER, Locale.ROOT, true));

  private static final Set<Kind> SIZED = Set.of(Kind.STRING, Kind.ARRAY, Kind.ARGS, Kind.OBJECT);

  private Satisfiability() {}

  /** Returns the kinds that may have a value for which a condition holds. */
  public static Set<Kind> possible(Condition condition) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    for (Witness witness : witnesses(condition)) {
      if (!kinds.contains(witness.kind()) && truth(condition, witness) != Truth.NO) {
        kinds.add(witness.kind());
      }
    }
    return kinds;
  }

  /** Returns whether a condition may hold for a typed null or an empty optional. */
  public static boolean allowsMissing(Condition condition) {
    return truth(condition, TYPED_NULL) != Truth.NO;
  }

  /** Returns whether a condition may hold for one value. */
  public static boolean allows(Condition condition, @Nullable Object value) {
    return truth(condition, new Witness(kindOf(value), value, false)) != Truth.NO;
  }

  /** The same for a value that is no literal, given the kinds of its class. */
  public static boolean allows(Condition condition, Object value, Set<Kind> kinds) {
    return kinds.stream()
        .anyMatch(kind -> truth(condition, new Witness(kind, value, false)) != Truth.NO);
  }

  /** Returns whether a condition may hold for some string. */
  public static boolean allowsText(Condition condition) {
    return witnesses(condition).stream()
        .anyMatch(w -> w.kind() == Kind.STRING && truth(condition, w) != Truth.NO);
  }

  /**
   * Returns what to say of text, if a condition refuses all text and wants what text could be read
   * as: a number, a boolean, a date or a duration. Otherwise it returns null.
   */
  public static @Nullable Message expectedOfText(Condition condition) {
    Set<Kind> kinds = possible(condition);
    kinds.retainAll(Kind.present());
    Set<Kind> readable = EnumSet.of(Kind.BOOLEAN, Kind.DATE, Kind.DURATION);
    readable.addAll(Kind.numbers());
    if (kinds.isEmpty() || condition instanceof Condition.Slot || !readable.containsAll(kinds)) {
      return null;
    }
    // "To be at least 1, but it is text" would not say that a number is wanted.
    Message expected = condition.expected();
    if (condition.uses(check -> check.takes() == BuiltInCheck.Takes.ORDERED)) {
      if (Kind.numbers().containsAll(kinds)) {
        expected = Message.of("rule.number");
      } else if (kinds.size() == 1) {
        expected = Message.of(kinds.contains(Kind.DATE) ? "rule.date" : "rule.duration");
      }
    }
    return Message.of("rule.text-given", expected);
  }

  /** Returns the kind of a literal. */
  public static Kind kindOf(@Nullable Object value) {
    if (value instanceof Number) {
      return Checks.isInteger(value)
          ? Kind.INTEGER
          : Checks.isFinite(value) ? Kind.FRACTION : Kind.NOT_FINITE;
    } else if (value == null || value instanceof String) {
      return value == null ? Kind.NULL : Kind.STRING;
    } else if (value instanceof Boolean || value instanceof List<?>) {
      return value instanceof Boolean ? Kind.BOOLEAN : Kind.ARRAY;
    }
    return value instanceof Duration
        ? Kind.DURATION
        : value instanceof Temporal ? Kind.DATE : Kind.OTHER;
  }

  private static List<Witness> witnesses(Condition condition) {
    List<Witness> witnesses = new ArrayList<>(USUAL);
    TreeSet<BigDecimal> marks = new TreeSet<>(Set.of(BigDecimal.ZERO));
    for (Condition leaf : condition.leaves().toList()) {
      if (leaf instanceof Condition.BuiltIn builtIn
          && builtIn.check().takes() != BuiltInCheck.Takes.SCHEMES
          && builtIn.argument() instanceof Argument.Literal literal) {
        if (literal.value() instanceof Number number && Checks.isFinite(number)) {
          marks.add(Order.exact(number));
        } else {
          witnesses.add(new Witness(kindOf(literal.value()), literal.value(), false));
        }
      }
    }
    TreeSet<BigDecimal> numbers = new TreeSet<>(marks);
    for (BigDecimal mark : marks) {
      for (int offset = -2; offset <= 2; offset++) {
        numbers.add(mark.setScale(0, RoundingMode.FLOOR).add(BigDecimal.valueOf(offset)));
      }
    }
    for (BigDecimal number : numbers) {
      BigDecimal next =
          Objects.requireNonNullElse(numbers.higher(number), number.add(BigDecimal.ONE));
      for (BigDecimal each : List.of(number, number.add(next).multiply(new BigDecimal("0.5")))) {
        witnesses.add(new Witness(kindOf(each), each, true));
        if (kindOf(each) == Kind.INTEGER) {
          witnesses.add(new Witness(Kind.BIGINT, each.toBigInteger(), true));
        }
      }
    }
    return witnesses;
  }

  private static Truth truth(Condition condition, Witness witness) {
    if (condition instanceof Condition.Join join) {
      Truth result = Truth.of(join.all());
      for (Condition operand : join.operands()) {
        Truth truth = truth(operand, witness);
        if (truth == Truth.of(!join.all())) {
          return truth;
        }
        result = truth == Truth.MAYBE ? truth : result;
      }
      return result;
    } else if (condition instanceof Condition.Not not) {
      Truth truth = truth(not.operand(), witness);
      return truth == Truth.MAYBE ? truth : Truth.of(truth == Truth.NO);
    } else if (condition instanceof Condition.BuiltIn builtIn) {
      return truth(builtIn.check(), builtIn.argument(), witness);
    } else if (condition instanceof Condition.Size size) {
      boolean holds = Formats.hasSize(witness.value(), size.min(), size.max());
      return witness.standsForMany() ? maybeOn(SIZED, witness) : Truth.of(holds);
    } else if (condition instanceof Condition.RequiredIf) {
      return truth(BuiltInCheck.REQUIRED_IF, null, witness);
    } else if (condition instanceof Condition.Count count) {
      return witness.kind() == Kind.OBJECT ? Truth.MAYBE : Truth.of(count.min() == 0);
    } else if (condition instanceof Condition.UniqueBy unique) {
      return maybeOn(unique.kinds(), witness);
    } else if (condition instanceof Condition.Slot slot) {
      return truth(slot.fits(), witness) == Truth.NO ? Truth.NO : Truth.MAYBE;
    }
    return maybeOn(
        condition instanceof Condition.Custom custom
            ? custom.kinds()
            : ((Condition.Instance) condition).kinds(),
        witness);
  }

  private static Truth maybeOn(Set<Kind> kinds, Witness witness) {
    return kinds.contains(witness.kind()) ? Truth.MAYBE : Truth.NO;
  }

  @SuppressWarnings("ReferenceEquality") // TYPED_NULL equals a map's null, but is not it.
  private static Truth truth(BuiltInCheck check, @Nullable Argument argument, Witness witness) {
    if (witness == TYPED_NULL
        && (check == BuiltInCheck.DEFINED || check == BuiltInCheck.UNDEFINED)) {
      return Truth.of(check == BuiltInCheck.UNDEFINED);
    }
    if (check == BuiltInCheck.REQUIRED_IF) {
      return Checks.isMissing(witness.value()) ? Truth.MAYBE : Truth.YES;
    }
    if (check.has(BuiltInCheck.Trait.CLOCK)) {
      return maybeOn(Set.of(Kind.DATE), witness);
    }
    if (argument != null && !(argument instanceof Argument.Literal)) {
      return maybeOn(
          partners(
              check,
              argument instanceof Argument.Sibling sibling
                  ? sibling.kinds()
                  : ((Argument.Constant) argument).kinds()),
          witness);
    }
    Object value = argument == null ? null : ((Argument.Literal) argument).value();
    Kind kind = witness.kind();
    boolean undecided =
        (check.has(BuiltInCheck.Trait.FORMAT) && kind == Kind.STRING)
            || (check.has(BuiltInCheck.Trait.ON_URI) && kind == Kind.OTHER)
            || (check == BuiltInCheck.UNIQUE && Checks.isArray(witness.value()))
            || (check == BuiltInCheck.DIVISIBLE_BY
                && Checks.isFinite(witness.value())
                && !Data.equal(value, 0)
                && (kind != Kind.FRACTION || !Checks.isInteger(value)))
            || (check == BuiltInCheck.EQUAL
                && value instanceof String
                && (kind == Kind.SYMBOL || kind == Kind.CHAR))
            || (check == BuiltInCheck.EQUAL && value instanceof List<?> && kind == Kind.ARGS)
            || (argument != null
                && kind == kindOf(value)
                && (kind == Kind.DATE || kind == Kind.DURATION));
    return witness.standsForMany() && undecided
        ? Truth.MAYBE
        : Truth.of(check.holds(witness.value(), value));
  }

  /** Returns the kinds for which a check may hold, given those of an argument of unknown value. */
  private static Set<Kind> partners(BuiltInCheck check, Set<Kind> others) {
    Set<Kind> kinds = EnumSet.noneOf(Kind.class);
    kinds.addAll(
        check.relation() != null || check == BuiltInCheck.DIVISIBLE_BY ? others : Kind.present());
    if (!Collections.disjoint(kinds, Kind.numbers())) {
      kinds.addAll(Kind.numbers());
    }
    if (check == BuiltInCheck.EQUAL || check == BuiltInCheck.ONE_OF) {
      kinds.addAll(
          kinds.contains(Kind.STRING) || kinds.contains(Kind.SYMBOL)
              ? Set.of(Kind.STRING, Kind.SYMBOL, Kind.CHAR)
              : Set.of());
    } else if (check == BuiltInCheck.HOSTED || check == BuiltInCheck.MATCHES) {
      kinds.retainAll(Set.of(Kind.STRING));
    } else {
      kinds.removeIf(
          kind ->
              !Kind.numbers().contains(kind)
                  && (check == BuiltInCheck.DIVISIBLE_BY
                      || (kind != Kind.DATE && kind != Kind.DURATION)));
    }
    return kinds;
  }
}
