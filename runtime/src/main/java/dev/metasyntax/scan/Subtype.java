package dev.metasyntax.scan;

import dev.metasyntax.scan.data.CheckedValues;
import dev.metasyntax.scan.data.Finding;
import dev.metasyntax.scan.data.Schema;
import dev.metasyntax.scan.value.Data;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One subtype of a sealed type that has no tag: its keys, its rules and how it is built. */
public final class Subtype implements Schema.Subtype {
  private final Schema schema;
  private final Function<Field, @Nullable Object> convert;
  private final BiPredicate<Object, Report> check;

  /** Its own validator and that of the sealed type, as far as they exist. */
  private final List<RuleValidator<?>> validators = new ArrayList<>(2);

  private @Nullable RuleValidator<?> sealed;

  /**
   * Describes a subtype without rules of its own.
   *
   * @param check checks what it holds, in a map or in an instance
   */
  public Subtype(
      Schema schema, Function<Field, @Nullable Object> convert, BiPredicate<Object, Report> check) {
    this.schema = schema;
    this.convert = convert;
    this.check = check;
  }

  /** Describes a subtype that has a validator. */
  public Subtype(Schema schema, RuleValidator<?> validator) {
    this(
        schema, data -> data.validated(validator), (data, report) -> report.check(validator, data));
    validators.add(validator);
  }

  /** Adds the rules and defaults of the sealed type to this new subtype. */
  public Subtype under(RuleValidator<?> validator) {
    sealed = validator;
    validators.add(validator);
    return this;
  }

  @Override
  public Schema schema() {
    return schema;
  }

  @Override
  public @Nullable Object build(
      Object data, boolean wasReadWell, CheckedValues sound, @Nullable List<Finding> faults) {
    Object filled = data;
    // Of two defaults for one key, the subtype's wins.
    for (int i = 0; i < validators.size() && sealed != null && Data.isMap(filled); i++) {
      filled = validators.get(i).withDefaults(filled);
    }
    Report report = new Report(faults == null ? 0 : Report.MOST, sound);
    Object value = Loading.checkAndBuild(filled, wasReadWell, report, check, convert);
    boolean isSound =
        value != null && (sealed == null || (report.check(sealed, value) && report.size() == 0));
    if (faults != null) {
      faults.addAll(report.findings());
    }
    return isSound ? value : null;
  }
}
