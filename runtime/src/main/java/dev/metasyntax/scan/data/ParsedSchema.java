package dev.metasyntax.scan.data;

import dev.metasyntax.Message;
import dev.metasyntax.Parser;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Text that a parser reads, with or without {@code coerce}. */
final class ParsedSchema extends Schema {
  final Message form;
  final Parser<?> parser;
  final Function<Object, @Nullable Object> value;
  final Schema other;
  final boolean isSlot;

  ParsedSchema(
      Message form,
      Parser<?> parser,
      Function<Object, @Nullable Object> value,
      Schema other,
      boolean isSlot) {
    this.form = form;
    this.parser = parser;
    this.value = value;
    this.other = other;
    this.isSlot = isSlot;
  }

  /** YAML makes an integer of the port {@code 80}, and of the {@code 30} in a duration slot. */
  boolean reads(@Nullable Object given, boolean coerce) {
    if (!Coercion.isInteger(given)) {
      return given instanceof CharSequence;
    }
    Schema own = other.resolve();
    return (isSlot && own != STRING)
        ? !(own instanceof Scalar scalar && Number.class.isAssignableFrom(scalar.type))
        : coerce;
  }

  @Override
  Schema changed(UnaryOperator<Schema> change, @Nullable String[] path) {
    return new ParsedSchema(form, parser, value, other.changing(change, path), isSlot);
  }
}
