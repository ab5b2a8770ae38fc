package dev.metasyntax.processor.validator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.emit.Code;
import dev.metasyntax.processor.validator.model.Argument;
import dev.metasyntax.processor.validator.model.BuiltInCheck;
import dev.metasyntax.processor.validator.model.Condition;
import dev.metasyntax.processor.validator.model.Kind;
import dev.metasyntax.processor.validator.model.Relation;
import dev.metasyntax.scan.Formats;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Order;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a condition as an expression: plain operators on primitives, the runtime's checks else.
 */
final class ConditionCode {
  private final ValidatorMembers members;
  private final Variable value;
  private final Function<Argument.Sibling, Variable> siblings;

  /** Reads a property of the value itself. */
  private final Function<Argument.Sibling, Variable> properties;

  ConditionCode(
      ValidatorMembers members,
      Variable value,
      Function<Argument.Sibling, Variable> siblings,
      Function<Argument.Sibling, Variable> properties) {
    this.properties = properties;
    this.members = members;
    this.value = value;
    this.siblings = siblings;
  }

  Expression of(Condition condition) {
    return of(condition, false);
  }

  private Expression of(Condition condition, boolean negated) {
    if (condition instanceof Condition.Join join) {
      return Expression.join(
          join.all(), join.operands().stream().map(operand -> of(operand, negated)).toList());
    } else if (condition instanceof Condition.Not not) {
      return of(not.operand(), !negated).not();
    } else if (condition instanceof Condition.Instance instance) {
      return instance.type().equals(ClassName.OBJECT)
          ? value.isPresent()
          : Expression.operand("$T.class.isInstance($L)", instance.type(), value.boxed());
    } else if (condition instanceof Condition.Custom custom) {
      return new CustomCheckCode(members, siblings, negated).call(custom, value);
    } else if (condition instanceof Condition.Size size) {
      return Expression.operand(
          "$T.hasSize($L, $L, $L)", Formats.class, value.boxed(), size.min(), size.max());
    } else if (condition instanceof Condition.RequiredIf required) {
      return Expression.or(value.isPresent(), on(required.sibling()).of(required.when()).not());
    } else if (condition instanceof Condition.Count count) {
      return count(count);
    } else if (condition instanceof Condition.UniqueBy unique) {
      BuiltInCheck container =
          unique.kinds().contains(Kind.ARRAY) ? BuiltInCheck.ARRAY : BuiltInCheck.OBJECT;
      return value.fromMap() || value.type().equals(ClassName.OBJECT)
          ? unary(container)
          : value.isPresent();
    } else if (condition instanceof Condition.Slot slot) {
      return slot(slot);
    }
    Condition.BuiltIn builtIn = (Condition.BuiltIn) condition;
    Argument argument = builtIn.argument();
    if (builtIn.check() == BuiltInCheck.REQUIRED_IF
        && argument instanceof Argument.Sibling sibling) {
      ConditionCode other = on(sibling);
      return Expression.or(
          value.isPresent(), other.value.isPresent().not(), other.unary(BuiltInCheck.FALSE));
    }
    return argument == null ? unary(builtIn.check()) : binary(builtIn.check(), argument);
  }

  private ConditionCode on(Argument.Sibling sibling) {
    return new ConditionCode(members, siblings.apply(sibling), siblings, properties);
  }

  private Expression count(Condition.Count count) {
    List<Expression> given =
        count.properties().stream().map(properties).map(Variable::isPresent).toList();
    if (count.max() >= given.size()) {
      return Expression.join(false, given);
    }
    CodeBlock sum =
        given.stream()
            .map(there -> CodeBlock.of("($L ? 1 : 0)", there.code()))
            .collect(CodeBlock.joining(" + "));
    return Expression.compare(
        sum, count.min() == count.max() ? Relation.EQUAL : Relation.AT_MOST, count.max());
  }

  /**
   * A typed value has the slot's type already; only text that the slot keeps can still be wrong.
   */
  private Expression slot(Condition.Slot slot) {
    boolean isOpen = value.fromMap() || value.type().equals(ClassName.OBJECT);
    Expression fits = isOpen ? of(slot.fits()) : value.isPresent();
    return slot.slot().keepsText()
        ? Expression.and(
            fits,
            Expression.operand(
                "$L.test($L$L)",
                members.parser(slot.slot().parser()),
                value.name(),
                isOpen ? ".toString()" : ""))
        : fits;
  }

