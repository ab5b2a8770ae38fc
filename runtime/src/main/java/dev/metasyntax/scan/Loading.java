package dev.metasyntax.scan;

import dev.metasyntax.Message;
import dev.metasyntax.ValidationException;
import dev.metasyntax.Verdict;
import dev.metasyntax.Violation;
import dev.metasyntax.scan.data.Intake;
import dev.metasyntax.scan.data.Merging;
import dev.metasyntax.scan.data.PlainIntake;
import dev.metasyntax.scan.value.FlatLayer;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One call of a validator on maps: it takes the layers in, checks the rules and builds the value.
 *
 * @param <T> the type that the validator builds
 */
final class Loading<T> {
  private static final int ATTRIBUTES =
      RuleValidator.COERCE | RuleValidator.RELAXED_KEYS | RuleValidator.STRICT;

  private final RuleValidator<T> validator;

  /** Null if the maps are taken as they are. */
  private @Nullable Intake intake;

  /** The merged layers; null if they have been refused. */
  private @Nullable Object data;

  private @Nullable Report report;

  private Loading(RuleValidator<T> validator) {
    this.validator = validator;
  }

  static <T> Loading<T> of(RuleValidator<T> validator, @Nullable Map<?, ?> data) {
    if (data == null || data instanceof FlatLayer || validator.has(ATTRIBUTES)) {
      return ofLayers(validator, data == null ? null : List.of(data));
    }
    Loading<T> loading = new Loading<>(validator);
    loading.data = data;
    return loading;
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
      RuleValidator<T> validator, @Nullable List<? extends Map<?, ?>> layers) {
    Loading<T> loading = new Loading<>(validator);
    try {
      if (layers == null) {
        loading.report().add("", Violation.TYPE, Message.of("rule.defined"));
      } else {
        loading.takeIn(layers);
      }
    } catch (ValidationException e) {
      loading.report().adopt(e, "");
    }
    return loading;
  }

  private void takeIn(List<? extends Map<?, ?>> layers) {
    boolean flat = false;
    int index = 0;
    for (Object layer : layers) {
      if (!(layer instanceof Map<?, ?>)) {
        report().add("layer " + index, Violation.TYPE, Message.of("rule.object"));
        return;
      }
      flat |= layer instanceof FlatLayer;
      index++;
    }
    if (flat || validator.has(ATTRIBUTES)) {
      intake =
          new Intake(
              validator.has(RuleValidator.COERCE),
              validator.has(RuleValidator.RELAXED_KEYS),
              validator.has(RuleValidator.STRICT));
      data = intake.read(validator.schema(), layers);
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
      report = new Report(Report.MOST);
    }
    return report;
  }

  private boolean wasReadWell() {
    return intake == null || !intake.hasFaults();
  }

  boolean test() {
    return data != null && wasReadWell() && Report.QUIET.check(validator, data);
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
    report().check(validator, map);
    return report().metLimit() ? null : buildChecked(map);
  }

  /** Converts even data that breaks a rule, so that all violations come at once. */
  private @Nullable T buildChecked(Object map) {
    boolean sound = wasReadWell() && report().size() == 0;
    Building building = Building.afterRules(sound);
    T value = null;
    try {
      value = new Field(map, building).validated(validator);
    } catch (UnsupportedOperationException e) {
      // For a class, which cannot be built, the broken rules come first.
      if (sound) {
        throw e;
      }
    }
    if (value == null || building.hasFailed()) {
      report().addMisfits(building.misfits());
      return null;
    }
    // A user's record does not check itself, and what was absent may now be null.
    if (!validator.test(value)) {
      report().check(validator, value);
    }
    return report().size() == 0 ? value : null;
  }
}
