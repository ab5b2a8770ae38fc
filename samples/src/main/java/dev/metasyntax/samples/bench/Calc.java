package dev.metasyntax.samples.bench;

import dev.metasyntax.Associativity;
import dev.metasyntax.Grammar;
import dev.metasyntax.Metasyntax;
import java.util.List;

/** A formula, as every contender builds it. */
@Grammar(brackets = "()")
public sealed interface Calc {
  /** A whole number. */
  @Metasyntax("<value:digits>")
  record Num(long value) implements Calc {}

  /** A variable. */
  @Metasyntax("<name:letters>")
  record Name(String name) implements Calc {}

  /** A function with its arguments. */
  @Metasyntax("<name:letters>'('[args... by ',']')'")
  record Call(String name, List<Calc> args) implements Calc {}

  /** A sum or a difference. */
  @Metasyntax(value = "<left> <op:'+'|'-'> <right>", precedence = 1)
  record Sum(Calc left, String op, Calc right) implements Calc {}

  /** A product or a quotient. */
  @Metasyntax(value = "<left> <op:'*'|'/'> <right>", precedence = 2)
  record Product(Calc left, String op, Calc right) implements Calc {}

  /** A change of sign. */
  @Metasyntax(value = "-<operand>", precedence = 3)
  record Minus(Calc operand) implements Calc {}

  /** A power. */
  @Metasyntax(value = "<base> ^ <power>", precedence = 4, associativity = Associativity.RIGHT)
  record Power(Calc base, Calc power) implements Calc {}
}
