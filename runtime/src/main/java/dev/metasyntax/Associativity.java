package dev.metasyntax;

/** How a chain of operators of one precedence is grouped. See {@link Grammar}. */
public enum Associativity {
  /** {@code a - b - c} is {@code (a - b) - c}. */
  LEFT,
  /** {@code a ^ b ^ c} is {@code a ^ (b ^ c)}. */
  RIGHT,
  /** {@code a < b < c} is an error. */
  NONE
}
