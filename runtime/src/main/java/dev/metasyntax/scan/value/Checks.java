package dev.metasyntax.scan.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The checks of the rule language on a value of any type. None throws, and none coerces. */
public final class Checks {
  private Checks() {}

  /** The check {@code defined}. */
  public static boolean isDefined(@Nullable Object value) {
    return !isUndefined(value);
  }

  /** The check {@code undefined}. */
  public static boolean isUndefined(@Nullable Object value) {
    return value == Data.ABSENT || value == Data.TYPED_NULL;
  }

  /** The check {@code nil}. */
  public static boolean isNil(@Nullable Object value) {
    return value == null || value == Data.TYPED_NULL;
  }

  /** Holds for an absent key and for null. */
  public static boolean isMissing(@Nullable Object value) {
    return value == null || isUndefined(value);
  }

  /** The check {@code requiredIf}. */
  public static boolean isThereIf(@Nullable Object value, @Nullable Object sibling) {
    return !isMissing(value) || isMissing(sibling) || isFalse(sibling);
  }

  /** The check {@code empty}. */
  public static boolean isEmpty(@Nullable Object value) {
    if (value instanceof Number) {
      return !(Math.abs(Order.of(value, 0L)) > 0);
    }
    return isMissing(value)
        || isFalse(value)
        || (value instanceof Map<?, ?> map ? map.isEmpty() : Data.size(value) == 0);
  }

  /** The check {@code string}. */
  public static boolean isString(@Nullable Object value) {
    return value instanceof String || value instanceof CharSequence;
  }

  /** The check {@code boolean}. */
  public static boolean isBoolean(@Nullable Object value) {
    return value instanceof Boolean;
  }

  /** The check {@code true}. */
  public static boolean isTrue(@Nullable Object value) {
    return value instanceof Boolean truth && truth;
  }

  /** The check {@code false}. */
  public static boolean isFalse(@Nullable Object value) {
    return value instanceof Boolean truth && !truth;
  }

  /** The check {@code number}. */
  public static boolean isNumber(@Nullable Object value) {
    return value instanceof Number;
  }

  /** The check {@code bigint}. */
  public static boolean isBigint(@Nullable Object value) {
    return value instanceof BigInteger;
  }

  /** Holds for a number that is neither infinite nor NaN. */
  public static boolean isFinite(@Nullable Object value) {
    return value instanceof BigDecimal
        || value instanceof BigInteger
        || (value instanceof Number number && Double.isFinite(number.doubleValue()));
  }

  /** The check {@code integer}. */
  public static boolean isInteger(@Nullable Object value) {
    return Order.isLong(value) || isMultiple(value, 1);
  }

  /** The check {@code decimal}. */
  public static boolean isDecimal(@Nullable Object value) {
    return isFinite(value) && !isInteger(value);
  }

  /** The check {@code nan}. */
  public static boolean isNan(@Nullable Object value) {
    return !(value instanceof Number number) || Double.isNaN(number.doubleValue());
  }

  /** The check {@code infinite}. */
  public static boolean isInfinite(@Nullable Object value) {
    return !isNan(value) && !isFinite(value);
  }

  /** The check {@code even}. */
  public static boolean isEven(@Nullable Object value) {
    return isMultiple(value, 2);
  }

  /** The check {@code odd}. */
  public static boolean isOdd(@Nullable Object value) {
    return isFinite(value) && !isEven(value);
  }

  private static boolean isMultiple(@Nullable Object value, int small) {
    return value instanceof Double number ? number % small == 0 : isDivisibleBy(value, small);
  }

  /** The check {@code divisibleBy}, in decimal arithmetic, so that 0.3 is divisible by 0.1. */
  public static boolean isDivisibleBy(@Nullable Object value, @Nullable Object divisor) {
    if (!(value instanceof Number a && divisor instanceof Number b && isFinite(a) && isFinite(b))) {
      return false;
    }
    if (Order.isLong(a) && Order.isLong(b)) {
      return b.longValue() != 0 && a.longValue() % b.longValue() == 0;
    }
    BigDecimal top = Order.exact(a);
    BigDecimal bottom = Order.exact(b);
    if (top.signum() == 0 || bottom.signum() == 0) {
      return bottom.signum() != 0;
    }
    // The powers of ten are never written out: 1e999999999 is a small input.
    long shift = (long) bottom.scale() - top.scale();
    BigInteger modulus = bottom.unscaledValue().abs();
    BigInteger digits = top.unscaledValue();
    if (shift >= 0) {
      return digits
              .multiply(BigInteger.TEN.modPow(BigInteger.valueOf(shift), modulus))
              .mod(modulus)
              .signum()
          == 0;
    }
    return -shift < top.precision()
        && digits.mod(modulus.multiply(BigInteger.TEN.pow((int) -shift))).signum() == 0;
  }

