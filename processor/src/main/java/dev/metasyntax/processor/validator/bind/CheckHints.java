package dev.metasyntax.processor.validator.bind;

import java.util.Locale;
import java.util.Optional;

/** What to write for the constraints of other libraries, where the nearest name would mislead. */
final class CheckHints {
  private CheckHints() {}

  static Optional<String> hint(String name) {
    String cure =
        switch (name.toLowerCase(Locale.ROOT)) {
          case "min", "gte" -> "ge(n)";
          case "max", "lte" -> "le(n)";
          case "range", "between" -> "within(a, b)";
          case "positive" -> "gt(0)";
          case "negative" -> "lt(0)";
          case "length", "minlength", "maxlength" -> "size(min, max)";
          case "notnull" -> "required, or defined&!nil to allow blank text";
          case "optional" -> "? after the key, as in age?:integer";
          case "notblank", "notempty" -> "required";
          case "pattern" -> "matches('regex')";
          case "distinct", "uniqueitems" -> "unique";
          case "duration" -> "a comparison such as ge('0s')";
          default -> "";
        };
    return cure.isEmpty() ? Optional.empty() : Optional.of("; write " + cure);
  }
}