  private Expression unary(BuiltInCheck check) {
    if (check == BuiltInCheck.UNIQUE && members.comparesRecords()) {
      return Expression.operand(
          "$T.isUnique($L, $L)", check.owner(), value.boxed(), members.components());
    }
    if (!value.fromMap() && check.has(BuiltInCheck.Trait.PRESENCE)) {
      return check == BuiltInCheck.DEFINED ? value.isPresent() : value.isPresent().not();
    }
    TypeName raw = Code.erased(value.type());
    if ((check == BuiltInCheck.STRING && raw.equals(ClassName.get(String.class)))
        || (check == BuiltInCheck.ARRAY && raw.equals(ClassName.get(List.class)))) {
      return value.isPresent();
    }
    if (!value.type().isPrimitive() || value.type().equals(TypeName.CHAR)) {
      return Expression.operand("$T.$L($L)", check.owner(), check.method(), value.boxed());
    }
    Expression test =
        value.isIntegral()
            ? onIntegral(check)
            : value.isFloating() ? onFloating(check) : onBoolean(check);
    return check.holds(null, null)
        ? Expression.or(value.isPresent().not(), test)
        : Expression.and(value.isPresent(), test);
  }

  // In these three methods, the default branch is a check such as "string", which gives the same
  // answer for every value of a primitive type. It is run now, on one such value.

  private Expression onIntegral(BuiltInCheck check) {
    return switch (check) {
      case EMPTY -> Expression.compare(value.name(), Relation.EQUAL, 0);
      case EVEN -> isMultipleOf(2);
      case ODD -> isMultipleOf(2).not();
      default -> Expression.of(check.holds(1L, null));
    };
  }

  private Expression onFloating(BuiltInCheck check) {
    Expression finite = Expression.operand("$T.isFinite($L)", Double.class, value.name());
    Expression nan = Expression.operand("$T.isNaN($L)", Double.class, value.name());
    return switch (check) {
      case EMPTY -> Expression.or(Expression.compare(value.name(), Relation.EQUAL, 0), nan);
      case INTEGER -> isMultipleOf(1);
      case DECIMAL -> Expression.and(finite, isMultipleOf(1).not());
      case EVEN -> isMultipleOf(2);
      case ODD -> Expression.and(finite, isMultipleOf(2).not());
      case NAN -> nan;
      case INFINITE -> Expression.operand("$T.isInfinite($L)", Double.class, value.name());
      default -> Expression.of(check.holds(1L, null));
    };
  }

  private Expression onBoolean(BuiltInCheck check) {
    Expression truth = Expression.operand("$L", value.name());
    return switch (check) {
      case TRUE -> truth;
      case FALSE, EMPTY -> truth.not();
      default -> Expression.of(check.holds(true, null));
    };
  }

  private Expression isMultipleOf(Object divisor) {
    return Expression.compare(value.name() + " % " + divisor, Relation.EQUAL, 0);
  }

  private Expression binary(BuiltInCheck check, Argument given) {
    Argument argument = inOwnType(given);
    Object literal = argument instanceof Argument.Literal own ? own.value() : null;
    Variable other =
        argument instanceof Argument.Sibling sibling
            ? siblings.apply(sibling)
            : asVariable(literal);
    Relation relation = check.relation();
    Expression plain =
        other == null
            ? null
            : relation != null
                ? compare(relation, other)
                : check == BuiltInCheck.DIVISIBLE_BY ? divide(other, literal) : null;
    if (other != null && plain != null) {
      return Expression.and(guard(value), guard(other), plain);
    }
    CodeBlock boxed =
        argument instanceof Argument.Sibling && other != null
            ? other.boxed()
            : members.value(argument, value.name());
    CodeBlock call =
        CodeBlock.of("$T.$L($L, $L)", check.owner(), check.method(), value.boxed(), boxed);
    return relation != null && check.takes() == BuiltInCheck.Takes.ORDERED
        ? Expression.comparePartly(call, relation, 0)
        : Expression.operand("$L", call);
  }

