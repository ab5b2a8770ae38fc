package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates one parser for an interface whose methods each carry a {@link Metasyntax} spec. For
 * {@code Admin} the processor writes {@code AdminParser} and the sealed {@code AdminCommand}, with
 * one record per method and {@code dispatch(Admin)}. The first method that matches wins.
 *
 * <p>On a sealed interface whose subtypes are records with specs, each record is a command, and the
 * parser returns those records.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Commands {
  /** {@link Metasyntax#placeholder} for every command. */
  String placeholder() default "";

  /** {@link Metasyntax#strict} for every command. */
  boolean strict() default false;

  /** {@link Metasyntax#partial} for every command. */
  boolean partial() default false;

  /** {@link Metasyntax#ignoreCase} for every command. */
  boolean ignoreCase() default false;

  /** {@link Metasyntax#maxLength} for every command. */
  int maxLength() default Parser.DEFAULT_MAX_LENGTH;

  /** {@link Metasyntax#getopt} for every command. */
  boolean getopt() default false;

  /**
   * Lets whitespace stand or be left out beside punctuation, so that {@code <x>,<y>} reads {@code 3
   * , 4}. It is needed only between two words.
   */
  boolean looseSpaces() default false;

  /**
   * Options that every command has, such as {@code "[-C <dir:path>] [-v]"}. Each record gets their
   * components, the sealed interface their accessors, and a method may take them as parameters.
   * After a command's first word, a spelling of its own wins.
   */
  String options() default "";

  /**
   * The type of what the parser's constructor takes last, such as the sender of a message. A
   * converter or a custom check gets it as a further, last parameter of that type, and a command's
   * method through {@code dispatch(handler, context)}.
   */
  Class<?> context() default void.class;

  /**
   * Whether the {@link #options}, {@link #ignoreCase} and {@link #placeholder} of the supertypes
   * hold too. Writing {@code false} says that dropping them is meant.
   */
  boolean inherit() default false;
}
