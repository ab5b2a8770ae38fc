/** Stage one: the text of a validator's rules to a tree. It knows neither javac nor JavaPoet. */
@NullMarked
package dev.metasyntax.processor.validator.syntax;

import org.jspecify.annotations.NullMarked;
