package dev.metasyntax;

import java.io.Serializable;

/**
 * One broken rule. It never holds the value, which may be a secret. {@link Verdict} and {@link
 * ValidationException} give its code and arguments.
 *
 * @param path where, such as {@code items[2].price}
 * @param rule the checks of the rule as written, such as {@code number&gt(18)}
 * @param message such as {@code Expected <age> to be greater than <18>}
 */
public record Violation(String path, String rule, String message) implements Serializable {
  /** The rule of a violation that says that checking stopped at a limit of size or nesting. */
  public static final String LIMIT = "(limit)";

  /** The rule of a violation that says that a value does not fit its Java type. */
  public static final String TYPE = "(type)";

  /** The rule of a violation that says that a key is unknown, or is given in two spellings. */
  public static final String KEY = "(key)";
}
