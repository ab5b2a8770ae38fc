package dev.metasyntax.processor.validator.model;

/** How two values are compared. */
public enum Relation {
  EQUAL("==", "!="),
  GREATER(">", "<="),
  AT_LEAST(">=", "<"),
  LOWER("<", ">="),
  AT_MOST("<=", ">");

  private final String operator;
  private final String opposite;

  Relation(String operator, String opposite) {
    this.operator = operator;
    this.opposite = opposite;
  }

  /** Returns Java's operator. */
  public String operator() {
    return operator;
  }

  /** Returns the operator that holds when this one does not, provided that neither side is NaN. */
  public String opposite() {
    return opposite;
  }

  boolean holds(double order) {
    return switch (this) {
      case EQUAL -> order == 0;
      case GREATER -> order > 0;
      case AT_LEAST -> order >= 0;
      case LOWER -> order < 0;
      case AT_MOST -> order <= 0;
    };
  }
}
