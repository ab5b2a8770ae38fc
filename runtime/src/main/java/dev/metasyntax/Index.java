package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class that lists the parsers and validators of a code base, and is itself a {@code
 * Parser<Object>} that gives the match with the most leading keywords, and of equal ones the first.
 * Globs are matched against qualified names: {@code *} stays within one name and {@code **} crosses
 * dots.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.PACKAGE, ElementType.TYPE})
public @interface Index {
  /** The simple name of the class, which is written in the annotated element's package. */
  String name();

  /** The types to list. By default, those of this package and its subpackages. */
  String[] include() default {};

  /** The types to leave out. */
  String[] exclude() default {};
}
