package dev.metasyntax.scan;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Keeps the Javadoc of a type on its parser, for the processor to read from a jar. */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Comments {
  /** The comments, each after the name of its method; that of the type after an empty text. */
  String[] value();
}
