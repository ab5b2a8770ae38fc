package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Defines a slot type by a regular expression, or on top of a built-in type. On a type it yields
 * what was read. On a static method, the converter, it yields what that makes of it; an {@link
 * IllegalArgumentException} from the method refuses the token, and its message is shown. The method
 * may run more than once for one input, so it should have no side effects.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(CustomType.All.class)
public @interface CustomType {
  /** The name that specs write. It hides a built-in type of that name. */
  String name();

  /** The regular expression that a token must match. The converter takes the {@code String}. */
  String pattern() default "";

  /**
   * In place of a pattern: the built-in type that reads the token, such as {@code text} or {@code
   * digits(4)}. The converter takes its value, as any of the Java types that can hold it.
   */
  String base() default "";

  /**
   * The name of a static method of the same type that turns a value back into text, for {@link
   * Parser#format}. With a {@link #base}, it may return what the converter took. Without it, {@code
   * toString()} is used.
   */
  String formatter() default "";

  /** Holds repeated custom types; the compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface All {
    /** The custom types. */
    CustomType[] value();
  }
}
