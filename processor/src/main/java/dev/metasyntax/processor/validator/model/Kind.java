package dev.metasyntax.processor.validator.model;

import java.util.EnumSet;
import java.util.Set;

/** The kinds of value that checks tell apart. */
public enum Kind {
  ABSENT,
  NULL,
  STRING,
  CHAR,
  BOOLEAN,
  INTEGER,
  BIGINT,
  FRACTION,
  NOT_FINITE,
  ARRAY,
  ARGS,
  OBJECT,
  DATE,
  DURATION,
  REGEXP,
  ERROR,
  FUNCTION,
  SYMBOL,
  OTHER;

  /** Returns the kinds of numbers. */
  public static Set<Kind> numbers() {
    return EnumSet.range(INTEGER, NOT_FINITE);
  }

  /** Returns the kinds of values that are there. */
  public static Set<Kind> present() {
    return EnumSet.range(STRING, OTHER);
  }
}
