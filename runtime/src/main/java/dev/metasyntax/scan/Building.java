package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.value.Checks;
import dev.metasyntax.scan.value.Data;
import dev.metasyntax.scan.value.Wording;
import java.time.DateTimeException;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What the fields of one conversion share: its mismatches, and the records that it has built. */
final class Building {
  /** Ordinary data has fewer records, and never pays for their being remembered. */
  private static final int UNREMEMBERED = 64;

  /** Whether the rules on the maps are still to be checked. */
  private final boolean isBeforeRules;

  private final int room;
  private boolean failed;
  private @Nullable Report mismatches;
  private int records;

  /** By class and by map, since YAML's anchors share maps. */
  private @Nullable IdentityHashMap<Class<?>, Map<Object, @Nullable Object>> built;

  private Building(boolean isBeforeRules, int room, boolean failed) {
    this.isBeforeRules = isBeforeRules;
    this.room = room;
    this.failed = failed;
  }

  /** Starts an attempt, which stops at the first fault. */
  static Building beforeRules() {
    return new Building(true, 0, false);
  }

  /** Starts to find all mismatches. Unless the data is sound so far, no constructor is called. */
  static Building afterRules(boolean sound) {
    return new Building(false, Report.MOST, !sound);
  }

  /** Starts to find out whether one value fits. */
  static Building ofOneValue() {
    return new Building(false, 0, false);
  }

  /** Returns whether a validator's type may be built now; if not, the attempt has failed. */
  private boolean mayBuild(RuleValidator<?> validator, Object data) {
    boolean may =
        !isBeforeRules
            || (validator.has(RuleValidator.BUILDS_FIRST)
                && validator.checkAhead(data, Report.QUIET));
    failed |= !may;
    return may;
  }

  boolean hasFailed() {
    return failed;
  }

  /** Returns whether no more mismatches are wanted. */
  boolean isStopped() {
    return failed && (room == 0 || (mismatches != null && mismatches.isCut()));
  }

  /** Notes a failure, and returns the report that takes its cause. */
  Report fail() {
    failed = true;
    return mismatches();
  }

  Report mismatches() {
    if (mismatches == null) {
      mismatches = new Report(room);
    }
    return mismatches;
  }

  int mismatchCount() {
    return mismatches == null ? 0 : mismatches.size();
  }

  /** Returns the records of a class by their maps, or null while there have been only a few. */
  private @Nullable Map<Object, @Nullable Object> built(Class<?> type) {
    if (++records <= UNREMEMBERED) {
      return null;
    }
    if (built == null) {
      built = new IdentityHashMap<>(2);
    }
    return built.computeIfAbsent(type, key -> new IdentityHashMap<>());
  }

  /** Builds by a validator or a function; each level of nesting has this one frame on the stack. */
  @SuppressWarnings("unchecked") // The class is that of V.
  <V> @Nullable V record(
      Field field,
      Class<?> type,
      @Nullable RuleValidator<V> validator,
      @Nullable Function<Field, @Nullable V> build) {
    Object value = field.value;
    if (type.isInstance(value)) {
      return (V) value;
    } else if (isStopped() || !canBuild(field, type)) {
      return null;
    }
    Object map = value == null || Checks.isMissing(value) ? Map.of() : value;
    Map<Object, @Nullable Object> known = built(type);
    if (known != null && known.containsKey(map)) {
      return (V) known.get(map);
    }
    int before = mismatchCount();
    Class<?> outer = field.target;
    field.target = type;
    V record = null;
    try {
      if (validator == null) {
        record = Objects.requireNonNull(build).apply(field);
      } else {
        Object filled = validator.withDefaults(map);
        record =
            mayBuild(validator, filled)
                ? validator.build(filled == value ? field : field.holding(filled))
                : null;
      }
    } catch (ValidationException e) {
      fail().adopt(e, field.path());
    } catch (IllegalArgumentException
        | ArithmeticException
        | DateTimeException
        | NullPointerException e) {
      // The constructor's own message may hold the value, so it is kept out of ours.
      fail().causedBy(e);
      fail()
          .add(field.path(), Violation.TYPE, Message.of("rule.constructor", type.getSimpleName()));
    }
    field.target = outer;
    if (known != null && map == value && mismatchCount() == before) {
      known.put(map, record);
    }
    return record;
  }

  /** Refuses what is no map, and a map that nests too deep or, by YAML's anchors, holds itself. */
  private boolean canBuild(Field field, Class<?> type) {
    boolean missing = Checks.isMissing(field.value);
    if (missing ? field.isElement : !Data.isMap(field.value)) {
      field.refuse(Message.of("rule.object"));
      return false;
    }
    boolean cyclic = false;
    for (Field at = field.parent; at != null && !missing; at = at.parent) {
      cyclic |= at.value == field.value && at.target == type;
    }
    if (cyclic || field.depth >= Wording.DEEPEST) {
      fail().add(Finding.endless(field.path(), cyclic));
      return false;
    }
    return true;
  }
}
