package dev.metasyntax;

import dev.metasyntax.scan.value.Now;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks typed values and maps against {@link TypedAs} rules. Generated validators are immutable,
 * thread-safe and {@link java.io.Serializable}. Methods added in later releases will be default
 * methods.
 *
 * @param <T> the annotated type, or its record if it is an empty interface
 */
public interface Validator<T> {
  /** Returns whether a value keeps every rule. */
  boolean test(T value);

  /** Returns whether a map, with the defaults filled in, keeps every rule. */
  boolean test(Map<String, ?> data);

  /**
   * Returns one violation per broken rule, in spec order. After 100 the list is cut, and one more
   * violation, whose rule is {@link Violation#LIMIT}, says so.
   */
  List<Violation> validate(T value);

  /** Returns the violations of a map, with the defaults filled in; cut like those of a value. */
  List<Violation> validate(Map<String, ?> data);

  /**
   * Builds a value from a map.
   *
   * @throws ValidationException if a rule is broken or a value does not fit its Java type
   * @throws UnsupportedOperationException if the annotated type is a class and not a record
   */
  T from(Map<String, ?> data);

  /**
   * Builds a value from maps laid over one another. Later layers win, nested maps are merged, and
   * the layers are left unchanged.
   *
   * @throws ValidationException if a rule is broken or a value does not fit its Java type
   * @throws UnsupportedOperationException if the annotated type is a class and not a record
   */
  T from(List<? extends Map<String, ?>> layers);

  /** Like {@link #validate(Object)}, with a code and arguments for each violation. */
  default Verdict<T> verdict(T value) {
    return Verdict.of(value, validate(value));
  }

  /** Like {@link #validate(Map)}, with a code and arguments for each violation. */
  default Verdict<Map<String, ?>> verdict(Map<String, ?> data) {
    return Verdict.of(data, validate(data));
  }

  /** Like {@link #from(Map)}, but returns the violations instead of throwing them. */
  default Verdict<T> tryFrom(Map<String, ?> data) {
    try {
      return Verdict.valid(from(data));
    } catch (ValidationException e) {
      return e.verdict();
    }
  }

  /** Like {@link #from(List)}, but returns the violations instead of throwing them. */
  default Verdict<T> tryFrom(List<? extends Map<String, ?>> layers) {
    try {
      return Verdict.valid(from(layers));
    } catch (ValidationException e) {
      return e.verdict();
    }
  }

  /**
   * Runs an action in which {@code past} and {@code future} go by a given clock, as a test needs.
   * It holds on the calling thread, for validators, parsers and the constructors of generated
   * records alike.
   */
  static <V extends @Nullable Object> V withClock(Clock clock, Supplier<V> action) {
    return Now.with(Objects.requireNonNull(clock, "clock"), action);
  }
}
