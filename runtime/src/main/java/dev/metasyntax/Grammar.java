package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a parser for a sealed interface whose records have specs, and may hold the interface
 * again. For {@code Expr} the processor writes {@code ExprParser}; the records get no parsers.
 *
 * <pre>{@code
 * @Grammar(brackets = "()")
 * sealed interface Expr {
 *   @Metasyntax("<value:digits>")
 *   record Num(long value) implements Expr {}
 *
 *   @Metasyntax(value = "<left> + <right>", precedence = 1)
 *   record Sum(Expr left, Expr right) implements Expr {}
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Grammar {
  /** The two characters that group and leave no node, such as {@code "()"}; none if empty. */
  String brackets() default "";

  /** Lets whitespace stand or be left out beside punctuation, in the specs of all subtypes. */
  boolean looseSpaces() default true;

  /** Matches the keywords and literals of all subtypes in any case. */
  boolean ignoreCase() default false;

  /** The longest input accepted, in chars. */
  int maxLength() default Parser.DEFAULT_MAX_LENGTH;

  /** How deep nodes may nest. A chain of operators that group to the left is not nested. */
  int maxDepth() default 256;

  /**
   * The type of what the parser's constructor takes, such as the variables that are known. A
   * converter or a custom check of any subtype gets it as a further, last parameter of that type.
   */
  Class<?> context() default void.class;
}
