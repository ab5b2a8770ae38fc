package dev.metasyntax.processor.schema;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.validator.model.Conversion;
import dev.metasyntax.processor.validator.model.MapInput;
import dev.metasyntax.processor.validator.model.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place in the data, with all that decides what may stand there.
 *
 * @param input that of the nearest validator, which knows the records without one of their own
 * @param conversion how the value is built, or null if it is taken as it is
 * @param rules those that are about it, or about something inside it
 */
record DataSite(
    MapInput input,
    @Nullable Conversion conversion,
    Shape shape,
    ReadingMode mode,
    List<Reach> rules) {
  DataSite as(@Nullable Conversion other, Shape otherShape) {
    return new DataSite(input, other, otherShape, mode, rules);
  }

  DataSite with(List<Reach> others) {
    return new DataSite(input, conversion, shape, mode, others);
  }

  /** Returns the Java type of a value that is neither optional nor a container; else Object. */
  TypeName type() {
    if (conversion instanceof Conversion.Scalar scalar) {
      return scalar.type();
    } else if (conversion instanceof Conversion.Built built) {
      return built.declared();
    } else if (conversion instanceof Conversion.Validated validated) {
      return validated.type();
    }
    return conversion instanceof Conversion.Instance instance ? instance.type() : ClassName.OBJECT;
  }

  /** Returns whether a slot in a rule reads its text. */
  boolean hasSlot() {
    return rules.stream().anyMatch(r -> r.hasArrived() && r.condition().slotParser().isPresent());
  }

  /** Returns the rules that are about something inside the value. */
  List<Reach> inner() {
    return rules.stream().filter(reach -> !reach.hasArrived() && !reach.measures()).toList();
  }
}
