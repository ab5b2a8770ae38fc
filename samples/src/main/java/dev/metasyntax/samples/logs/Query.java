package dev.metasyntax.samples.logs;

import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;

/** A condition on a line of an access log, such as {@code status >= 500 and not agent ~ 'bot'}. */
@Grammar(brackets = "()", ignoreCase = true)
sealed interface Query {
  /** What a line says as a number. */
  enum Quantity {
    STATUS,
    BYTES
  }

  /** What a line says as text. */
  enum Field {
    CLIENT,
    USER,
    METHOD,
    PATH,
    REFERER,
    AGENT
  }

  /** Compares a number. */
  @Metasyntax("<quantity> <op:'='|'!='|'<'|'<='|'>'|'>='> <value:digits>")
  record Comparison(Quantity quantity, String op, long value) implements Query {}

  /** Compares a text; {@code ~} asks whether it holds the value, in any case. */
  @Metasyntax("<field> <op:'='|'!='|'~'> <value:text>")
  record Match(Field field, String op, String value) implements Query {}

  /** Holds if either side does. */
  @Metasyntax(value = "<left> or <right>", precedence = 1)
  record Or(Query left, Query right) implements Query {}

  /** Holds if both sides do. */
  @Metasyntax(value = "<left> and <right>", precedence = 2)
  record And(Query left, Query right) implements Query {}

  /** Holds if its operand does not. */
  @Metasyntax(value = "not <operand>", precedence = 3)
  record Not(Query operand) implements Query {}
}
