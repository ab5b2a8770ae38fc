package dev.metasyntax.processor.validator.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.metasyntax.processor.common.model.Converter;
import dev.metasyntax.processor.common.model.Reader;
import dev.metasyntax.scan.value.Echo;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An argument of a check, or a default. */
public sealed interface Argument {
  /** Returns how a message shows it. */
  String shown();

  /**
   * Returns it as the argument of a message: a number if it is written as one prints, else text.
   */
  default Object inMessage() {
    Object value = this instanceof Literal literal ? literal.value() : null;
    if (value instanceof Number number && number.toString().equals(shown())) {
      return number instanceof Long && number.longValue() == number.intValue()
          ? (Object) number.intValue()
          : number;
    }
    return Echo.head(shown(), 0, shown().length(), 200);
  }

  /**
   * A value known at compile time: null, a {@code Boolean}, {@code String}, {@code Long}, {@code
   * Double}, {@code BigDecimal}, {@code Pattern}, date, duration, or a list of these.
   */
  record Literal(@Nullable Object value, String shown) implements Argument {}

  /** Another property of the same owner. */
  record Sibling(List<PathStep> path, Set<Kind> kinds, String shown) implements Argument {}

  /** A static field whose value is known only at run time. */
  record Constant(ClassName owner, String shown, TypeName type, Set<Kind> kinds)
      implements Argument {}

  /** A default that is read from its text, as the slot type of a member would read it. */
  record Read(Reader reader, @Nullable Converter converter, TypeName type, String shown)
      implements Argument {}

  /**
   * A default that a parser reads from its text.
   *
   * @param isSlot whether the value is the one component of what the parser gives
   */
  record Parsed(ClassName parser, boolean isSlot, String shown) implements Argument {}

  /** A default that is a list of values which are {@link Read}. */
  record ReadList(List<Read> items, String shown) implements Argument {}
}
