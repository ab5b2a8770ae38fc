package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.CheckedValues;
import dev.metasyntax.scan.data.Intake;
import dev.metasyntax.scan.data.Merging;
import dev.metasyntax.scan.data.PlainIntake;
import dev.metasyntax.scan.data.Schema;
import dev.metasyntax.scan.value.FlatLayer;
import dev.metasyntax.scan.value.NamedLayer;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One call of a validator on maps: it takes the layers in, checks the rules and builds the value.
 *
 * @param <T> the type that the validator builds
 */
final class Loading<T> {
  private static final int ATTRIBUTES =
      RuleValidator.COERCE
          | RuleValidator.RELAXED_KEYS
          | RuleValidator.STRICT
          | RuleValidator.READS;

  private final RuleValidator<T> validator;

  /** Null if the maps are taken as they are. */
  private @Nullable Intake intake;

  /** The merged layers; null if they have been refused. */
  private @Nullable Object data;

  private @Nullable Report report;

  private Loading(RuleValidator<T> validator) {
    this.validator = validator;
  }

  static <T> Loading<T> of(RuleValidator<T> validator, @Nullable Map<?, ?> data, boolean builds) {
    if (data == null || isSpecial(data) || validator.has(ATTRIBUTES)) {
      return ofLayers(validator, data == null ? null : List.of(data), builds);
    }
    Loading<T> loading = new Loading<>(validator);
    loading.data = data;
    return loading;
  }

  private static boolean isSpecial(Object layer) {
    return layer instanceof FlatLayer || layer instanceof NamedLayer;
  }

  /** Returns the value of an ordinary, valid map with little work; or else null. */
  static <T> @Nullable T quickly(RuleValidator<T> validator, @Nullable Map<?, ?> data) {
    if (data == null || !validator.has(RuleValidator.BUILDS_FIRST) || !validator.has(ATTRIBUTES)) {
      return null;
    }
    Object read =
        new PlainIntake(
                validator.has(RuleValidator.COERCE),
                validator.has(RuleValidator.RELAXED_KEYS),
                validator.has(RuleValidator.STRICT))
            .read(validator.schema(), data);
    return read == null ? null : buildFirst(validator, read);
  }

  private static <T> @Nullable T buildFirst(RuleValidator<T> validator, Object map) {
    Building attempt = Building.beforeRules();
    T value = new Field(map, attempt).validated(validator);
    return value != null && !attempt.hasFailed() && validator.test(value) ? value : null;
  }

  static <T> Loading<T> ofLayers(
      RuleValidator<T> validator, @Nullable List<? extends Map<?, ?>> layers, boolean builds) {
    Loading<T> loading = new Loading<>(validator);
    try {
      if (layers == null) {
        loading.report().add("", Violation.TYPE, Message.of("rule.defined"));
      } else {
        loading.takeIn(layers, builds);
      }
    } catch (ValidationException e) {
      loading.report().adopt(e, "");
    }
    return loading;
  }

  private void takeIn(List<? extends Map<?, ?>> layers, boolean builds) {
    boolean special = false;
    int index = 0;
    for (Object layer : layers) {
      if (!(layer instanceof Map<?, ?>)) {
        report().add("layer " + index, Violation.TYPE, Message.of("rule.object"));
        return;
      }
      special |= isSpecial(layer);
      index++;
    }
    if (special || validator.has(ATTRIBUTES)) {
      intake =
          new Intake(
              validator.has(RuleValidator.COERCE),
              validator.has(RuleValidator.RELAXED_KEYS),
              validator.has(RuleValidator.STRICT));
      Schema schema = validator.schema();
      data = builds ? intake.read(schema, layers) : intake.readToCheck(schema, layers);
      return;
    }
    Map<?, ?> merged = null;
    for (Map<?, ?> layer : layers) {
      merged = merged == null ? layer : Merging.of(merged, layer, "");
    }
    data = merged == null ? Map.of() : merged;
  }

  private Report report() {
    if (report == null) {
      report = new Report(Report.MOST, sound());
    }
    return report;
  }

  private @Nullable CheckedValues sound() {
    return intake == null ? null : intake.sound();
  }

  private boolean wasReadWell() {
    return intake == null || !intake.hasFaults();
  }

  boolean test() {
    return data != null
        && wasReadWell()
        && (sound() == null ? Report.QUIET : new Report(0, sound())).check(validator, data);
  }

  /** Returns the violations of the rules. */
  Report check() {
    if (data != null) {
      report().check(validator, data);
    }
    return finish();
  }

  private Report finish() {
    if (intake != null && (intake.hasFaults() || report().size() > 0)) {
      report().replaceAll(intake.addTo(report().findings()));
    }
    return report();
  }

  T orElseThrow() {
    T value = build();
    if (value == null) {
      throw finish().refusal();
    }
    return value;
  }

  Verdict<T> verdict() {
    T value = build();
    return value == null ? finish().verdict(null) : Verdict.valid(value);
  }

  /** Returns the value, or null with its violations in the report. */
  private @Nullable T build() {
    Object map = data;
    if (map == null) {
      return null;
    }
    if (validator.has(RuleValidator.BUILDS_FIRST) && wasReadWell()) {
      T value = buildFirst(validator, map);
      if (value != null) {
        return value;
      }
    }
    return checkAndBuild(
        map,
        wasReadWell(),
        report(),
        (value, into) -> into.check(validator, value),
        field -> field.validated(validator));
  }

  /**
   * Returns a value, or null with its violations in the report. Data that breaks a rule is still
   * converted, so that all violations come at once, but no constructor is called for it.
   */
  static <V> @Nullable V checkAndBuild(
      Object data,
      boolean wasReadWell,
      Report report,
      BiPredicate<Object, Report> check,
      Function<Field, @Nullable V> convert) {
    if (!check.test(data, report) || report.metLimit()) {
      return null;
    }
    boolean sound = wasReadWell && report.size() == 0;
    Building building = report.isQuiet() ? Building.ofOneValue() : Building.afterRules(sound);
    V value = null;
    try {
      value = convert.apply(new Field(data, building));
    } catch (UnsupportedOperationException e) {
      // For a class, which cannot be built, the broken rules come first.
      if (sound) {
        throw e;
      }
    }
    if (value == null || building.hasFailed()) {
      report.addMismatches(building.mismatches());
      return null;
    }
    // A user's record does not check itself, and what was absent may now be null.
    return check.test(value, report) && report.size() == 0 ? value : null;
  }
}