  /** A missing primitive reads as zero; the runtime's comparisons see to a missing object. */
  private static Expression guard(Variable operand) {
    return operand.type().isPrimitive() ? operand.isPresent() : Expression.of(true);
  }

  /** A big decimal is compared with a constant of its own class, rather than with a new one. */
  private Argument inOwnType(Argument argument) {
    return value.type().equals(ClassName.get(BigDecimal.class))
            && argument instanceof Argument.Literal literal
            && literal.value() instanceof Number number
            && Checks.isFinite(number)
        ? new Argument.Literal(Order.exact(number), literal.shown())
        : argument;
  }

  /** Returns a literal as a primitive: of the value's own type, where that means the same. */
  private @Nullable Variable asVariable(@Nullable Object literal) {
    if (literal instanceof Boolean) {
      return Variable.typed(literal.toString(), TypeName.BOOLEAN);
    }
    if (!(literal instanceof Long || literal instanceof Double) || !Checks.isFinite(literal)) {
      return null;
    }
    Number number = (Number) literal;
    if (value.type().equals(TypeName.FLOAT)
        && Order.of((Object) number.floatValue(), literal) == 0) {
      return Variable.typed(number.floatValue() + "f", TypeName.FLOAT);
    }
    boolean small = literal instanceof Long && number.longValue() == number.intValue();
    return Variable.typed(
        small ? number.toString() : Code.literal(number).toString(),
        small ? TypeName.INT : literal instanceof Long ? TypeName.LONG : TypeName.DOUBLE);
  }

  /** Returns a test of divisibility that boxes nothing, if the two types allow one. */
  private @Nullable Expression divide(Variable divisor, @Nullable Object literal) {
    boolean integers = value.isIntegral() && divisor.isIntegral();
    if (literal == null) {
      return integers
          ? Expression.and(
              Expression.compare(divisor.name(), Relation.EQUAL, 0).not(),
              isMultipleOf(divisor.name()))
          : null;
    }
    if (!integers && !(value.isFloating() && divisor.type().equals(TypeName.INT))) {
      return null;
    }
    return literal.equals(0L)
        ? Expression.of(false)
        : isMultipleOf(divisor.name() + (integers ? "" : ".0"));
  }

  /** Returns a comparison that boxes nothing, if the two types allow one. */
  private @Nullable Expression compare(Relation relation, Variable other) {
    String a = value.name();
    String b = other.name();
    Set<TypeName> types = new HashSet<>(List.of(value.type(), other.type()));
    // a:equal(b) holds if both are missing, so "hasA && hasB && a == b" would be wrong.
    if (relation == Relation.EQUAL
        && !value.isThere()
        && !other.isThere()
        && (value.present() != null || other.present() != null)) {
      return null;
    }
    if (types.equals(Set.of(TypeName.BOOLEAN))) {
      return relation == Relation.EQUAL ? Expression.compare(a, relation, b) : Expression.of(false);
    }
    if (value.isIntegral() && other.isIntegral()) {
      return Expression.compare(a, relation, b);
    }
    boolean numbers =
        (value.isIntegral() || value.isFloating()) && (other.isIntegral() || other.isFloating());
    if (numbers
        && (types.size() == 1 || !types.contains(TypeName.FLOAT))
        && !types.equals(Set.of(TypeName.LONG, TypeName.DOUBLE))) {
      return Expression.comparePartly(a, relation, b);
    }
    if (types.contains(TypeName.FLOAT)
        || types.contains(TypeName.BOOLEAN)
        || types.contains(TypeName.CHAR)
        || !(value.type().isPrimitive() || other.type().isPrimitive())) {
      return null;
    }
    // The runtime compares an object or a long with a primitive; the other order is its mirror.
    boolean mirrored = !other.type().isPrimitive() || value.type().equals(TypeName.DOUBLE);
    return mirrored
        ? Expression.comparePartly(0, relation, CodeBlock.of("$T.of($L, $L)", Order.class, b, a))
        : Expression.comparePartly(CodeBlock.of("$T.of($L, $L)", Order.class, a, b), relation, 0);
  }
}
