/** Stage one: the text of a parser's spec to a tree. It knows neither javac nor JavaPoet. */
@NullMarked
package dev.metasyntax.processor.parser.syntax;

import org.jspecify.annotations.NullMarked;
