package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.Validator;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.Schema;
import dev.metasyntax.scan.text.Faults;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The base of a generated validator.
 *
 * @param <T> the type that it checks
 */
public abstract class RuleValidator<T> implements Validator<T>, Serializable {
  /** The attribute {@code coerce}. */
  protected static final int COERCE = 1;

  /** The attribute {@code relaxedKeys}. */
  protected static final int RELAXED_KEYS = 2;

  /** The attribute {@code strict}. */
  protected static final int STRICT = 4;

  /**
   * Building runs no code of the user's, so a map needs only {@link #checkAhead} before it is
   * built. The other rules say the same of the built value, where they are quicker to check.
   */
  protected static final int BUILDS_FIRST = 8;

  /**
   * Its maps are read by the {@link #schema} even without an attribute: it holds a slot, a spec, a
   * sealed type without a tag, a key with an alias, or a type with attributes.
   */
  protected static final int READS = 16;

  /** The attribute {@code inherit}. */
  protected static final int INHERITS = 32;

  private static final long serialVersionUID = 1L;

  // A validator is stored as nothing; readResolve in the subclass makes a new one.
  final transient boolean recursive;
  final transient Class<?> type;
  private final transient int flags;

  /**
   * Creates a validator.
   *
   * @param type the class of T
   * @param recursive whether a T can hold a T
   */
  protected RuleValidator(Class<?> type, boolean recursive) {
    this(type, recursive, 0);
  }

  /** Creates a validator with some of the constants of this class. */
  protected RuleValidator(Class<?> type, boolean recursive, int flags) {
    this.type = type;
    this.recursive = recursive;
    this.flags = flags;
  }

  /** Checks a typed value, and returns whether to go on. */
  protected abstract boolean checkValue(T value, Report report);

  /** Checks a map that has its defaults, and returns whether to go on. */
  protected abstract boolean checkData(Object data, Report report);

  /** Checks the rules that could hold for a built value and yet not for its map. */
  protected boolean checkAhead(Object data, Report report) {
    return true;
  }

  /** Returns a map with the defaults filled in, and leaves the given one unchanged. */
  protected Object withDefaults(Object data) {
    return data;
  }

  /** Returns the keys of the type, and how text is read for each. */
  protected Schema schema() {
    return Schema.ANY;
  }

  /** Returns the schema of a member whose type has a validator of its own. */
  protected static Schema schemaOf(RuleValidator<?> validator) {
    return validator.schema();
  }

  /** Returns why a reader refused some text, or null if it gave no cause. */
  protected static @Nullable Message causeOf(int fault) {
    return Faults.cause(fault);
  }

  /** Builds a value from a map that has its defaults; returns null once the field has failed. */
  protected @Nullable T build(Field data) {
    throw new UnsupportedOperationException(
        "from() needs a record without type parameters, or a sealed type of records, which "
            + type.getName()
            + " is not");
  }

  /**
   * Passes on a node of a grammar unless it breaks a rule. The nodes below it are not checked,
   * since its parser has done that as it built them.
   */
  public final T validNode(T value) {
    return checkValue(value, Report.SHALLOW) ? value : verdict(value).orElseThrow();
  }

  /** Passes on a parsed value unless it breaks a rule, also one whose check takes the context. */
  public final <V extends T> V validIn(Object context, V value) {
    Report report = new Report(Report.MOST);
    report.context = context;
    report.check(this, value);
    if (!report.violations().isEmpty()) {
      throw report.refusal();
    }
    return value;
  }

  /** Throws if a value breaks a rule. */
  protected final void enforce(T value) {
    if (!test(value)) {
      throw report(value).refusal();
    }
  }

  final boolean has(int anyOf) {
    return (flags & anyOf) != 0;
  }

  @SuppressWarnings("unchecked") // The class has just been checked.
  final boolean checkEither(Object value, Report report) {
    if (type.isInstance(value)) {
      return checkValue((T) value, report);
    }
    return value instanceof Map<?, ?>
        ? checkData(withDefaults(value), report)
        : report.add("", Violation.TYPE, Message.of("rule.object"));
  }

  private Report report(@Nullable T value) {
    Report report = new Report(Report.MOST);
    if (value == null) {
      report.add("", Violation.TYPE, Message.of("rule.defined"));
    } else {
      report.check(this, value);
    }
    return report;
  }

  @Override
  public boolean test(T value) {
    return value != null && Report.QUIET.check(this, value);
  }

  @Override
  public final boolean test(Map<String, ?> data) {
    return Loading.of(this, data, false).test();
  }

  @Override
  public final List<Violation> validate(T value) {
    return test(value) ? List.of() : report(value).violations();
  }

  @Override
  public final List<Violation> validate(Map<String, ?> data) {
    return Loading.of(this, data, false).check().violations();
  }

  @Override
  public final Verdict<T> verdict(T value) {
    return test(value) ? Verdict.valid(value) : report(value).verdict(value);
  }

  @Override
  public final Verdict<Map<String, ?>> verdict(Map<String, ?> data) {
    return Loading.of(this, data, false).check().verdict(data);
  }

  @Override
  public final T from(Map<String, ?> data) {
    T value = Loading.quickly(this, data);
    return value != null ? value : Loading.of(this, data, true).orElseThrow();
  }

  @Override
  public final T from(List<? extends Map<String, ?>> layers) {
    return Loading.ofLayers(this, layers, true).orElseThrow();
  }

  @Override
  public final Verdict<T> tryFrom(Map<String, ?> data) {
    T value = Loading.quickly(this, data);
    return value != null ? Verdict.valid(value) : Loading.of(this, data, true).verdict();
  }

  @Override
  public final Verdict<T> tryFrom(List<? extends Map<String, ?>> layers) {
    return Loading.ofLayers(this, layers, true).verdict();
  }
}
