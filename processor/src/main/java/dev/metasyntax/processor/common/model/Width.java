package dev.metasyntax.processor.common.model;

import dev.metasyntax.Message;
import dev.metasyntax.processor.common.syntax.TypeArgument;
import dev.metasyntax.processor.diagnostic.TypeFault;
import org.jspecify.annotations.Nullable;

/** How many characters a token has at least and at most. */
public record Width(int min, int max) {
  /** One or more. */
  static final Width ANY = new Width(1, Integer.MAX_VALUE);

  private static final int MOST = 1000;

  /**
   * Reads {@code (3)}, {@code (1, 8)}, {@code (min=2)} or {@code (max=64)}.
   *
   * @param from how many arguments without a name come before those of the width
   * @param lowest the smallest minimum that the type allows
   */
  static Width of(Parameters.Given given, int from, int lowest, Width usual) throws BadArgument {
    TypeArgument first = given.get(Parameters.unnamed(from));
    TypeArgument second = given.get(Parameters.unnamed(from + 1));
    TypeArgument least = one(first, given.get("min"));
    TypeArgument most = one(second, given.get("max"));
    TypeArgument top = most != null ? most : first;
    Width width =
        new Width(
            least == null ? usual.min : given.number(least, least.equals(top) ? 1 : lowest, MOST),
            top == null ? usual.max : given.number(top, 1, MOST));
    if (width.min > width.max) {
      throw new BadArgument(
          given.form().span(), TypeFault.BACKWARD_WIDTH.message(width.min, width.max));
    }
    return width;
  }

  private static @Nullable TypeArgument one(
      @Nullable TypeArgument unnamed, @Nullable TypeArgument named) throws BadArgument {
    if (unnamed != null && named != null) {
      throw new BadArgument(named.span(), TypeFault.ARGUMENT_TWICE.message(named.name()));
    }
    return named != null ? named : unnamed;
  }

  /** Returns whether there is a greatest width. */
  public boolean isBounded() {
    return max < Integer.MAX_VALUE;
  }

  /** Returns the two numbers, for a call of the runtime. */
  Operand[] operands() {
    return new Operand[] {
      new Operand.Fixed(min),
      isBounded() ? new Operand.Fixed(max) : new Operand.Named(Integer.class, "MAX_VALUE")
    };
  }

  /** Returns such as "2 or 3 letters", or the plain description if any width will do. */
  Message describe(Message plain, Message unit) {
    String low = String.valueOf(min);
    String high = String.valueOf(max);
    if (!isBounded()) {
      return min <= 1 ? plain : Message.of("width.at-least", low, unit);
    } else if (min == 0 || min == max) {
      return Message.of(min == 0 ? "width.at-most" : "width.exact", high, unit);
    }
    return Message.of(max == min + 1 ? "width.either" : "width.between", low, high, unit);
  }
}