  /** The check {@code oneOf}, given a collection. */
  public static boolean isOneOf(@Nullable Object value, @Nullable Object choices) {
    for (Object choice : Data.elements(choices)) {
      if (Data.equal(value, choice)) {
        return true;
      }
    }
    return false;
  }

  /** The check {@code maximum}, given a collection. */
  public static boolean isMaximum(@Nullable Object value, @Nullable Object others) {
    return isExtreme(value, others, 1);
  }

  /** The check {@code minimum}, given a collection. */
  public static boolean isMinimum(@Nullable Object value, @Nullable Object others) {
    return isExtreme(value, others, -1);
  }

  private static boolean isExtreme(@Nullable Object value, @Nullable Object others, int sign) {
    boolean holds = isArray(others) && Order.of(value, value) == 0;
    for (Object other : Data.elements(others)) {
      holds &= sign * Order.of(value, other) >= 0;
    }
    return holds;
  }

  /** The check {@code hosted}: the value is a key under which a map holds no primitive. */
  public static boolean isHosted(@Nullable Object value, @Nullable Object host) {
    Object held = value instanceof CharSequence key ? Data.get(host, key.toString()) : null;
    return !(isMissing(held) || isBoolean(held) || isNumber(held) || isString(held));
  }

  /** The check {@code array}. */
  public static boolean isArray(@Nullable Object value) {
    return value instanceof Collection<?> || (value != null && value.getClass().isArray());
  }

  /** The check {@code array.empty}. */
  public static boolean isEmptyArray(@Nullable Object value) {
    return isArray(value) && Data.size(value) == 0;
  }

  /** The check {@code arraylike}. */
  public static boolean isArraylike(@Nullable Object value) {
    return isArray(value) || Data.size(value) > 0;
  }

  /** The check {@code args}. */
  public static boolean isArgs(@Nullable Object value) {
    return value instanceof Object[];
  }

  /** The check {@code args.empty}. */
  public static boolean isEmptyArgs(@Nullable Object value) {
    return value instanceof Object[] array && array.length == 0;
  }

  /** The check {@code object}: a map, a record, or any class that is of no other kind. */
  public static boolean isObject(@Nullable Object value) {
    if (value == null || value instanceof Map<?, ?> || value instanceof Record) {
      return value != null;
    }
    return !(value.getClass().getName().startsWith("java.")
        || isString(value)
        || isNumber(value)
        || isArray(value)
        || isDate(value)
        || isError(value)
        || isSymbol(value)
        || isFunction(value));
  }

  /** The check {@code date}. */
  public static boolean isDate(@Nullable Object value) {
    return value instanceof Temporal || value instanceof Date;
  }

  /** The check {@code regexp}. */
  public static boolean isRegexp(@Nullable Object value) {
    return value instanceof Pattern;
  }

  /** The check {@code error}. */
  public static boolean isError(@Nullable Object value) {
    return value instanceof Throwable;
  }

  /** The check {@code symbol}. */
  public static boolean isSymbol(@Nullable Object value) {
    return value instanceof Enum<?>;
  }

  /** The check {@code function}. */
  public static boolean isFunction(@Nullable Object value) {
    return value instanceof Runnable
        || value instanceof java.util.concurrent.Callable<?>
        || (value != null && implementsFunction(value.getClass()));
  }

  /** Goes by name, since java.util.function has over forty types and no common one. */
  private static boolean implementsFunction(@Nullable Class<?> type) {
    if (type == null || type.getName().startsWith("java.util.function.")) {
      return type != null;
    }
    for (Class<?> parent : type.getInterfaces()) {
      if (implementsFunction(parent)) {
        return true;
      }
    }
    return implementsFunction(type.getSuperclass());
  }
}
