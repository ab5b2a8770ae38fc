package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a parser from a spec. On an interface {@code Price} the processor writes {@code
 * PriceRecord} and {@code PriceParser}; on a record, only the parser. On a method of a {@link
 * Commands} interface it defines one command, and only {@link #value} may be set.
 *
 * <pre>{@code
 * @Metasyntax(value = "[string] $ <number>", placeholder = "dollar")
 * interface Price {
 *   Optional<String> label();
 *   double amount();
 * }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Metasyntax {
  /** The spec: keywords, {@code <required>} and {@code [optional]} slots, groups and options. */
  String value();

  /** The text of {@code $}. Without it, the parser's constructor demands one. */
  String placeholder() default "";

  /**
   * Refuses whitespace before and after the input, and gives no meaning to Unicode spaces, a
   * byte-order mark, typographic quotes or an em dash.
   */
  boolean strict() default false;

  /** Finds the leftmost match inside longer text. */
  boolean partial() default false;

  /** Matches keywords, literals, long options and custom patterns in any case. */
  boolean ignoreCase() default false;

  /** The longest input accepted, in chars. */
  int maxLength() default Parser.DEFAULT_MAX_LENGTH;

  /**
   * Reads options as GNU {@code getopt_long} does: the last of a repeated option wins, a unique
   * prefix names a long option, a value is the next argument whatever it starts with, and any other
   * argument that starts with a dash is an option.
   */
  boolean getopt() default false;

  /**
   * Lets whitespace stand or be left out beside punctuation, so that {@code <x>,<y>} reads {@code 3
   * , 4}. It is needed only between two words.
   */
  boolean looseSpaces() default false;

  /**
   * The type of what the parser's constructor takes last, such as the sender of a message. A
   * converter or a custom check gets it as a further, last parameter of that type.
   */
  Class<?> context() default void.class;

  /** For an operator of a {@link Grammar}, how tightly it binds: the higher, the tighter. */
  int precedence() default 0;

  /** For an infix operator of a {@link Grammar}, how a chain of its precedence groups. */
  Associativity associativity() default Associativity.LEFT;
}
