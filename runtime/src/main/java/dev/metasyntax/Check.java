package dev.metasyntax;

import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Echo;
import dev.metasyntax.scan.value.Order;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One-off checks in code, with the meaning and the wording of {@link TypedAs} rules. A check that
 * fails throws {@link ValidationException}, whose message shows the argument but not the value. A
 * name given for an argument is shown in its place, which keeps a secret one out of the message.
 *
 * <pre>{@code
 * Check.that(age, "age", "E1").isNumber().and().isGreaterThan(18);
 * // Expected <age> to be greater than <18> [ERROR:E1]
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Check<T extends @Nullable Object> {
  private static final int LONGEST_ARGUMENT = 200;

  private final T value;

  /** The value, or what it holds if it is an optional. */
  private final @Nullable Object subject;

  private final String name;
  private final String code;

  private Check(T value, String name, String code) {
    this.value = value;
    this.subject = Data.unwrap(value);
    this.name = name;
    this.code = code;
  }

  /** Starts checking a value, named {@code ?}, under the error code {@code xxxxx}. */
  public static <T extends @Nullable Object> Check<T> that(T value) {
    return that(value, "?");
  }

  /** Starts checking a named value, under the error code {@code xxxxx}. */
  public static <T extends @Nullable Object> Check<T> that(T value, String name) {
    return that(value, name, "xxxxx");
  }

  /** Starts checking a named value under an error code. */
  public static <T extends @Nullable Object> Check<T> that(T value, String name, String code) {
    return new Check<>(value, name, code);
  }

  /** Does nothing; it only makes a chain read better. */
  public Check<T> and() {
    return this;
  }

  /** Requires a {@code Boolean}. */
  public Check<T> isBoolean() {
    return require(Checks.isBoolean(subject), "isBoolean", "rule.boolean");
  }

  /** Requires true. */
  public Check<T> isTrue() {
    return require(Checks.isTrue(subject), "isTrue", "rule.true");
  }

  /** Requires false. */
  public Check<T> isFalse() {
    return require(Checks.isFalse(subject), "isFalse", "rule.false");
  }

  /** Requires a {@code CharSequence}. */
  public Check<T> isString() {
    return require(Checks.isString(subject), "isString", "rule.string");
  }

  /** Requires a {@code Number}. */
  public Check<T> isNumber() {
    return require(Checks.isNumber(subject), "isNumber", "rule.number");
  }

  /** Requires a map, a record or a bean. */
  public Check<T> isObject() {
    return require(Checks.isObject(subject), "isObject", "rule.object");
  }

  /** Requires a {@code Runnable}, a {@code Callable} or a {@code java.util.function} type. */
  public Check<T> isFunction() {
    return require(Checks.isFunction(subject), "isFunction", "rule.function");
  }

  /** Requires a collection or an array. */
  public Check<T> isArray() {
    return require(Checks.isArray(subject), "isArray", "rule.array");
  }

  /** Requires a {@code Temporal} or a {@code Date}. */
  public Check<T> isDate() {
    return require(Checks.isDate(subject), "isDate", "rule.date");
  }

  /** Requires null or an empty {@code Optional}. */
  public Check<T> isUndefined() {
    return require(Checks.isNil(subject), "isUndefined", "rule.undefined");
  }

  /** Requires anything but null or an empty {@code Optional}. */
  public Check<T> isNotUndefined() {
    return require(!Checks.isNil(subject), "isNotUndefined", "rule.defined");
  }

  /** Requires an equal value; numbers are equal across Java types. */
  public Check<T> isEqualTo(@Nullable Object other) {
    return require(Data.equal(subject, Data.unwrap(other)), "isEqualTo", "rule.equal", other);
  }

  /** The same, with a name for the argument. */
  public Check<T> isEqualTo(@Nullable Object other, String label) {
    return require(Data.equal(subject, Data.unwrap(other)), "isEqualTo", "rule.equal", label);
  }

  /** Requires a value that is not equal. */
  public Check<T> differs(@Nullable Object other) {
    return require(!Data.equal(subject, Data.unwrap(other)), "differs", "rule.not-equal", other);
  }

  /** The same, with a name for the argument. */
  public Check<T> differs(@Nullable Object other, String label) {
    return require(!Data.equal(subject, Data.unwrap(other)), "differs", "rule.not-equal", label);
  }

  /** Requires an instance of a class. */
  public Check<T> isInstanceOf(Class<?> type) {
    return isInstanceOf(type, type.getSimpleName());
  }

  /** The same, with a name for the argument. */
  public Check<T> isInstanceOf(Class<?> type, String label) {
    return require(type.isInstance(subject), "isInstanceOf", "rule.instance", label);
  }

  /** Requires a greater number, date or duration. */
  public Check<T> isGreaterThan(Object other) {
    return require(Order.of(subject, other) > 0, "isGreaterThan", "rule.gt", other);
  }

  /** The same, with a name for the argument. */
  public Check<T> isGreaterThan(Object other, String label) {
    return require(Order.of(subject, other) > 0, "isGreaterThan", "rule.gt", label);
  }

  /** Requires a lower number, date or duration. */
  public Check<T> isLowerThan(Object other) {
    return require(Order.of(subject, other) < 0, "isLowerThan", "rule.lt", other);
  }

  /** The same, with a name for the argument. */
  public Check<T> isLowerThan(Object other, String label) {
    return require(Order.of(subject, other) < 0, "isLowerThan", "rule.lt", label);
  }

  /** Requires a longer string, collection or array. */
  public Check<T> hasLengthGreaterThan(int length) {
    return hasLengthGreaterThan(length, Integer.toString(length));
  }

  /** The same, with a name for the argument. */
  public Check<T> hasLengthGreaterThan(int length, String label) {
    return require(
        Order.of(Data.length(subject), length) > 0,
        "hasLengthGreaterThan",
        "rule.length-gt",
        label);
  }

  /** Requires a shorter string, collection or array. */
  public Check<T> hasLengthLowerThan(int length) {
    return hasLengthLowerThan(length, Integer.toString(length));
  }

  /** The same, with a name for the argument. */
  public Check<T> hasLengthLowerThan(int length, String label) {
    return require(
        Order.of(Data.length(subject), length) < 0, "hasLengthLowerThan", "rule.length-lt", label);
  }

  /** Requires that the value has an ability, such as {@code Files::isReadable}. */
  public Check<T> can(Predicate<? super T> ability) {
    return can(ability, "?");
  }

  /** The same, with a name for the argument. */
  public Check<T> can(Predicate<? super T> ability, String label) {
    return require(value != null && ability.test(value), "can", "rule.can", label);
  }

  /** Requires that the value lacks an ability. */
  public Check<T> cannot(Predicate<? super T> ability) {
    return cannot(ability, "?");
  }

  /** The same, with a name for the argument. */
  public Check<T> cannot(Predicate<? super T> ability, String label) {
    return require(value == null || !ability.test(value), "cannot", "rule.cannot", label);
  }

  /** Requires that an action on the value throws. */
  public Check<T> throwsOn(Consumer<? super T> action) {
    return throwsOn(action, "?");
  }

  /** The same, with a name for the argument. */
  public Check<T> throwsOn(Consumer<? super T> action, String label) {
    return require(throwsFor(action), "throwsOn", "rule.throws", label);
  }

  /** Requires that an action on the value does not throw. */
  public Check<T> doesNotThrowOn(Consumer<? super T> action) {
    return doesNotThrowOn(action, "?");
  }

  /** The same, with a name for the argument. */
  public Check<T> doesNotThrowOn(Consumer<? super T> action, String label) {
    return require(!throwsFor(action), "doesNotThrowOn", "rule.not-throws", label);
  }

  private boolean throwsFor(Consumer<? super T> action) {
    try {
      action.accept(value);
      return false;
    } catch (RuntimeException e) {
      return true;
    }
  }

  /**
   * Always throws: as a check, a call of this would pass whatever the value.
   *
   * @deprecated use {@link #isEqualTo(Object)}
   */
  @Deprecated
  @Override
  @SuppressWarnings("DoNotCallSuggester") // That annotation would be a dependency.
  public boolean equals(@Nullable Object other) {
    throw new UnsupportedOperationException("Check.equals checks nothing; call isEqualTo");
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }

  private Check<T> require(boolean holds, String rule, String expected, @Nullable Object argument) {
    if (holds) {
      return this;
    }
    String text = String.valueOf(Checks.isArray(argument) ? Data.elements(argument) : argument);
    String shown = Echo.head(text, 0, text.length(), LONGEST_ARGUMENT);
    throw refusal(
        rule,
        Message.of(expected, argument instanceof Number && shown.equals(text) ? argument : shown));
  }

  private Check<T> require(boolean holds, String rule, String expected) {
    if (holds) {
      return this;
    }
    throw refusal(rule, Message.of(expected));
  }

  private ValidationException refusal(String rule, Message expected) {
    Message message = expected.about(String.valueOf(name)).labelled(String.valueOf(code));
    return new ValidationException(
        List.of(new Violation(name, rule, message.text())), List.of(message));
  }
}
