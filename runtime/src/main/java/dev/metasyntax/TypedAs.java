package dev.metasyntax;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a validator from rules such as {@code "name:string; age:number&gt(18)"}. On an
 * interface {@code Person} the processor writes {@code PersonValidator} and {@code PersonRecord},
 * whose constructor validates; on a record, a class or a sealed interface, only the validator. On a
 * method of a {@link Commands} interface it checks the parameters.
 *
 * <p>The {@code coerce}, {@code relaxedKeys}, {@code strict} and {@code ignoreKeys} of a type hold
 * for all that it contains.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface TypedAs {
  /** The rules, separated by {@code ;}. */
  String value() default "";

  /**
   * Whether text in a map is read as the member's type, as a slot of that type would be: {@code
   * "8080"} for an {@code int}, {@code "1m"} for a {@code Duration}, {@code "a, b"} for a list.
   * Empty text is then absent, unless the member is a string.
   */
  boolean coerce() default false;

  /**
   * Whether {@code poolSize} may also be spelled {@code pool-size}, {@code pool_size} or {@code
   * POOL_SIZE}, and {@code db.host} or {@code DB_HOST} reach inside {@code db}.
   */
  boolean relaxedKeys() default false;

  /** Whether a key that no member has is a violation. */
  boolean strict() default false;

  /**
   * The keys that {@link #strict} lets pass, where {@code *} is any text and {@code ?} one char.
   */
  String[] ignoreKeys() default {};

  /**
   * Whether the rules and defaults of all supertypes hold too, before this type's own. If a
   * supertype has rules and this is not written, the compiler warns that they are dropped.
   */
  boolean inherit() default false;

  /**
   * On a sealed interface, the key whose value names the subtype that a map stands for: {@code
   * bank-transfer}, in any case and with {@code _} for {@code -}, names {@code BankTransfer}.
   */
  String tag() default "";
}
